import type { ReactNode } from 'react';
import { STRETCH_KINDS, type StretchKind } from '@/lib/land';
import { routeFigures, type Road } from '@/lib/road';
import type { TraceFound } from '@/lib/solvers';
import { capitalised, formatNumber, formatRoundPrice } from '../../../_ui/format';
import { useUnits } from '../../../_ui/use-units';
import { STRETCH_COLOURS } from '../../../_viewport';
import styles from '../../parts/panels.module.css';

export function TraceFigures({ trace }: { trace: TraceFound }): ReactNode {
  const { steepestGrade, lengthOf } = routeFigures(trace.points);
  return (
    <Figures
      length={trace.length}
      steepestGrade={steepestGrade}
      cost={{ label: 'Cost', text: formatNumber(trace.cost) }}
      lengthOf={lengthOf}
    />
  );
}

export function RoadFigures({ road, currency }: { road: Road; currency: string }): ReactNode {
  const { tunnel, bridge } = road.quantities;
  return (
    <Figures
      length={road.length}
      steepestGrade={routeFigures(road.stations).steepestGrade}
      cost={{ label: 'Price', text: formatRoundPrice(road.cost, currency), inFull: formatNumber(road.cost) }}
      lengthOf={{ road: road.length - tunnel - bridge, tunnel, bridge }}
    />
  );
}

interface FiguresProps {
  length: number;
  steepestGrade: number;
  cost: { label: string; text: string; inFull?: string };
  lengthOf: Record<StretchKind, number>;
}

function Figures({ length, steepestGrade, cost, lengthOf }: FiguresProps): ReactNode {
  const units = useUnits();
  const figures: FiguresProps['cost'][] = [
    { label: 'Length', text: units.length(length) },
    { label: 'Steepest grade', text: `${formatNumber(steepestGrade, 1)} %` },
    cost,
  ];
  return (
    <div className={styles.result}>
      <dl className={styles.figures}>
        {figures.map(({ label, text, inFull }) => (
          <div key={label}>
            <dt>{label}</dt>
            <dd title={inFull}>{text}</dd>
          </div>
        ))}
      </dl>
      <ul className={styles.legend}>
        {STRETCH_KINDS.filter((kind) => lengthOf[kind] > 0).map((kind) => (
          <li key={kind}>
            <svg width={22} height={8} aria-hidden>
              <rect width={22} height={8} rx={4} fill="#ffffff" />
              <path
                d="M2 4h18"
                stroke={STRETCH_COLOURS[kind]}
                strokeWidth={4}
                strokeDasharray={kind === 'tunnel' ? '4 3' : undefined}
              />
            </svg>
            {capitalised(kind)} {units.length(lengthOf[kind])}
          </li>
        ))}
      </ul>
    </div>
  );
}
