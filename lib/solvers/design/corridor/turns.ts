import { toDegrees, wrapAngle } from '../../../geometry/angle';
import { cos } from '../../../geometry/trig';
import { gradeLimit, spiralLengthOf, type DesignInput } from '../../../road';
import { HEADINGS, MOVES, type Lattice } from './lattice';

export interface Turn {
  /** Of the move that leaves. */
  heading: number;
  price: number;
  /** Metres of curve that the turn needs at the least radius. */
  length: number;
  /** Metres by which that curve leaves the lattice's line, which on a hillside puts it off the ground. */
  swing: number;
  /** The share of the grade limit that the move after it may use. */
  gradeShare: number;
}

/** A road's first move has no heading to turn from. */
export const ANY_HEADING = HEADINGS;

/** Radians. Past this the two legs of a hairpin lie on each other. */
const SHARPEST = 2.75;

/** For each heading, and for `ANY_HEADING`, the turns that the least radius allows. */
export function turnsOn(lattice: Lattice, { standard, prices }: DesignInput): Turn[][] {
  const radius = standard.minRadius + spiralLengthOf(standard) / 4;
  const lengthOf = (heading: number): number => lattice.cell * Math.hypot(...MOVES[heading]);
  const turns = MOVES.map((_, from) =>
    MOVES.flatMap((_, heading): Turn[] => {
      const angle = Math.abs(wrapAngle(lattice.bearingOf(heading) - lattice.bearingOf(from)));
      const room = (lengthOf(from) + lengthOf(heading)) / 2;
      if (angle > Math.min(SHARPEST, (1.05 * room) / radius)) return [];
      const hairpinShare = gradeLimit(standard, angle / room) / standard.maxGrade;
      // The curve cuts the corner, and so has less length to climb on.
      const cutCorner = Math.min(0.15, (radius * angle * angle * angle) / 24 / lengthOf(heading));
      return [
        {
          heading,
          // The lattice zigzags where a road would run straight, so it is spared some of the price.
          price: 0.6 * prices.turning * toDegrees(angle),
          length: radius * angle,
          swing: radius * (1 - cos(angle / 2)),
          gradeShare: hairpinShare * (1 - cutCorner),
        },
      ];
    }),
  );
  return [...turns, freeTurns()];
}

export function freeTurns(): Turn[] {
  return MOVES.map((_, heading) => ({ heading, price: 0, length: 0, swing: 0, gradeShare: 1 }));
}
