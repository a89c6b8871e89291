import { distance, type Point3 } from '../../geometry/point';
import { centreOf } from '../../terrain/height-field';
import { stretchesOf } from '../drape';
import { beside, mitresOf, type ShapedGround } from '../../road';

/** Metres. A shadow that would fall further off is left out. */
const LONGEST_THROW = 600;
/** Metres. A longer edge has leapt from a crest to the ground behind it. */
const LONGEST_EDGE = 40;
/** Metres. Shadows are drawn a little above the ground, so that of a lower deck would lie on the deck. */
const LOWEST_DECK = 1;
/** Across a deck, in half widths. The outer two are in the light, which softens the shadow's edge. */
const LANES = [-1.35, -0.95, 0.95, 1.35];

/**
 * Where the decks' shadows lie on the ground: the terrain's shadow map is too coarse for them. Each corner of each
 * triangle has four numbers: east and north of the terrain's centre, up, and the share of the sun that is hidden.
 */
export function bridgeShadows(ground: ShapedGround, sun: Point3): Float32Array {
  const origin = centreOf(ground.field);
  const numbers: number[] = [];
  for (const { points, width } of ground.lines) {
    for (const { kind, points: deck } of stretchesOf(points)) {
      if (kind !== 'bridge') continue;
      const rows = mitresOf(deck).map((mitre, index) =>
        LANES.map((lane) => {
          const edge = beside(deck[index], mitre, (lane * width) / 2);
          const place = shadowOf(ground, edge, sun);
          return place && { ...place, hidden: Number(Math.abs(lane) < 1 && edge.z - place.z > LOWEST_DECK) };
        }),
      );
      for (let row = 1; row < rows.length; row++) {
        for (let lane = 1; lane < LANES.length; lane++) {
          const [a, d] = rows[row - 1].slice(lane - 1);
          const [b, c] = rows[row].slice(lane - 1);
          if (!a || !b || !c || !d || Math.max(distance(a, c), distance(b, d)) > LONGEST_EDGE + width)
            continue;
          for (const { x, y, z, hidden } of [a, b, c, a, c, d])
            numbers.push(x - origin.x, y - origin.y, z, hidden);
        }
      }
    }
  }
  return Float32Array.from(numbers);
}

/** Steps away from the sun, by less as the ground comes nearer. */
function shadowOf(ground: ShapedGround, from: Point3, sun: Point3): Point3 | undefined {
  for (let thrown = 0; thrown < LONGEST_THROW;) {
    const [x, y] = [from.x - sun.x * thrown, from.y - sun.y * thrown];
    const z = ground.heightAt(x, y);
    const above = from.z - sun.z * thrown - z;
    if (above < 0.05) return { x, y, z };
    thrown += Math.max(0.1, 0.7 * above);
  }
  return undefined;
}
