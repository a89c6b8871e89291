import type { Point, Point3 } from '../../geometry/point';
import { seededRandom } from '../../geometry/random';
import type { Footprint } from '../../land';
import { footprintOf, type Architecture, type Building } from '../../towns';
import { MODERN } from './architectures/modern';
import type { RuleSet } from './architectures/parts';
import { STONE } from './architectures/stone';
import { TIMBER } from './architectures/timber';
import { PRISM_HEIGHT, type Footing } from './footing';
import { faceThrough, FLOOR_HEIGHT, type Face, type Material } from './grammar/face';
import type { Derivation, Shape } from './grammar/shape';

const RULE_SETS: Record<Architecture, RuleSet> = { timber: TIMBER, stone: STONE, modern: MODERN };

/** The massing is the walls and the roof. The detail is all that is added to them from near by. */
export type Level = 'massing' | 'detail';

/** Its seed is its place, so no other building bears on how it looks. */
export function raiseBuilding(building: Building, { floor, foot }: Footing, level: Level): Face[] {
  const { x, y, facing, width, depth, floors, architecture, use } = building;
  const seed = Math.imul(Math.round(10 * x), 0x2c1b3c6d) ^ Math.imul(Math.round(10 * y), 0x297a2d39);
  const massing: Derivation = { building, foot, random: seededRandom(seed), faces: [] };
  if (level === 'detail') {
    massing.detail = { building, foot, random: seededRandom(~seed), faces: [] };
    massing.detail.detail = massing.detail;
  }
  const box: Shape = {
    origin: { ...footprintOf(building)[0], z: floor },
    right: { x: -Math.sin(facing), y: Math.cos(facing) },
    width,
    height: floors * FLOOR_HEIGHT,
    depth,
    index: 0,
    count: 1,
    palette: {},
  };
  RULE_SETS[architecture][use](box, massing);
  return (massing.detail ?? massing).faces;
}

/** Gives three corners for each triangle, from a flat list of x and y. */
export type Triangulate = (coordinates: number[]) => number[];

const WALL: Material = { surface: 'plain', colour: 0xdcd8d0 };
const ROOF: Material = { surface: 'plain', colour: 0xa8a49e };

/** The outline may run either way round. */
export function raisePrism(outline: Footprint, { floor, foot }: Footing, triangulate: Triangulate): Face[] {
  const ring = isAnticlockwise(outline) ? outline : outline.toReversed();
  const at = ({ x, y }: Point, z: number): Point3 => ({ x, y, z });
  const faces = ring.map((from, index) => {
    const to = ring[(index + 1) % ring.length];
    return faceThrough([at(from, foot), at(to, foot), at(from, floor + PRISM_HEIGHT)], WALL);
  });
  const corners = triangulate(ring.flatMap(({ x, y }) => [x - ring[0].x, y - ring[0].y]));
  for (let first = 0; first < corners.length; first += 3) {
    const triangle = corners.slice(first, first + 3).map((corner) => at(ring[corner], floor + PRISM_HEIGHT));
    faces.push(faceThrough(isAnticlockwise(triangle) ? triangle : triangle.reverse(), ROOF, 1));
  }
  return faces;
}

function isAnticlockwise(ring: readonly Point[]): boolean {
  const twiceArea = ring.reduce((sum, from, index) => {
    const to = ring[(index + 1) % ring.length];
    return sum + (from.x - to.x) * (from.y + to.y - 2 * ring[0].y);
  }, 0);
  return twiceArea > 0;
}
