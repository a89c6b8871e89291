// Rules that the architectures share.
import type { BuildingUse } from '../../../towns';
import { FLOOR_HEIGHT, type Material, type Surface } from '../grammar/face';
import {
  above,
  all,
  choose,
  detail,
  faces,
  grounded,
  grow,
  nothing,
  paint,
  repeat,
  REST,
  subdivide,
  turned,
  when,
  type Condition,
} from '../grammar/operations';
import { roof, sectionOf, type RoofStyle } from '../grammar/roof';
import type { Axis, BuildingPart, Rule } from '../grammar/shape';
import { awning, block, lid, panel, walls } from '../grammar/terminals';

/** A rule for each use, which is given the box from the ground floor to the eaves. */
export type RuleSet = Record<BuildingUse, Rule>;

export const isFirst: Condition = ({ index }) => index === 0;
export const isMiddle: Condition = ({ index, count }) => index === Math.floor(count / 2);
export const isWide: Condition = ({ width, depth }) => width >= depth;

export function materials(surface: Surface, ...colours: number[]): Material[] {
  return colours.map((colour) => ({ surface, colour }));
}

export function centred(axis: Axis, size: number, rule: Rule): Rule {
  return subdivide(axis, [REST, nothing], [size, rule], [REST, nothing]);
}

export function opening(width: number, height: number, sill: number, rule: Rule): Rule {
  const upright = subdivide('height', [sill, nothing], [height, rule], [REST, nothing]);
  return grow('width', -0.15, -0.15, centred('width', width, upright));
}

export function widened(metres: number, rule: Rule): Rule {
  return grow('width', metres, metres, grow('depth', metres, metres, rule));
}

/** A box that stands out from a facade. */
export function ledge(part: BuildingPart, reach: number): Rule {
  return grow('depth', reach, 0, block(part));
}

export function atTop(height: number, rule: Rule): Rule {
  return subdivide('height', [REST, nothing], [height, rule]);
}

export function atFoot(height: number, rule: Rule): Rule {
  return subdivide('height', [height, rule], [REST, nothing]);
}

/** Turns a roof so that its ridge runs along the longer side. */
export function lengthways(rule: Rule): Rule {
  return when(isWide, rule, turned(rule));
}

/** A house and its barn side by side, or the house alone where there is no room for both. */
export function farmstead(house: Rule, [left, right]: [Rule, Rule]): Rule {
  return when(({ width }) => width > 13, subdivide('width', [REST, left], [REST, right]), house);
}

export function floors(ground: Rule, upper: Rule): Rule {
  return repeat('height', FLOOR_HEIGHT, when(isFirst, ground, upper));
}

/** Walls from the ground up, on a plinth that takes up the slope. */
export const body = all(
  grounded(walls('wall')),
  detail(atFoot(0.02, widened(0.1, grounded(all(walls('plinth'), lid('plinth')))))),
);

const doorstep = atFoot(0.01, grow('width', 0.25, 0.25, grounded(ledge('plinth', 0.7))));
export const doorway = opening(1.15, 2.25, 0, all(panel('door', 0.06), doorstep));
export const gateway = opening(3, 2.7, 0, all(repeat('width', 1.5, panel('door', 0.06)), doorstep));

const AWNINGS = materials('canvas', 0xa8382e, 0x2f6a4c, 0x2f5484, 0xc2902e);
const displays = grow(
  'width',
  -0.4,
  -0.4,
  repeat('width', 2.6, when(isMiddle, doorway, opening(2.3, 1.8, 0.5, panel('window', 0.06)))),
);

export const shopfront = paint(
  { window: materials('glazing', 0x33302c), accent: AWNINGS },
  all(
    displays,
    grow(
      'width',
      -0.4,
      -0.4,
      choose([3, atTop(0.65, awning('accent', 1.3))], [1, atTop(0.55, ledge('door', 0.15))]),
    ),
  ),
);

/** A stack through the middle of a roof of this style. */
function chimney(style: RoofStyle): Rule {
  const stack = all(walls('plinth'), above(0.12, widened(0.07, block('plinth'))));
  const placed = subdivide(
    'width',
    [REST, nothing],
    [0.8, centred('depth', 0.6, stack)],
    [{ share: 2 }, nothing],
  );
  return (shape, derivation) => above(sectionOf(shape, style).rise + 1.1, placed)(shape, derivation);
}

export function roofWithChimney(style: RoofStyle): Rule {
  return all(roof(style), detail(chimney(style)));
}

const clock = paint({ window: materials('clock', 0xf0e8d0) }, opening(2, 2, 0.4, panel('window')));
const louvres = paint(
  { window: materials('boards', 0x2c2620) },
  repeat('width', 1.8, opening(0.8, 2, 0.5, panel('window'))),
);
const belfry = subdivide('height', [REST, nothing], [3, clock], [3.2, louvres]);

/** A clock tower over the middle of a hall's front. */
export function tower(side: number, height: number, top: Rule): Rule {
  const shaft = above(height, all(walls('wall'), top, detail(faces({ front: belfry, sides: belfry }))));
  return centred('width', side, subdivide('depth', [side, shaft], [REST, nothing]));
}
