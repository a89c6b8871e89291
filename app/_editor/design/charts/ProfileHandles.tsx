import { useRef, type ReactNode } from 'react';
import { clamp } from '@/lib/geometry/clamp';
import { moveProfilePoint, type ProfilePoint } from '@/lib/road';
import type { Pointer } from '../../../_ui/pointer';
import { useGrip } from '../../../_ui/use-grip';
import { useEditor, useEditorState } from '../../context';
import { lineDrag, selectPoint } from '../line-actions';
import { selectedPoint } from '../shown-line';
import styles from './charts.module.css';
import { pixelsOf, type Scale } from './scale';

type Place = Pick<ProfilePoint, 's' | 'z'>;

interface ProfileHandlesProps {
  x: Scale;
  y: Scale;
  profile: readonly ProfilePoint[];
}

/** The intersection points of a locked line's grades, over the long section. */
export function ProfileHandles({ x, y, profile }: ProfileHandlesProps): ReactNode {
  const layer = useRef<HTMLDivElement>(null);

  function locate({ clientX, clientY }: Pointer): Place | null {
    if (!layer.current) return null;
    const { left, top } = layer.current.getBoundingClientRect();
    const s = clamp(x.toValue(clientX - left), x.low, x.high);
    const z = y.toValue(clientY - top);
    return { s: Math.round(10 * s) / 10, z: Math.round(100 * z) / 100 };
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
  locate(centre: Pointer): Place | null;
}

function Handle({ index, left, top, locate }: HandleProps): ReactNode {
  const editor = useEditor();
  const selected = useEditorState((state) => {
    const point = selectedPoint(state);
    return point?.part === 'profile' && point.index === index;
  });
  const canEdit = useEditorState((state) => state.canEdit);
  const grip = useGrip(
    locate,
    () => selectPoint(editor, 'profile', index),
    canEdit
      ? lineDrag(editor, 'profile', index, (line, standard, place: Place) =>
          moveProfilePoint(line, standard, index, place),
        )
      : undefined,
  );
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
