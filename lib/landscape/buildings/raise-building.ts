import { seededRandom } from '../../geometry/random';
import { footprintOf, type Architecture, type Building } from '../../towns/town-plan';
import { MODERN } from './architectures/modern';
import type { RuleSet } from './architectures/parts';
import { STONE } from './architectures/stone';
import { TIMBER } from './architectures/timber';
import { FLOOR_HEIGHT, type Face } from './face';
import type { Footing } from './footing';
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
