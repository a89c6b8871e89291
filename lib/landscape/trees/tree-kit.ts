import { clamp } from '../../geometry/clamp';
import { paintFoliage, PLAIN_GREY, type Picture } from './foliage';
import { frameOf, ROOT_DEPTH, SHAPES, type Shape } from './species';
import { modelTree, type TreeModel } from './tree-model';

/** All that trees are drawn with. */
export interface TreeKit {
  /** One for each of `SHAPES`. */
  models: TreeModel[];
  foliage: Picture;
  /** A column for each model: from the south below, and from above on top. Colours are square roots of linear ones. */
  portraits: Picture;
}

/** From a model's coordinates to the unit square, and nearness to the eye. */
type Projection = (x: number, y: number, z: number) => [u: number, v: number, nearness: number];

const SIDE = 256;

export function makeTreeKit(): TreeKit {
  const models = SHAPES.map((shape, index) => modelTree(shape, index + 1));
  const foliage = paintFoliage();
  const width = SIDE * models.length;
  const portraits = { width, height: 2 * SIDE, pixels: new Uint8Array(4 * width * 2 * SIDE) };
  for (const [column, model] of models.entries()) {
    for (const [row, projection] of projectionsOf(SHAPES[column]).entries()) {
      const pixels = portray(model, foliage, projection);
      for (let line = 0; line < SIDE; line++)
        portraits.pixels.set(
          pixels.subarray(4 * SIDE * line, 4 * SIDE * (line + 1)),
          4 * ((row * SIDE + line) * width + column * SIDE),
        );
    }
  }
  return { models, foliage, portraits };
}

function projectionsOf(shape: Shape): Projection[] {
  const { halfWidth, top } = frameOf(shape);
  const across = (offset: number): number => 0.5 + offset / (2 * halfWidth);
  return [
    (x, y, z) => [across(x), (z + ROOT_DEPTH) / (top + ROOT_DEPTH), -y],
    (x, y, z) => [across(x), across(y), z],
  ];
}

/** Rasterises a model. Doing so here spares the page a pass, and the pictures outlive a lost context. */
function portray(
  { positions, uvs, colours, indices }: TreeModel,
  foliage: Picture,
  project: Projection,
): Uint8ClampedArray {
  const pixels = new Uint8ClampedArray(4 * SIDE * SIDE);
  const nearest = new Float32Array(SIDE * SIDE).fill(-Infinity);
  const pixelAt = (share: number): number => clamp(Math.floor(share * SIDE), 0, SIDE - 1);
  for (let first = 0; first < indices.length; first += 3) {
    const [a, b, c] = indices.subarray(first, first + 3);
    const [[au, av, aNear], [bu, bv, bNear], [cu, cv, cNear]] = [a, b, c].map((vertex) =>
      project(positions[3 * vertex], positions[3 * vertex + 1], positions[3 * vertex + 2]),
    );
    const area = (bu - au) * (cv - av) - (cu - au) * (bv - av);
    const [left, right] = [Math.min(au, bu, cu), Math.max(au, bu, cu)].map(pixelAt);
    const [bottom, top] = [Math.min(av, bv, cv), Math.max(av, bv, cv)].map(pixelAt);
    for (let row = bottom; row <= top; row++) {
      for (let column = left; column <= right; column++) {
        const du = (column + 0.5) / SIDE - au;
        const dv = (row + 0.5) / SIDE - av;
        const ofB = (du * (cv - av) - dv * (cu - au)) / area;
        const ofC = (dv * (bu - au) - du * (bv - av)) / area;
        const ofA = 1 - ofB - ofC;
        const nearness = ofA * aNear + ofB * bNear + ofC * cNear;
        const at = row * SIDE + column;
        if (!(ofA >= 0 && ofB >= 0 && ofC >= 0 && nearness > nearest[at])) continue;

        const u = ofA * uvs[2 * a] + ofB * uvs[2 * b] + ofC * uvs[2 * c];
        const v = ofA * uvs[2 * a + 1] + ofB * uvs[2 * b + 1] + ofC * uvs[2 * c + 1];
        const texel =
          4 * (Math.floor(v * (foliage.height - 1)) * foliage.width + Math.floor(u * foliage.width));
        if (!foliage.pixels[texel + 3]) continue;
        nearest[at] = nearness;
        const grey = foliage.pixels[texel] / 255 / PLAIN_GREY;
        for (let channel = 0; channel < 3; channel++) {
          const colour =
            ofA * colours[3 * a + channel] + ofB * colours[3 * b + channel] + ofC * colours[3 * c + channel];
          pixels[4 * at + channel] = 255 * Math.sqrt(grey * colour);
        }
        pixels[4 * at + 3] = 255;
      }
    }
  }
  return pixels;
}
