import { clamp } from '../../geometry/clamp';
import type { Point } from '../../geometry/point';
import { boxAround, gapToSegment, type Box } from '../../geometry/segment';
import { depthOf, widthOf, type Grid } from '../../terrain/height-field';
import { footprintOf, type Building, type Street } from '../../towns';
import { CHANNELS, KERB_RANGE, LAYER_BYTES, LAYER_SIDE, type StreetMap } from './street-map-format';

/** Metres. It doubles until the layers are few enough. */
const FINEST_TEXEL = 2;
const MOST_LAYERS = 128;
/** Metres from a building within which the ground is garden, and over which that then fades. */
const GARDEN = 18;
const GARDEN_FADE = 14;
const WALL_RANGE = 4;

export function paintStreetMap(
  terrain: Grid,
  streets: readonly Street[],
  buildings: readonly Building[],
): StreetMap {
  const streetBoxes = streets.map(({ from, to, width }) => boxAround([from, to], width / 2 + KERB_RANGE));
  const gardenBoxes = buildings.map((building) => boxAround(footprintOf(building), GARDEN + GARDEN_FADE));
  const canvas = canvasFor(terrain, [...streetBoxes, ...gardenBoxes]);
  streets.forEach(({ from, to, width }, index) =>
    canvas.eachTexel(streetBoxes[index], (at, point) => {
      const outside = gapToSegment(from, to, point) - width / 2;
      canvas.raise(at + CHANNELS.kerbDistance, 0.5 - outside / (2 * KERB_RANGE));
      canvas.raise(at + CHANNELS.streetShare, 0.5 - outside / canvas.texel);
    }),
  );
  buildings.forEach(({ x, y, facing, width, depth }, index) => {
    const [east, north] = [Math.cos(facing), Math.sin(facing)];
    canvas.eachTexel(gardenBoxes[index], (at, point) => {
      const ahead = Math.max(0, Math.abs((point.x - x) * east + (point.y - y) * north) - depth / 2);
      const aside = Math.max(0, Math.abs((point.y - y) * east - (point.x - x) * north) - width / 2);
      const outside = Math.sqrt(ahead * ahead + aside * aside);
      canvas.raise(at + CHANNELS.garden, 1 - (outside - GARDEN) / GARDEN_FADE);
      canvas.raise(at + CHANNELS.wallNearness, 1 - outside / WALL_RANGE);
    });
  });
  return canvas.map;
}

function canvasFor(terrain: Grid, boxes: readonly Box[]): TiledCanvas {
  for (let texel = FINEST_TEXEL; ; texel *= 2) {
    const canvas = new TiledCanvas(terrain, texel);
    if (canvas.cover(boxes)) return canvas;
  }
}

class TiledCanvas {
  readonly map: StreetMap;

  constructor(
    private readonly terrain: Grid,
    readonly texel: number,
  ) {
    const tileSize = texel * (LAYER_SIDE - 1);
    const [columns, rows] = [widthOf(terrain), depthOf(terrain)].map(
      (side) => Math.floor(side / tileSize) + 1,
    );
    this.map = { tileSize, columns, rows, tiles: new Uint8Array(columns * rows), layers: new Uint8Array() };
  }

  /** Gives a layer to every tile that a box touches. Returns whether there were enough. */
  cover(boxes: readonly Box[]): boolean {
    const used = new Set<number>();
    for (const box of boxes) this.eachTile(box, (tile) => used.add(tile));
    if (used.size > MOST_LAYERS) return false;
    [...used].forEach((tile, layer) => (this.map.tiles[tile] = layer + 1));
    this.map.layers = new Uint8Array(Math.max(1, used.size) * LAYER_BYTES);
    return true;
  }

  /** `visit` is given the texel's first byte, and a point that it must not keep. */
  eachTexel(box: Box, visit: (at: number, point: Point) => void): void {
    const { texel } = this;
    const point = { x: 0, y: 0 };
    this.eachTile(box, (tile, west, south) => {
      const start = (this.map.tiles[tile] - 1) * LAYER_BYTES;
      const [left, right, bottom, top] = edgesOf(box, west, south).map((metres) =>
        clamp(Math.round(metres / texel), 0, LAYER_SIDE - 1),
      );
      for (let row = bottom; row <= top; row++) {
        point.y = south + row * texel;
        for (let column = left; column <= right; column++) {
          point.x = west + column * texel;
          visit(start + 4 * (row * LAYER_SIDE + column), point);
        }
      }
    });
  }

  /** Keeps the greater of a byte and a share of its range. */
  raise(at: number, share: number): void {
    const value = Math.round(255 * Math.min(1, share));
    if (value > this.map.layers[at]) this.map.layers[at] = value;
  }

  private eachTile(box: Box, visit: (tile: number, west: number, south: number) => void): void {
    const { tileSize, columns, rows } = this.map;
    const { west, south } = this.terrain;
    const [left, right, bottom, top] = edgesOf(box, west, south).map((metres) =>
      Math.floor(metres / tileSize),
    );
    for (let row = Math.max(0, bottom); row <= Math.min(rows - 1, top); row++)
      for (let column = Math.max(0, left); column <= Math.min(columns - 1, right); column++)
        visit(row * columns + column, west + column * tileSize, south + row * tileSize);
  }
}

/** Its left, right, bottom and top, in metres from a corner. */
function edgesOf(box: Box, west: number, south: number): number[] {
  return [box.west - west, box.east - west, box.south - south, box.north - south];
}
