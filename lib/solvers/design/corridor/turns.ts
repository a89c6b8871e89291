import { costModelOf } from '../../../cost';
import { toDegrees, wrapAngle } from '../../../geometry/angle';
import { cos } from '../../../geometry/trig';
import { gradeLimit, tightestClothoid, type DesignInput } from '../../../road';
import { MOVES, type Lattice } from './lattice';

export interface Turn {
  /** Of the move that leaves. */
  direction: number;
  price: number;
  /** Metres of curve that the turn needs at the least radius. */
  length: number;
  /** Metres by which that curve leaves the lattice's line, which on a hillside puts it off the ground. */
  swing: number;
  /** The share of the grade limit that the move after it may use. */
  gradeShare: number;
}

/** Radians. Past this the two legs of a hairpin lie on each other. */
const SHARPEST = 2.75;

/** For each direction, and last for a road's first move, the turns that the least radius allows. */
export function turnsOn(lattice: Lattice, input: DesignInput): Turn[][] {
  const { standard } = input;
  const costs = costModelOf(input);
  const radius = standard.minRadius + tightestClothoid(standard) / 4;
  const lengthOf = (direction: number): number =>
    lattice.cell * Math.hypot(MOVES[direction].dx, MOVES[direction].dy);
  const turns = MOVES.map((_, from) =>
    MOVES.flatMap((_, direction): Turn[] => {
      const angle = Math.abs(wrapAngle(lattice.headingOf(direction) - lattice.headingOf(from)));
      const room = (lengthOf(from) + lengthOf(direction)) / 2;
      if (angle > Math.min(SHARPEST, (1.05 * room) / radius)) return [];
      const hairpinShare = gradeLimit(standard, angle / room) / standard.maxGrade;
      // The curve cuts the corner, and so has less length to climb on.
      const cutCorner = Math.min(0.15, (radius * angle * angle * angle) / 24 / lengthOf(direction));
      return [
        {
          direction,
          // The lattice zigzags where a road would run straight, so it is spared some of the price.
          price: 0.6 * costs.turning * toDegrees(angle),
          length: radius * angle,
          swing: radius * (1 - cos(angle / 2)),
          gradeShare: hairpinShare * (1 - cutCorner),
        },
      ];
    }),
  );
  return [...turns, freeTurns()];
}

function freeTurns(): Turn[] {
  return MOVES.map((_, direction) => ({ direction, price: 0, length: 0, swing: 0, gradeShare: 1 }));
}
