import type Flatbush from 'flatbush';
import { boxTree, searchAround } from '../../geometry/box-tree';
import type { Point } from '../../geometry/point';
import { Polygon } from '../../geometry/polygon';
import { boxAround, gapToSegment, type Box } from '../../geometry/segment';
import type { Footprint } from '../../land';
import { footprintOf, type Street } from '../../towns';
import type { BuiltUp } from '../buildings/districts';

/** Metres from a building within which the forest gives way to gardens. */
const GARDEN_REACH = 22;

/** Where streets and buildings leave room for trees. */
export class SettledGround {
  private readonly outlines: Footprint[];
  private readonly streets: Street[];
  /** The outlines, and then the streets. */
  private readonly tree?: Flatbush;

  constructor({ plans, outlines }: BuiltUp) {
    this.outlines = [...plans.flatMap(({ buildings }) => buildings.map(footprintOf)), ...outlines];
    this.streets = plans.flatMap(({ streets }) => streets);
    const boxes = [
      ...this.outlines.map((outline) => boxAround(outline, 0)),
      ...this.streets.map(({ from, to, width }) => boxAround([from, to], width / 2)),
    ];
    this.tree = boxes.length > 0 ? boxTree(boxes) : undefined;
  }

  isGarden(point: Point): boolean {
    return this.within(point, GARDEN_REACH).some((item) => item < this.outlines.length);
  }

  /** Whether something of this radius would stand on a street or in a building. */
  isTaken(point: Point, radius: number): boolean {
    return this.within(point, radius).some((item) => {
      if (item < this.outlines.length)
        return new Polygon([this.outlines[item]]).comesWithin(point, point, radius);
      const { from, to, width } = this.streets[item - this.outlines.length];
      return gapToSegment(from, to, point) < width / 2 + radius;
    });
  }

  private within(point: Point, reach: number): number[] {
    return this.tree ? searchAround(this.tree, point, reach) : [];
  }
}

/** Where no tree is invented, because a photo shows what really grows there. */
export interface BareGround extends Box {
  side: number;
  /** Row by row from the north: 1 where it is bare. */
  cells: Uint8Array;
}

export function isBare({ west, south, east, north, side, cells }: BareGround, { x, y }: Point): boolean {
  const column = Math.floor((side * (x - west)) / (east - west));
  const row = Math.floor((side * (north - y)) / (north - south));
  return column >= 0 && column < side && cells[row * side + column] === 1;
}
