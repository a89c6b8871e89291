import type { ReactNode } from 'react';
import type { HaulEnd, Move } from '@/lib/cost';
import { nearestTo, type MassHaul } from '@/lib/road';
import styles from './charts.module.css';
import type { Scale } from './scale';

const MOST_ARROWS = 14;
/** Pixels. */
const [HEAD, STUB, SHORTEST] = [4, 18, 6];

interface HaulArrowsProps {
  x: Scale;
  y: Scale;
  moves: readonly Move[];
  ordinates: MassHaul['ordinates'];
}

/** The largest moves in sight. One along the road is level, one of borrow points at the curve, and one of spoil away. */
export function HaulArrows({ x, y, moves, ordinates }: HaulArrowsProps): ReactNode {
  const middleOf = ({ from, to = 0, branch }: HaulEnd): number | undefined =>
    from === undefined || branch !== undefined ? undefined : (from + to) / 2;
  const arrows = moves.flatMap((move) => {
    const [from, to] = [middleOf(move.origin), middleOf(move.destination)];
    const [first = 0, last = first] = [from ?? to, to];
    if (move.isWaste || Math.max(first, last) < x.low || Math.min(first, last) > x.high) return [];
    const level = y.toPixel((nearestTo(ordinates, first).volume + nearestTo(ordinates, last).volume) / 2);
    const [left, right] = [x.toPixel(first), x.toPixel(last)];
    if (from === undefined)
      return {
        move,
        path: `M${left} ${level + STUB}v${-STUB}m${-HEAD} ${HEAD}l${HEAD} ${-HEAD} ${HEAD} ${HEAD}`,
      };
    if (to === undefined)
      return { move, path: `M${left} ${level}v${STUB}m${-HEAD} ${-HEAD}l${HEAD} ${HEAD} ${HEAD} ${-HEAD}` };
    const back = HEAD * Math.sign(left - right);
    return Math.abs(left - right) < SHORTEST
      ? []
      : { move, path: `M${left} ${level}H${right}m${back} ${-HEAD}l${-back} ${HEAD} ${back} ${HEAD}` };
  });
  return arrows
    .sort((a, b) => b.move.volume - a.move.volume)
    .slice(0, MOST_ARROWS)
    .map(({ path }, index) => <path key={index} className={styles.move} d={path} />);
}
