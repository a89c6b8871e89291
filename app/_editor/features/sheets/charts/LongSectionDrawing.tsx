import type { ReactNode } from 'react';
import { levelRange, pointsCovering, type LongSection, type Ramp, type Road } from '@/lib/road';
import { structureAt } from '@/lib/scenario/schedules';
import { useUnits, type Units } from '../../../../_ui';
import styles from './charts.module.css';
import { ProfileDrawing } from './ProfileDrawing';
import { pixelsOf, Scale } from './scale';
import { Clipped, ValueAxis, type Plot } from './StationChart';

/** Metres of height that are shown even on a plain. */
const LEAST_RELIEF = 10;

/** Pixels. */
const BAND_HEIGHT = 26;
const LETTER_WIDTH = 6.4;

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
        <ProfileDrawing
          x={x}
          y={y}
          points={points}
          structures={section.structures}
          breaches={road?.breaches}
        />
        {road?.crossings?.map((crossing, index) => (
          <circle
            key={index}
            className={styles.stream}
            cx={x.toPixel(crossing.s)}
            cy={y.toPixel(crossing.bed)}
            r={3.5}
          >
            <title>{structureAt(crossing, units)}</title>
          </circle>
        ))}
        <text className={styles.note} x={x.highPixel - 4} y={y.lowPixel - 4} textAnchor="end">
          Heights × {Number((y.pixelsPerUnit / x.pixelsPerUnit).toPrecision(2))}
        </text>
      </Clipped>
      <Band
        title="Grade"
        plot={plot}
        top={y.lowPixel}
        ramps={section.grades}
        labelOf={(ramp) => gradeLabel(ramp, units)}
      />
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

function gradeLabel({ start, end }: Ramp, units: Units): string | undefined {
  return start === end ? units.signed(start, '%', 1) : undefined;
}

function radiusLabel({ start, end }: Ramp, units: Units): string | undefined {
  return start === end && start !== 0
    ? `R ${Math.round(units.toShown(1 / Math.abs(start), 'm'))}`
    : undefined;
}

interface BandProps {
  title: string;
  plot: Plot;
  top: number;
  ramps: readonly Ramp[];
  /** Written on a ramp that has room for it. */
  labelOf(ramp: Ramp): string | undefined;
}

/** A strip under the long section, in which a value stands above or hangs below the middle line. */
function Band({ title, plot, top, ramps, labelOf }: BandProps): ReactNode {
  const { x } = plot;
  const most = ramps.reduce((found, { start, end }) => Math.max(found, Math.abs(start), Math.abs(end)), 1e-9);
  const y = new Scale(-most, most, top + BAND_HEIGHT - 2, top + 2);
  const inSight = ramps.filter(({ from, to }) => to > x.low && from < x.high);
  const outline = inSight.flatMap(({ from, to, start, end }, index): [number, number][] => [
    ...(from - (inSight[index - 1]?.to ?? -Infinity) < 1e-3 ? [] : [[from, 0] as [number, number]]),
    [from, start],
    [to, end],
    ...((inSight[index + 1]?.from ?? Infinity) - to < 1e-3 ? [] : [[to, 0] as [number, number]]),
  ]);
  const middle = y.toPixel(0);

  return (
    <g>
      <text x={x.lowPixel - 6} y={middle} dy="0.35em" textAnchor="end">
        {title}
      </text>
      <Clipped plot={plot}>
        <rect className={styles.band} y={top} width={x.highPixel} height={BAND_HEIGHT} />
        <line className={styles.grid} x2={x.highPixel} y1={middle} y2={middle} />
        <polygon className={styles.ramps} points={pixelsOf(x, y, outline)} />
        {inSight.map((ramp) => {
          const label = labelOf(ramp);
          const [left, right] = [Math.max(x.low, ramp.from), Math.min(x.high, ramp.to)].map((s) =>
            x.toPixel(s),
          );
          if (!label || right - left < LETTER_WIDTH * label.length) return null;
          // On the empty side of the middle line.
          const baseline = middle + (ramp.start > 0 ? 10.5 : -3);
          return (
            <text
              key={ramp.from}
              className={styles.note}
              x={(left + right) / 2}
              y={baseline}
              textAnchor="middle"
            >
              {label}
            </text>
          );
        })}
      </Clipped>
    </g>
  );
}
