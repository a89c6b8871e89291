import { clamp } from '../../geometry/clamp';
import type { Point } from '../../geometry/point';
import { seededRandom, type Random } from '../../geometry/random';

/** RGBA bytes, row by row from the bottom, with colours multiplied by alpha. */
export interface Picture {
  width: number;
  height: number;
  pixels: Uint8Array<ArrayBuffer>;
}

/** The squares of the foliage picture, from the left. */
export const SWATCHES = ['broadleaf', 'conifer', 'bark'] as const;
export type Swatch = (typeof SWATCHES)[number];
/** A grey of this value leaves a vertex's colour as it is. */
export const PLAIN_GREY = 0.7;

const SIDE = 128;

/** Paints an ellipse from a point of the unit square, at an angle from upright. */
type Brush = (from: Point, angle: number, length: number, width: number, grey: number) => void;

/** A spray of leaves, a spray of needles and a piece of bark, in greys. Sprays grow from the bottom's middle. */
export function paintFoliage(): Picture {
  const width = SIDE * SWATCHES.length;
  const picture = { width, height: SIDE, pixels: new Uint8Array(4 * width * SIDE) };
  const random = seededRandom(3);
  paintLeaves(brushOn(picture, 'broadleaf'), random);
  paintNeedles(brushOn(picture, 'conifer'), random);
  paintBark(brushOn(picture, 'bark'), random);
  return picture;
}

function paintLeaves(brush: Brush, random: Random): void {
  for (let leaf = 0; leaf < 120; leaf++) {
    const bearing = 2 * Math.PI * random();
    const from = along({ x: 0.5, y: 0.5 }, bearing, 0.37 * Math.sqrt(random()));
    brush(from, bearing + 2 * random() - 1, 0.08 + 0.04 * random(), 0.055, 0.4 + leaf / 400 + 0.3 * random());
  }
}

function paintNeedles(brush: Brush, random: Random): void {
  const twig = (from: Point, angle: number, length: number): void => {
    const grey = 0.4 + 0.25 * random();
    for (let out = 0; out < length; out += 0.012)
      for (const side of [-0.7, 0.7])
        brush(along(from, angle, out), angle + side, 0.05, 0.014, grey + (0.35 * out) / length);
  };
  for (let y = 0.04; y < 0.8; y += 0.095)
    for (const side of [-0.8, 0.8]) twig({ x: 0.5, y }, side, 0.56 * (0.95 - y) * (0.7 + 0.3 * random()));
  twig({ x: 0.5, y: 0.03 }, 0, 0.9);
}

function paintBark(brush: Brush, random: Random): void {
  brush({ x: 0.5, y: -1 }, 0, 3, 3, PLAIN_GREY);
  for (let furrow = 0; furrow < 90; furrow++)
    brush({ x: random(), y: 1.3 * random() - 0.3 }, 0.1 * random() - 0.05, 0.5, 0.04, 0.4 + 0.55 * random());
}

function along({ x, y }: Point, angle: number, length: number): Point {
  return { x: x + length * Math.sin(angle), y: y + length * Math.cos(angle) };
}

function brushOn({ width: stride, pixels }: Picture, swatch: Swatch): Brush {
  const left = SIDE * SWATCHES.indexOf(swatch);
  const pixelAt = (share: number): number => clamp(Math.floor(share * SIDE), 0, SIDE - 1);
  return (from, angle, length, width, grey) => {
    const centre = along(from, angle, length / 2);
    const [sin, cos] = [Math.sin(angle), Math.cos(angle)];
    for (let row = pixelAt(centre.y - length / 2); row <= pixelAt(centre.y + length / 2); row++) {
      for (let column = pixelAt(centre.x - length / 2); column <= pixelAt(centre.x + length / 2); column++) {
        const dx = (column + 0.5) / SIDE - centre.x;
        const dy = (row + 0.5) / SIDE - centre.y;
        if (((dx * sin + dy * cos) / length) ** 2 + ((dx * cos - dy * sin) / width) ** 2 > 0.25) continue;
        const at = 4 * (row * stride + left + column);
        pixels.fill(255 * Math.min(1, grey), at, at + 3);
        pixels[at + 3] = 255;
      }
    }
  };
}
