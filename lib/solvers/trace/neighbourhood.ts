import { SLACK } from './costs';
import type { Neighbourhood, TraceSettings } from './settings';

/** In cells, east and north. */
export interface Offset {
  dx: number;
  dy: number;
}

const IS_MOVE: Record<Neighbourhood, (across: number, up: number, reach: number) => boolean> = {
  four: (across, up) => across + up === 1,
  all: () => true,
  farthest: (across, up, reach) => Math.max(across, up) === reach,
  nearestUnique: (across, up) => gcd(across, up) === 1,
};

/** The road moves, anticlockwise from east and shortest first. So the second half is the first reversed. */
export function movesOf({ neighbourhood, reach }: Pick<TraceSettings, 'neighbourhood' | 'reach'>): Offset[] {
  const moves: Offset[] = [];
  for (let dy = -reach; dy <= reach; dy++) {
    for (let dx = -reach; dx <= reach; dx++) {
      if ((dx !== 0 || dy !== 0) && IS_MOVE[neighbourhood](Math.abs(dx), Math.abs(dy), reach)) {
        moves.push({ dx, dy });
      }
    }
  }
  return moves.sort((a, b) =>
    angleBetween(a, b) === 0 ? Math.hypot(a.dx, a.dy) - Math.hypot(b.dx, b.dy) : angleOf(a) - angleOf(b),
  );
}

/** Radians anticlockwise from east, in [0, 2π). */
export function angleOf({ dx, dy }: Offset): number {
  const angle = Math.atan2(dy, dx);
  return angle < 0 ? angle + 2 * Math.PI : angle;
}

/** The distinct directions of the moves, numbered anticlockwise from east, and the turns between them. */
export class Directions {
  readonly count: number;
  /** At `from * count + to`. Infinity where the turn is barred. */
  readonly turnCosts: Float64Array;
  readonly angles: readonly number[];

  constructor(moves: readonly Offset[], { maxTurn, turnWeight, turnExponent }: TraceSettings) {
    const distinct = moves.filter((move, index) => index === 0 || angleBetween(moves[index - 1], move) > 0);
    this.count = distinct.length;
    this.angles = distinct.map(angleOf);
    this.turnCosts = new Float64Array((this.count + 1) * this.count);
    distinct.forEach((from, row) => {
      distinct.forEach((to, column) => {
        const angle = angleBetween(from, to);
        const isBarred = angle > (maxTurn * Math.PI) / 180 + SLACK;
        this.turnCosts[row * this.count + column] = isBarred ? Infinity : turnWeight * angle ** turnExponent;
      });
    });
  }

  /** The direction at the start, from which every turn is free. */
  get none(): number {
    return this.count;
  }

  /**
   * Whether a span and its reverse always take opposite directions. A tie beside east breaks that, and only
   * four directions give one: among more, no offset lies exactly between east and its neighbour.
   */
  get isReversible(): boolean {
    return this.count > 4;
  }

  /** The direction nearest to an offset's heading. A tie goes to the lower number. */
  nearest(offset: Offset): number {
    const angle = angleOf(offset);
    const { angles, count } = this;
    const before = angles.findLastIndex((candidate) => candidate <= angle);
    const after = (before + 1) % count;
    const lead = angle - angles[before] - ((after === 0 ? 2 * Math.PI : angles[after]) - angle);
    if (Math.abs(lead) < 1e-12) return Math.min(before, after);
    return lead < 0 ? before : after;
  }
}

/** Exactly 0 for parallel offsets, which matters to a turn exponent below 1. */
function angleBetween(a: Offset, b: Offset): number {
  return Math.atan2(Math.abs(a.dx * b.dy - a.dy * b.dx), a.dx * b.dx + a.dy * b.dy);
}

function gcd(a: number, b: number): number {
  return b === 0 ? a : gcd(b, a % b);
}
