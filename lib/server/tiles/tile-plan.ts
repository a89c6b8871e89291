import { toRadians } from '../../geometry/angle';
import type { Point } from '../../geometry/point';
import { InputError } from '../../input-error';
import type { Place } from '../../scenario/records/import-settings';
import { transformation, utmZoneAt, WGS84, type Crs } from '../../terrain/crs';
import type { Grid } from '../../terrain/height-field';
import { boundsUnder } from '../../terrain/resample';

export const TILE_SIDE = 256;
const MAX_TILES = 64;
const MAX_ZOOM = 15;
/** Finer than this, most of the world's tiles only interpolate. */
const FINEST_CELL = 5;
const MAX_CELLS = 1536;
/** Web Mercator's square ends just past this. */
const MAX_LATITUDE = 85;
const EQUATOR = 2 * Math.PI * 6_378_137;

export interface TilePlan {
  crs: Crs;
  grid: Grid;
  zoom: number;
  /** The north-western tile. Across the antimeridian, columns run on past the edge of the map. */
  corner: Point;
  across: number;
  down: number;
  /** From the grid's metres to pixels of the whole map. */
  toPixel(point: Point): Point;
}

/** The finest zoom that is worth fetching for a place, and the grid in its UTM zone that goes with it. */
export function planTiles({ latitude, longitude, size }: Place): TilePlan {
  if (Math.abs(latitude) + (360 * size) / Math.SQRT2 / EQUATOR > MAX_LATITUDE)
    throw new InputError(
      `Map tiles end at ${MAX_LATITUDE}° north and south. Nearer a pole, use an elevation file.`,
    );
  const crs = utmZoneAt(longitude, latitude);
  const centre = transformation(WGS84, crs)({ x: longitude, y: latitude });
  const toDegrees = transformation(crs, WGS84);

  for (let zoom = MAX_ZOOM; ; zoom--) {
    const mapSide = TILE_SIDE * 2 ** zoom;
    const pixel = (EQUATOR * Math.cos(toRadians(latitude))) / mapSide;
    if (pixel < FINEST_CELL || size / pixel > MAX_CELLS) continue;
    const cells = Math.ceil(size / pixel);
    const [west, south] = [Math.round(centre.x - size / 2), Math.round(centre.y - size / 2)];
    const grid = { columns: cells + 1, rows: cells + 1, spacing: size / cells, west, south };
    const toPixel = (point: Point): Point => {
      const { x, y } = toDegrees(point);
      const unwrapped = x + 360 * Math.round((longitude - x) / 360);
      return {
        x: mapSide * (0.5 + unwrapped / 360),
        y: mapSide * (0.5 - Math.asinh(Math.tan(toRadians(y))) / (2 * Math.PI)),
      };
    };
    // A pixel to spare on each side, for interpolation.
    const { least, most } = boundsUnder(grid, toPixel);
    const corner = { x: Math.floor((least.x - 1) / TILE_SIDE), y: Math.floor((least.y - 1) / TILE_SIDE) };
    const across = Math.ceil((most.x + 1) / TILE_SIDE) - corner.x;
    const down = Math.ceil((most.y + 1) / TILE_SIDE) - corner.y;
    if (across * down <= MAX_TILES) return { crs, grid, zoom, corner, across, down, toPixel };
  }
}
