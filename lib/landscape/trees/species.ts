import { clamp } from '../../geometry/clamp';

export type Species = 'broadleaf' | 'conifer';
export type Colour = [red: number, green: number, blue: number];

/** What a model is grown from. Lengths other than `height` are in tree heights, and colours are linear. */
export interface Shape {
  species: Species;
  /** Of a grown tree, m. */
  height: number;
  crownBase: number;
  crownRadius: number;
  leaves: Colour;
  bark: Colour;
}

export const SHAPES: readonly Shape[] = [
  {
    species: 'broadleaf',
    height: 17,
    crownBase: 0.2,
    crownRadius: 0.43,
    leaves: [0.07, 0.115, 0.026],
    bark: [0.11, 0.085, 0.06],
  },
  {
    species: 'broadleaf',
    height: 20,
    crownBase: 0.2,
    crownRadius: 0.35,
    leaves: [0.054, 0.1, 0.028],
    bark: [0.14, 0.125, 0.1],
  },
  {
    species: 'broadleaf',
    height: 17,
    crownBase: 0.24,
    crownRadius: 0.27,
    leaves: [0.095, 0.135, 0.032],
    bark: [0.36, 0.34, 0.3],
  },
  {
    species: 'conifer',
    height: 24,
    crownBase: 0.1,
    crownRadius: 0.22,
    leaves: [0.034, 0.07, 0.032],
    bark: [0.1, 0.07, 0.05],
  },
  {
    species: 'conifer',
    height: 20,
    crownBase: 0.09,
    crownRadius: 0.27,
    leaves: [0.042, 0.082, 0.032],
    bark: [0.1, 0.08, 0.06],
  },
  {
    species: 'conifer',
    height: 22,
    crownBase: 0.22,
    crownRadius: 0.23,
    leaves: [0.062, 0.098, 0.032],
    bark: [0.15, 0.085, 0.05],
  },
];

/** The place in `SHAPES` of one of the species' shapes, chosen by a number in [0, 1). */
export function shapeOf(species: Species, chance: number): number {
  const shapes = SHAPES.filter((shape) => shape.species === species);
  return SHAPES.indexOf(shapes[Math.floor(chance * shapes.length)]);
}

/** The radius of the crown at a height: an egg, or a cone. */
export function crownRadiusAt({ species, crownBase, crownRadius }: Shape, z: number): number {
  const share = clamp((z - crownBase) / (1 - crownBase), 0, 1);
  if (species === 'conifer') return crownRadius * (1 - share) ** 0.85;
  return crownRadius * Math.sqrt(1 - (2 * share ** 0.8 - 1) ** 2);
}

/** How far the trunk goes on below the ground, which a coarse level of detail may draw too low. */
export const ROOT_DEPTH = 0.12;

/** Half the width of the square that holds a shape's pictures, and its top. The bottom is the root's. */
export function frameOf({ crownRadius }: Shape): { halfWidth: number; top: number } {
  return { halfWidth: 1.15 * crownRadius + 0.07, top: 1.08 };
}
