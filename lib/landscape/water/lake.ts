import { clamp } from '../../geometry/clamp';
import type { Point, Point3 } from '../../geometry/point';

/** Metres by which a lake may stand over its lowest shore: a share of its breadth, within bounds. */
const BRIM = { share: 0.01, least: 1, most: 4 };
/** The least share of an area that a level surface must cover. */
const LEAST_COVERED = 0.6;
/** A lake rises no higher than covers this share, so that a bit of bank in its outline does not lift it. */
const MOST_COVERED = 0.9;

/**
 * The level at which water would stand on this bed. Undefined where the ground slopes too much to hold it.
 * `shore` has the heights of the ground round the outline.
 */
export function lakeLevel(bed: readonly Point3[][], shore: readonly number[]): number | undefined {
  const patches = bed
    .map((corners) => ({ area: areaOf(corners), top: Math.max(...corners.map(({ z }) => z)) }))
    .sort((a, b) => a.top - b.top);
  const whole = patches.reduce((sum, { area }) => sum + area, 0);
  const levelCovering = (share: number): number => {
    let covered = 0;
    return patches.find(({ area }) => (covered += area) >= share * whole)?.top ?? Infinity;
  };
  const outlet = shore.reduce((lowest, z) => (z < lowest ? z : lowest), Infinity);
  const brim = outlet + clamp(BRIM.share * Math.sqrt(whole), BRIM.least, BRIM.most);
  return levelCovering(LEAST_COVERED) <= brim ? Math.min(brim, levelCovering(MOST_COVERED)) : undefined;
}

function areaOf([a, b, c]: readonly Point[]): number {
  return Math.abs((b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x)) / 2;
}
