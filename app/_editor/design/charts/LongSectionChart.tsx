import { useState, type ReactNode } from 'react';
import { nearestTo, pointsCovering } from '@/lib/routing/design/report/along-line';
import { levelRange, type LongSection, type Ramp } from '@/lib/routing/design/report/long-section';
import type { Road } from '@/lib/routing/design/road/road';
import { capitalised, formatNumber } from '../../../_ui/format';
import { useEditor, useEditorState } from '../../context';
import { formatSigned, formatStation } from '../format';
import { addPoint } from '../line-actions';
import { cursorOn, drawnAlignment, heldDraft, selectedPoint } from '../shown-line';
import { Band, BAND_HEIGHT } from './Band';
import styles from './charts.module.css';
import { ProfileDrawing } from './ProfileDrawing';
import { ProfileHandles } from './ProfileHandles';
import { Scale } from './scale';
import { Clipped, StationChart, type Plot } from './StationChart';
import { ValueAxis } from './ValueAxis';

/** Metres of height that are shown even on a plain. */
const LEAST_RELIEF = 10;

export function LongSectionChart({ section, road }: { section: LongSection; road?: Road }): ReactNode {
  const editor = useEditor();
  const profile = useEditorState((state) => drawnAlignment(state)?.profile);
  const canEdit = useEditorState((state) => state.canEdit);
  // A scale that followed a drag would pull the point from under the pointer.
  const isHeld = useEditorState(
    (state) => heldDraft(state) !== undefined && selectedPoint(state)?.part === 'profile',
  );
  const [scaledTo, setScaledTo] = useState(section);
  if (!isHeld && scaledTo !== section) setScaledTo(section);

  function levelScale({ x, height }: Plot): Scale {
    const inSight = pointsCovering(scaledTo.points, { from: x.low, to: x.high });
    const { low, high } = levelRange(inSight.length > 0 ? inSight : scaledTo.points);
    const spare = Math.max(0, LEAST_RELIEF - (high - low)) / 2;
    const relief = high - low + 2 * spare;
    const bottom = Math.max(1, height - 2 * BAND_HEIGHT);
    return new Scale(low - spare - 0.1 * relief, high + spare + 0.2 * relief, bottom, 0);
  }

  function draw(plot: Plot): ReactNode {
    const { x } = plot;
    const y = levelScale(plot);
    const points = pointsCovering(section.points, { from: x.low, to: x.high });
    return (
      <>
        <ValueAxis x={x} y={y} unit="m" />
        <Clipped plot={{ x, height: y.lowPixel }}>
          <ProfileDrawing x={x} y={y} points={points} breaches={road?.breaches} />
          <text className={styles.note} x={x.highPixel - 4} y={y.lowPixel - 4} textAnchor="end">
            Heights × {Number((y.pixelsPerUnit / x.pixelsPerUnit).toPrecision(2))}
          </text>
        </Clipped>
        <Band title="Grade" plot={plot} top={y.lowPixel} ramps={section.grades} labelOf={gradeLabel} />
        <Band
          title="Curvature"
          plot={plot}
          top={y.lowPixel + BAND_HEIGHT}
          ramps={section.curvatures}
          labelOf={(ramp) => road && radiusLabel(ramp)}
        />
      </>
    );
  }

  return (
    <StationChart
      label="Long section"
      length={section.length}
      caption={<Reading section={section} road={road} />}
      draw={draw}
      overlay={(plot) => profile && <ProfileHandles x={plot.x} y={levelScale(plot)} profile={profile} />}
      onDoubleClick={profile && canEdit ? (s) => addPoint(editor, 'profile', s) : undefined}
    />
  );
}

function Reading({ section, road }: { section: LongSection; road?: Road }): ReactNode {
  const cursor = useEditorState((state) => cursorOn(state, section.length));
  const { s, z, ground, grade, kind } = nearestTo(section.points, cursor);
  const curvature = road ? nearestTo(road.stations, cursor).curvature : 0;
  return (
    <p className={styles.reading}>
      <b>{formatStation(s)}</b>
      <span>
        {capitalised(kind)} <b>{formatNumber(z, 1)} m</b>
      </span>
      <span>
        Ground <b>{formatNumber(ground, 1)} m</b>
      </span>
      <span>
        Grade <b>{formatSigned(grade, 1)} %</b>
      </span>
      {Math.abs(curvature) > 1e-6 && (
        <span>
          Radius <b>{formatNumber(1 / Math.abs(curvature))} m</b> {curvature > 0 ? 'left' : 'right'}
        </span>
      )}
    </p>
  );
}

function gradeLabel({ start, end }: Ramp): string | undefined {
  return start === end ? `${formatSigned(start, 1)} %` : undefined;
}

function radiusLabel({ start, end }: Ramp): string | undefined {
  return start === end && start !== 0 ? `R ${Math.round(1 / Math.abs(start))}` : undefined;
}
