import type { ReactNode } from 'react';
import { formatNumber } from '../../../_ui/format';
import styles from './charts.module.css';
import type { Scale } from './scale';

/** Pixels that a label needs above its middle. */
const HALF_LABEL = 5;

export function ValueAxis({ x, y, unit }: { x: Scale; y: Scale; unit?: string }): ReactNode {
  return y
    .ticks(24)
    .filter((value) => y.toPixel(value) > HALF_LABEL && y.toPixel(value) < y.lowPixel - HALF_LABEL)
    .map((value) => (
      <g key={value} transform={`translate(0 ${y.toPixel(value)})`}>
        <line className={styles.grid} x1={x.lowPixel - 3} x2={x.highPixel} />
        <text x={x.lowPixel - 6} dy="0.35em" textAnchor="end">
          {formatNumber(value).replace('-', '−')} {unit}
        </text>
      </g>
    ));
}
