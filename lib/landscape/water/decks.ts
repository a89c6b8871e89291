import type Flatbush from 'flatbush';
import { pointTree } from '../../geometry/box-tree';
import type { Point, Point3 } from '../../geometry/point';
import type { Polygon } from '../../geometry/polygon';
import { boxAround, gapToSegment } from '../../geometry/segment';
import type { BuiltLine } from '../../road';

/** Metres that water is drawn under the road of a bridge, at least. */
const FREEBOARD = 0.05;

/** A point of a bridge. Its deck lies within `reach` metres. */
export interface DeckPoint extends Point3 {
  reach: number;
}

export function deckPointsOf(lines: readonly BuiltLine[]): DeckPoint[] {
  return lines.flatMap(({ points, width }) =>
    points
      .filter(({ kind }, index) => kind === 'bridge' || points[index + 1]?.kind === 'bridge')
      .map(({ x, y, z }) => ({ x, y, z, reach: width })),
  );
}

/** A zone's water has an invented level, and a bridge with no headroom may lie on the ground. The water gives way. */
export class Decks {
  private readonly tree?: Flatbush;
  private readonly widest: number;

  constructor(private readonly points: readonly DeckPoint[]) {
    this.tree = points.length > 0 ? pointTree(points) : undefined;
    this.widest = points.reduce((most, { reach }) => Math.max(most, reach), 0);
  }

  /** The highest that water may be within `margin` of a segment. Infinity where no bridge is near. */
  ceilingAlong(from: Point, to: Point, margin: number): number {
    const { west, south, east, north } = boxAround([from, to], margin + this.widest);
    const near = this.tree?.search(west, south, east, north).map((index) => this.points[index]) ?? [];
    return ceilingUnder(near.filter((point) => gapToSegment(from, to, point) <= margin + point.reach));
  }

  ceilingOver(area: Polygon): number {
    return ceilingUnder(this.points.filter((point) => area.comesWithin(point, point, point.reach)));
  }
}

function ceilingUnder(points: readonly DeckPoint[]): number {
  return points.reduce((lowest, { z }) => Math.min(lowest, z - FREEBOARD), Infinity);
}
