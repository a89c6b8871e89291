import type { ReactNode } from 'react';
import { levelRange, pointsCovering, type LongSection, type Ramp, type Road } from '@/lib/road';
import { formatSigned } from '../../../../_ui/format';
import type { Units } from '../../../../_ui/units';
import { useUnits } from '../../../../_ui/use-units';
import { Band, BAND_HEIGHT } from './Band';
import styles from './charts.module.css';
import { ProfileDrawing } from './ProfileDrawing';
import { Scale } from './scale';
import { Clipped, type Plot } from './StationChart';
import { ValueAxis } from './ValueAxis';

/** Metres of height that are shown even on a plain. */
const LEAST_RELIEF = 10;

interface LongSectionDrawingProps {
  plot: Plot;
  y: Scale;
  section: LongSection;
  road?: Road;
}

/** Fits what is in sight above the bands. */
export function levelScale(section: LongSection, { x, height }: Plot): Scale {
  const inSight = pointsCovering(section.points, { from: x.low, to: x.high });
  const { low, high } = levelRange(inSight.length > 0 ? inSight : section.points);
  const spare = Math.max(0, LEAST_RELIEF - (high - low)) / 2;
  const relief = high - low + 2 * spare;
  const bottom = Math.max(1, height - 2 * BAND_HEIGHT);
  return new Scale(low - spare - 0.1 * relief, high + spare + 0.2 * relief, bottom, 0);
}

/** The SVG of a long section, on screen and on paper. */
export function LongSectionDrawing({ plot, y, section, road }: LongSectionDrawingProps): ReactNode {
  const units = useUnits();
  const { x } = plot;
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
        labelOf={(ramp) => road && radiusLabel(ramp, units)}
      />
    </>
  );
}

function gradeLabel({ start, end }: Ramp): string | undefined {
  return start === end ? `${formatSigned(start, 1)} %` : undefined;
}

function radiusLabel({ start, end }: Ramp, units: Units): string | undefined {
  return start === end && start !== 0
    ? `R ${Math.round(units.toShown(1 / Math.abs(start), 'm'))}`
    : undefined;
}
