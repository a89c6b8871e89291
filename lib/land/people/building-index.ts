import type Flatbush from 'flatbush';
import { boxTree } from '../../geometry/box-tree';
import type { Point } from '../../geometry/point';
import { Polygon } from '../../geometry/polygon';
import { boxAround, gapToSegment, type Box } from '../../geometry/segment';
import { perObject } from '../../per-object';
import type { Footprint } from '../land';

/** A footprint, and a circle that holds it. */
export interface IndexedBuilding {
  corners: Footprint;
  box: Box;
  centre: Point;
  radius: number;
}

/** The index of a list that is not empty, built once for as long as the list lives. */
export const buildingIndexOf = perObject((footprints: readonly Footprint[]) => new BuildingIndex(footprints));

/** Finds the buildings in a road's way. They are known by their places in the list. */
export class BuildingIndex {
  readonly buildings: readonly IndexedBuilding[];
  private readonly tree: Flatbush;
  /** Made as they are needed, since a search comes near few of them. */
  private readonly polygons: (Polygon | undefined)[];

  constructor(footprints: readonly Footprint[]) {
    this.buildings = footprints.map((corners) => {
      const box = boxAround(corners, 0);
      const centre = { x: (box.west + box.east) / 2, y: (box.south + box.north) / 2 };
      const squares = corners.map(({ x, y }) => (x - centre.x) ** 2 + (y - centre.y) ** 2);
      return { corners, box, centre, radius: Math.sqrt(squares.reduce((a, b) => Math.max(a, b))) };
    });
    this.polygons = footprints.map(() => undefined);
    this.tree = boxTree(
      this.buildings.map(({ box }) => box),
      8,
    );
  }

  /** Those whose circles come within `margin` of the stretch: all that touch it, and a few more. */
  near(a: Point, b: Point, margin: number): number[] {
    const { west, south, east, north } = boxAround([a, b], margin);
    return this.tree.search(west, south, east, north, (building) => {
      const { centre, radius } = this.buildings[building];
      return gapToSegment(a, b, centre) <= radius + margin;
    });
  }

  isAnyNear({ x, y }: Point, reach: number): boolean {
    return this.tree.neighbors(x, y, 1, reach).length > 0;
  }

  /** Those that come within `margin` of the stretch. */
  touching(a: Point, b: Point, margin: number): number[] {
    return this.near(a, b, margin).filter((building) => this.comesWithin(building, a, b, margin));
  }

  /**
   * How many buildings a stretch pays for: half of one as it comes within `margin` of it, and half as it leaves.
   * So a line pays once to pass through, however it is cut into stretches.
   */
  passages(a: Point, b: Point, margin: number): number {
    let count = 0;
    for (const building of this.near(a, b, margin)) {
      const endsInside = Number(this.holds(building, a, margin)) + Number(this.holds(building, b, margin));
      if (endsInside > 0 || this.comesWithin(building, a, b, margin)) count += 1 - endsInside / 2;
    }
    return count;
  }

  polygonOf(building: number): Polygon {
    return (this.polygons[building] ??= new Polygon([this.buildings[building].corners]));
  }

  private holds(building: number, point: Point, margin: number): boolean {
    const { centre, radius } = this.buildings[building];
    const isInCircle = (point.x - centre.x) ** 2 + (point.y - centre.y) ** 2 <= (radius + margin) ** 2;
    return isInCircle && this.comesWithin(building, point, point, margin);
  }

  private comesWithin(building: number, a: Point, b: Point, margin: number): boolean {
    return this.polygonOf(building).comesWithin(a, b, margin);
  }
}
