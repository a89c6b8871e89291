import type Flatbush from 'flatbush';
import { boxTree, searchAround } from '../geometry/box-tree';
import type { Point } from '../geometry/point';
import { Polygon } from '../geometry/polygon';
import { perObject } from '../per-object';
import type { Area, Strata } from './ground';
import type { Land } from './land';

const indexOf = perObject((areas: readonly Area[]) => new AreaIndex(areas));

/** The last of the areas that holds the point. */
export function areaAt<Each extends Area>(areas: readonly Each[], point: Point): Each | undefined {
  return areas[indexOf(areas).lastAt(point)];
}

/** Whether the area that holds may change within `reach` of a point. */
export function isNearAreaEdge(areas: readonly Area[], point: Point, reach: number): boolean {
  return indexOf(areas).isNearEdge(point, reach);
}

/** The nearest point of each area's edge, of those within `reach`. */
export function areaEdgesNear(areas: readonly Area[], point: Point, reach: number): Point[] {
  return indexOf(areas).edgesNear(point, reach);
}

export function strataAt({ geology }: Pick<Land, 'geology'>, point: Point): Strata | undefined {
  return geology && areaAt(geology, point)?.strata;
}

class AreaIndex {
  /** The last area that holds everywhere, or −1. It hides those before it. */
  private readonly base: number;
  private readonly shapes: { index: number; polygon: Polygon }[];
  private readonly tree?: Flatbush;

  constructor(areas: readonly Area[]) {
    this.base = areas.findLastIndex(({ geometry }) => !geometry);
    this.shapes = areas.flatMap(({ geometry }, index) => {
      if (index <= this.base || !geometry?.coordinates.length) return [];
      const rings = geometry.coordinates.map((ring) => ring.map(([x, y]) => ({ x, y })));
      return { index, polygon: new Polygon(rings) };
    });
    if (this.shapes.length > 0) this.tree = boxTree(this.shapes.map(({ polygon }) => polygon.box));
  }

  lastAt(point: Point): number {
    let last = this.base;
    for (const near of this.tree ? searchAround(this.tree, point, 0) : []) {
      const { index, polygon } = this.shapes[near];
      if (index > last && polygon.encloses(point.x, point.y)) last = index;
    }
    return last;
  }

  edgesNear(point: Point, reach: number): Point[] {
    const near = this.tree ? searchAround(this.tree, point, reach) : [];
    return near.flatMap((index) => this.shapes[index].polygon.nearestOnBoundary(point, reach) ?? []);
  }

  isNearEdge(point: Point, reach: number): boolean {
    const near = this.tree ? searchAround(this.tree, point, reach) : [];
    return near.some((index) => this.shapes[index].polygon.boundaryWithin(point, point, reach));
  }
}
