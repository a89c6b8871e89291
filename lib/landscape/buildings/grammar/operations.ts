// The operations of the split grammar. Each makes a rule out of other rules.
import type { Building } from '../../../towns';
import type { Material } from './face';
import { sliceOf, viewsOf, type Axis, type BuildingPart, type Rule, type Shape } from './shape';

/** Metres, or a share of what the sizes in metres leave. */
export type Size = number | { share: number };
export type Condition = (shape: Shape, building: Building) => boolean;

export const REST: Size = { share: 1 };
/** Metres. A thinner piece is dropped. */
const THINNEST = 1e-3;

export const nothing: Rule = () => undefined;

/** Cuts a shape into pieces, in order. Sizes in metres that do not fit shrink together. */
export function subdivide(axis: Axis, ...pieces: [Size, Rule][]): Rule {
  let [metres, shares] = [0, 0];
  for (const [size] of pieces) {
    if (typeof size === 'number') metres += size;
    else shares += size.share;
  }
  return (shape, derivation) => {
    const scale = Math.min(1, shape[axis] / metres);
    const perShare = Math.max(0, shape[axis] - metres) / shares;
    let from = 0;
    for (const [size, rule] of pieces) {
      const length = typeof size === 'number' ? size * scale : size.share * perShare;
      if (length > THINNEST && rule !== nothing) rule(sliceOf(shape, axis, from, length), derivation);
      from += length;
    }
  };
}

/** Fills a shape with equal pieces of about `size` metres, and with one at least. */
export function repeat(axis: Axis, size: number, rule: Rule): Rule {
  return (shape, derivation) => {
    const count = Math.max(1, Math.round(shape[axis] / size));
    const length = shape[axis] / count;
    for (let index = 0; index < count; index++)
      rule(Object.assign(sliceOf(shape, axis, index * length, length), { index, count }), derivation);
  };
}

/** Splits a box into its four facades. */
export function faces({ front, sides, back = sides }: { front: Rule; sides: Rule; back?: Rule }): Rule {
  const rules = [front, sides, back, sides];
  return (shape, derivation) =>
    viewsOf(shape).forEach((view, side) => rules[side]({ ...view, depth: 0 }, derivation));
}

export function when(condition: Condition, rule: Rule, otherwise = nothing): Rule {
  return (shape, derivation) => (condition(shape, derivation.building) ? rule : otherwise)(shape, derivation);
}

/** One of the rules, each as often as its weight. */
export function choose(...options: [weight: number, Rule][]): Rule {
  const total = options.reduce((sum, [weight]) => sum + weight, 0);
  return (shape, derivation) => {
    let left = derivation.random() * total;
    options.find(([weight]) => (left -= weight) < 0)?.[1](shape, derivation);
  };
}

export function all(...rules: Rule[]): Rule {
  return (shape, derivation) => rules.forEach((rule) => rule(shape, derivation));
}

/** Picks one material for each part, which holds for everything that `rule` makes. */
export function paint(choices: Partial<Record<BuildingPart, readonly Material[]>>, rule: Rule): Rule {
  const parts = Object.entries(choices) as [BuildingPart, readonly Material[]][];
  return (shape, derivation) => {
    const palette = { ...shape.palette };
    for (const [part, materials] of parts)
      palette[part] = materials[Math.floor(derivation.random() * materials.length)];
    rule({ ...shape, palette }, derivation);
  };
}

/** What is seen only from near by. */
export function detail(rule: Rule): Rule {
  return (shape, derivation) => derivation.detail && rule(shape, derivation.detail);
}

/** Moves a shape's two ends outwards along an axis, or inwards for negative metres. */
export function grow(axis: Axis, before: number, after: number, rule: Rule): Rule {
  return (shape, derivation) => {
    const size = shape[axis] + before + after;
    if (size > THINNEST) rule(sliceOf(shape, axis, -before, size), derivation);
  };
}

/** A new shape of this height on top of the shape. */
export function above(height: number, rule: Rule): Rule {
  return (shape, derivation) => rule(sliceOf(shape, 'height', shape.height, height), derivation);
}

/** The shape, carried down into the ground. */
export function grounded(rule: Rule): Rule {
  return (shape, derivation) => {
    const drop = shape.origin.z - derivation.foot;
    rule(sliceOf(shape, 'height', -drop, shape.height + drop), derivation);
  };
}

/** The same box, with its right side as its front. */
export function turned(rule: Rule): Rule {
  return (shape, derivation) => rule(viewsOf(shape)[1], derivation);
}
