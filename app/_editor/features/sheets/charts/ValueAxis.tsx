import type { ReactNode } from 'react';
import type { Unit } from '@/lib/scenario/units';
import { useUnits } from '../../../../_ui/use-units';
import styles from './charts.module.css';
import type { Scale } from './scale';

/** Pixels that a label needs above its middle. */
const HALF_LABEL = 5;

interface ValueAxisProps {
  x: Scale;
  y: Scale;
  unit: Unit;
  /** Where the figures leave no room for it. */
  omitsUnit?: boolean;
}

export function ValueAxis({ x, y, unit, omitsUnit }: ValueAxisProps): ReactNode {
  const units = useUnits();
  return y
    .ticks(24, units.toStored(1, unit))
    .filter((value) => y.toPixel(value) > HALF_LABEL && y.toPixel(value) < y.lowPixel - HALF_LABEL)
    .map((value) => (
      <g key={value} transform={`translate(0 ${y.toPixel(value)})`}>
        <line className={styles.grid} x1={x.lowPixel - 3} x2={x.highPixel} />
        <text x={x.lowPixel - 6} dy="0.35em" textAnchor="end">
          {units.number(value, unit).replace('-', '−')} {!omitsUnit && units.symbol(unit)}
        </text>
      </g>
    ));
}
