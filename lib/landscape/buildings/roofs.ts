import { boxTree, searchAround } from '../../geometry/box-tree';
import type { Point } from '../../geometry/point';
import { Polygon } from '../../geometry/polygon';
import { boxAround } from '../../geometry/segment';
import { perObject } from '../../per-object';
import type { ShapedGround } from '../../road';
import { footprintOf, type Building } from '../../towns';
import type { BuiltUp } from './districts';
import { footingOf, PRISM_HEIGHT } from './footing';
import { FLOOR_HEIGHT } from './grammar/face';

/** Metres above a building's walls that its roof may reach, and a hall's tower. */
const ROOF = 6;
const TOWER = 25;

const indexOf = perObject(({ plans, outlines }: BuiltUp) => {
  const solids = [
    ...plans.flatMap(({ buildings }) =>
      buildings.map((each) => ({ outline: footprintOf(each), height: heightOf(each) })),
    ),
    ...outlines.filter(({ length }) => length >= 3).map((outline) => ({ outline, height: PRISM_HEIGHT })),
  ];
  return solids.length > 0
    ? { solids, tree: boxTree(solids.map(({ outline }) => boxAround(outline, 0))) }
    : undefined;
});

/** Above its floor. No part of it is higher, and this takes none of the work of raising it. */
export function heightOf({ floors, use }: Building): number {
  return floors * FLOOR_HEIGHT + (use === 'hall' ? TOWER : ROOF);
}

/** The top of the highest building that stands within `margin` metres of a point, or -Infinity. */
export function roofAt(builtUp: BuiltUp, ground: ShapedGround, point: Point, margin: number): number {
  const index = indexOf(builtUp);
  if (!index) return -Infinity;
  const tops = searchAround(index.tree, point, margin)
    .map((at) => index.solids[at])
    .filter(({ outline }) => new Polygon([outline]).comesWithin(point, point, margin))
    .map(({ outline, height }) => (footingOf(ground, outline)?.floor ?? -Infinity) + height);
  return Math.max(...tops);
}
