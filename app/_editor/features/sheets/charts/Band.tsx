import type { ReactNode } from 'react';
import type { Ramp } from '@/lib/road';
import styles from './charts.module.css';
import { pixelsOf, Scale } from './scale';
import { Clipped, type Plot } from './StationChart';

/** Pixels. */
export const BAND_HEIGHT = 26;
const LETTER_WIDTH = 6.4;

interface BandProps {
  title: string;
  plot: Plot;
  top: number;
  ramps: readonly Ramp[];
  /** Written on a ramp that has room for it. */
  labelOf(ramp: Ramp): string | undefined;
}

/** A strip under the long section, in which a value stands above or hangs below the middle line. */
export function Band({ title, plot, top, ramps, labelOf }: BandProps): ReactNode {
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
