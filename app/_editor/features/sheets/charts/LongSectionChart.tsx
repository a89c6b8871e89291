import { useRef, useState, type ReactNode } from 'react';
import { cursorOn } from '@/lib/editor/charts';
import { inspectedNetwork } from '@/lib/editor/inspected';
import { drawnAlignment, heldDraft, selectedPoint } from '@/lib/editor/shown-line';
import { clamp } from '@/lib/geometry/clamp';
import type { Point } from '@/lib/geometry/point';
import { nearestTo, type LongSection, type ProfilePoint, type Road } from '@/lib/road';
import { capitalised, useGrip, useUnits, type Pointer } from '../../../../_ui';
import { useEditor, useEditorState } from '../../../context';
import { useDrag } from '../../../parts/hooks';
import styles from './charts.module.css';
import { levelScale, LongSectionDrawing } from './LongSectionDrawing';
import { pixelsOf, type Scale } from './scale';
import { StationChart } from './StationChart';

export function LongSectionChart({ section, road }: { section: LongSection; road?: Road }): ReactNode {
  const editor = useEditor();
  const profile = useEditorState((state) =>
    inspectedNetwork(state) ? undefined : drawnAlignment(state)?.profile,
  );
  const canEdit = useEditorState((state) => state.canEdit);
  // A scale that followed a drag would pull the point from under the pointer.
  const isHeld = useEditorState(
    (state) => heldDraft(state) !== undefined && selectedPoint(state)?.part === 'profile',
  );
  const [scaledTo, setScaledTo] = useState(section);
  if (!isHeld && scaledTo !== section) setScaledTo(section);

  return (
    <StationChart
      label="Long section"
      length={section.length}
      caption={<Reading section={section} road={road} />}
      draw={(plot) => (
        <LongSectionDrawing plot={plot} y={levelScale(scaledTo, plot)} section={section} road={road} />
      )}
      overlay={(plot) =>
        profile && <ProfileHandles x={plot.x} y={levelScale(scaledTo, plot)} profile={profile} />
      }
      onDoubleClick={profile && canEdit ? (s) => editor.line.addPoint('profile', s) : undefined}
    />
  );
}

function Reading({ section, road }: { section: LongSection; road?: Road }): ReactNode {
  const units = useUnits();
  const cursor = useEditorState((state) => cursorOn(state, section.length));
  const { s, z, ground, grade, kind } = nearestTo(section.points, cursor);
  const curvature = road ? nearestTo(road.stations, cursor).curvature : 0;
  return (
    <p className={styles.reading}>
      <b>{units.station(s)}</b>
      <span>
        {capitalised(kind)} <b>{units.amount(z, 'm', 1)}</b>
      </span>
      <span>
        Ground <b>{units.amount(ground, 'm', 1)}</b>
      </span>
      <span>
        Grade <b>{units.signed(grade, '%', 1)}</b>
      </span>
      {Math.abs(curvature) > 1e-6 && (
        <span>
          Radius <b>{units.amount(1 / Math.abs(curvature), 'm')}</b> {curvature > 0 ? 'left' : 'right'}
        </span>
      )}
    </p>
  );
}

interface ProfileHandlesProps {
  x: Scale;
  y: Scale;
  profile: readonly ProfilePoint[];
}

/** The intersection points of a locked line's grades, over the long section. */
function ProfileHandles({ x, y, profile }: ProfileHandlesProps): ReactNode {
  const layer = useRef<HTMLDivElement>(null);

  function locate({ clientX, clientY }: Pointer): Point | null {
    if (!layer.current) return null;
    const { left, top } = layer.current.getBoundingClientRect();
    const s = clamp(x.toValue(clientX - left), x.low, x.high);
    const z = y.toValue(clientY - top);
    return { x: Math.round(10 * s) / 10, y: Math.round(100 * z) / 100 };
  }

  const corners = profile.map(({ s, z }) => [s, z] as const);
  return (
    <div ref={layer} className={styles.handles}>
      <svg aria-hidden style={{ height: y.lowPixel, clipPath: `inset(0 0 0 ${x.lowPixel}px)` }}>
        <polyline className={styles.tangents} points={pixelsOf(x, y, corners)} />
      </svg>
      {profile.map(({ s, z }, index) => {
        if (index === 0 || index === profile.length - 1 || s < x.low - 1 || s > x.high + 1) return null;
        // One that lies above or below the plot waits at its edge.
        const top = clamp(y.toPixel(z), 0, y.lowPixel);
        return <Handle key={index} index={index} left={x.toPixel(s)} top={top} locate={locate} />;
      })}
    </div>
  );
}

interface HandleProps {
  index: number;
  left: number;
  top: number;
  locate(centre: Pointer): Point | null;
}

function Handle({ index, left, top, locate }: HandleProps): ReactNode {
  const editor = useEditor();
  const selected = useEditorState((state) => {
    const point = selectedPoint(state);
    return point?.part === 'profile' && point.index === index;
  });
  const drag = useDrag({ kind: 'point', part: 'profile', index });
  const grip = useGrip(locate, () => editor.line.selectPoint('profile', index), drag);
  const label = `Profile point ${index}`;
  return (
    <button
      type="button"
      className={styles.handle}
      style={{ left, top }}
      aria-label={label}
      title={label}
      data-selected={selected}
      tabIndex={-1}
      {...grip}
    />
  );
}
