import type { ReactNode } from 'react';
import { STRETCH_KINDS } from '@/lib/land';
import type { LineFigures } from '@/lib/road';
import type { MethodSettings } from '@/lib/scenario/records/route';
import { capitalised, formatNumber, formatRoundPrice, useUnits } from '../../_ui';
import { STRETCH_COLOURS } from '../../_viewport';
import { Facts } from './lists';
import styles from './panels.module.css';

/** Metres. Less is what rounding leaves of a road that is all tunnel. */
const SHORTEST = 1e-3;

interface KeyFiguresProps {
  figures: LineFigures;
  /** Of a trace. A design's headline is the cost of its works. */
  cost: number;
  rules: MethodSettings;
  isToday?: boolean;
}

/** The headline of a route or a network: its length, grade and price, and how much is tunnel and bridge. */
export function KeyFigures({ figures, cost, rules, isToday }: KeyFiguresProps): ReactNode {
  const units = useUnits();
  const { length, steepestGrade, tunnel, bridge, price = cost } = figures;
  const lengthOf = { road: length - tunnel - bridge, tunnel, bridge };
  return (
    <div className="stack">
      <Facts
        className={styles.figures}
        facts={[
          ['Length', units.length(length)],
          ['Steepest grade', units.amount(steepestGrade, '%', 1)],
          [
            isToday ? 'To build new' : rules.design ? 'Works' : 'Cost',
            formatCost(price, rules),
            formatNumber(price),
          ],
        ]}
      />
      <ul className={styles.legend}>
        {STRETCH_KINDS.filter((kind) => lengthOf[kind] > SHORTEST).map((kind) => (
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
            {capitalised(kind)}{' '}
            {kind === 'road' ? units.length(lengthOf.road) : units.structure(lengthOf[kind])}
          </li>
        ))}
      </ul>
    </div>
  );
}

/** A trace's cost is in no currency. */
export function formatCost(cost: number, { design }: MethodSettings): string {
  return design ? formatRoundPrice(cost, design.currency) : formatNumber(cost);
}
