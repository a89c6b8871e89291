import { clamp } from '../geometry/clamp';
import type { Point } from '../geometry/point';
import { boxOverlap, type Box } from '../geometry/segment';
import type { Projection } from './crs';
import { boxOf, type Grid } from './height-field';
import { locate, sampleUnder, type OnShare, type Placement } from './raster';
import { boundsUnder } from './resample';

/** Red, green, blue and alpha, row by row from the top. */
export interface Pixels {
  width: number;
  height: number;
  data: Uint8ClampedArray<ArrayBuffer>;
}

/** A rectangle of a picture, to be shrunk to about one `step`th of its sides. */
export interface PixelWindow {
  left: number;
  top: number;
  width: number;
  height: number;
  step: number;
}

/** A picture that may be too large to hold. */
export interface PictureSource {
  columns: number;
  rows: number;
  /** The pixels cover the part exactly. */
  read(part: PixelWindow, onShare: OnShare): Promise<Pixels>;
}

export interface PlacedPicture extends PictureSource {
  placement: Placement;
  projection: Projection;
}

export interface Drape {
  box: Box;
  /** North up, and clear where no picture lies. */
  pixels: Pixels;
}

/** Projections bend so slowly that a straight line over this many pixels is off by a small part of one. */
const PIXELS_PER_PROJECTION = 32;

/** The box around the part of a picture that lies over a terrain, or null where none does. */
export function overlapOf(picture: PlacedPicture, terrain: Grid): Box | null {
  // From the terrain's side first: far from it, its projection may have no coordinates for the picture.
  const part = partUnder(picture, terrain, 1);
  if (!part) return null;
  const { least, most } = boundsUnder(
    {
      west: part.left - 0.5,
      south: part.top - 0.5,
      columns: part.width + 1,
      rows: part.height + 1,
      spacing: 1,
    },
    ({ x, y }) => picture.projection.toGround(locate(picture.placement, x, y)),
  );
  const box = boxOverlap({ west: least.x, south: least.y, east: most.x, north: most.y }, boxOf(terrain));
  return box.west < box.east && box.south < box.north ? box : null;
}

/** Joins pictures into one that fills `box`, as fine as the finest of them unless a side would pass `maxSide`. */
export async function drape(
  pictures: readonly PlacedPicture[],
  box: Box,
  maxSide: number,
  onShare: OnShare,
): Promise<Drape> {
  const [across, down] = [box.east - box.west, box.north - box.south];
  const cells = pictures.map((picture) =>
    cellOf(picture, { x: box.west + across / 2, y: box.south + down / 2 }),
  );
  const spacing = Math.max(Math.min(...cells), Math.max(across, down) / maxSide);
  const [width, height] = [across, down].map((side) => Math.max(1, Math.round(side / spacing)));
  const draped = { box, pixels: { width, height, data: new Uint8ClampedArray(4 * width * height) } };
  // One more each way, since the counts were rounded.
  const grid = { west: box.west, south: box.south, columns: width + 2, rows: height + 2, spacing };
  for (const [index, picture] of pictures.entries()) {
    const part = partUnder(picture, grid, Math.max(1, Math.round(spacing / cells[index])));
    if (!part) continue;
    const pixels = await picture.read(part, (share) => onShare((index + share) / pictures.length));
    paint(draped, pixels, (point) => {
      const { x, y } = pixelUnder(picture, point);
      return {
        x: ((x - part.left) * pixels.width) / part.width,
        y: ((y - part.top) * pixels.height) / part.height,
      };
    });
  }
  return draped;
}

/** In pixels from the picture's top left corner. */
function pixelUnder({ placement, projection }: PlacedPicture, point: Point): Point {
  const { x, y } = sampleUnder(placement, projection.toFile(point));
  return { x: x + 0.5, y: y + 0.5 };
}

/** The side of a square with the area of a pixel there, in metres. */
function cellOf(picture: PlacedPicture, { x, y }: Point): number {
  const [here, east, north] = [
    { x, y },
    { x: x + 1, y },
    { x, y: y + 1 },
  ].map((point) => pixelUnder(picture, point));
  return Math.abs((east.x - here.x) * (north.y - here.y) - (east.y - here.y) * (north.x - here.x)) ** -0.5;
}

function partUnder(picture: PlacedPicture, grid: Grid, step: number): PixelWindow | null {
  const { least, most } = boundsUnder(grid, (point) => pixelUnder(picture, point));
  const [left, top] = [Math.max(0, Math.floor(least.x)), Math.max(0, Math.floor(least.y))];
  const width = Math.min(picture.columns, Math.ceil(most.x)) - left;
  const height = Math.min(picture.rows, Math.ceil(most.y)) - top;
  return width > 0 && height > 0 ? { left, top, width, height, step } : null;
}

function paint(
  { box, pixels: { width, height, data } }: Drape,
  source: Pixels,
  place: (ground: Point) => Point,
): void {
  const sourceOf = (column: number, row: number): Point =>
    place({
      x: box.west + ((column + 0.5) * (box.east - box.west)) / width,
      y: box.north - ((row + 0.5) * (box.north - box.south)) / height,
    });
  for (let row = 0; row < height; row++) {
    let from = sourceOf(0, row);
    for (let first = 0; first < width; first += PIXELS_PER_PROJECTION) {
      const to = sourceOf(first + PIXELS_PER_PROJECTION, row);
      for (let column = first; column < Math.min(width, first + PIXELS_PER_PROJECTION); column++) {
        const share = (column - first) / PIXELS_PER_PROJECTION;
        const x = from.x + (to.x - from.x) * share;
        const y = from.y + (to.y - from.y) * share;
        if (x >= 0 && x < source.width && y >= 0 && y < source.height)
          blend(source, x - 0.5, y - 0.5, data, 4 * (row * width + column));
      }
      from = to;
    }
  }
}

/** Bilinear, and weighted by alpha, so that the colour of a clear pixel never shows. The more opaque picture wins. */
function blend(
  { width, height, data }: Pixels,
  x: number,
  y: number,
  target: Uint8ClampedArray,
  at: number,
): void {
  const left = Math.floor(x);
  const top = Math.floor(y);
  let red = 0;
  let green = 0;
  let blue = 0;
  let alpha = 0;
  for (let row = top; row <= top + 1; row++) {
    for (let column = left; column <= left + 1; column++) {
      const from = 4 * (clamp(row, 0, height - 1) * width + clamp(column, 0, width - 1));
      const weight = (1 - Math.abs(x - column)) * (1 - Math.abs(y - row)) * data[from + 3];
      red += weight * data[from];
      green += weight * data[from + 1];
      blue += weight * data[from + 2];
      alpha += weight;
    }
  }
  if (alpha <= target[at + 3]) return;
  target[at] = red / alpha;
  target[at + 1] = green / alpha;
  target[at + 2] = blue / alpha;
  target[at + 3] = alpha;
}
