import { setImmediate as nextTurn } from 'node:timers/promises';
import { promisify } from 'node:util';
import { deflate } from 'node:zlib';
import { encodeTerrainWith } from '../../formats/stored/terrain';
import type { Place } from '../../scenario/records/import-settings';
import { heightRange } from '../../terrain/height-field';
import type { Raster } from '../../terrain/raster';
import { resample } from '../../terrain/resample';
import { Refusal } from '../refusal';
import { fetchTile, tileFault, tileDispatcher, type Timeouts } from './fetch-tile';
import { planTiles, TILE_SIDE, type TilePlan } from './tile-plan';
import type { TileSet } from './tile-set';

export interface BuiltTerrain {
  /** In the stored form. */
  bytes: Uint8Array<ArrayBuffer>;
  missingTiles: number;
}

const TIMEOUTS = { tileMs: 10_000, retryMs: 500, buildMs: 90_000 };
const MAX_BUILDS = 2;
const FETCHES_AT_ONCE = 4;
/** What proxies log for a caller that left. Nobody receives it. */
const CALLER_LEFT = 499;

/** Builds terrain from map tiles, in short steps, since the same thread passes on everyone's edits. */
export class TileBuilder {
  private builds = 0;

  constructor(
    private readonly tileSet: TileSet,
    private readonly timeouts: Timeouts & { buildMs: number } = TIMEOUTS,
  ) {}

  async build(place: Place, cancel: AbortSignal): Promise<BuiltTerrain> {
    const plan = planTiles(place);
    if (this.builds >= MAX_BUILDS)
      throw new Refusal(429, 'The server is building other terrain. Try again in a few seconds.');
    this.builds++;
    const stop = new AbortController();
    const timer = setTimeout(() => stop.abort(), this.timeouts.buildMs);
    try {
      return await this.follow(plan, AbortSignal.any([cancel, stop.signal]));
    } catch (error) {
      if (cancel.aborted) throw new Refusal(CALLER_LEFT, 'The build was cancelled.');
      throw stop.signal.aborted ? tileFault('is too slow') : error;
    } finally {
      clearTimeout(timer);
      // After one tile fails, the others are not waited for.
      stop.abort();
      this.builds--;
    }
  }

  private async follow(plan: TilePlan, signal: AbortSignal): Promise<BuiltTerrain> {
    const { raster, missingTiles } = await this.fetchAll(plan, signal);
    const field = await resample(raster, { toFile: plan.toPixel }, plan.grid, () =>
      nextTurn(undefined, { signal }),
    );
    const { min, max } = heightRange(field);
    if (min > max) throw new Refusal(404, 'The map tiles have no heights for that place.');
    const frame = { crs: plan.crs, sourceCrs: plan.crs, credit: this.tileSet.credit };
    return { bytes: await encodeTerrainWith({ field, frame }, promisify(deflate)), missingTiles };
  }

  /** The raster's coordinates are pixels of the whole map. */
  private async fetchAll(
    { zoom, corner, across, down }: TilePlan,
    signal: AbortSignal,
  ): Promise<{ raster: Raster; missingTiles: number }> {
    const [columns, rows] = [across * TILE_SIDE, down * TILE_SIDE];
    const values = new Float32Array(columns * rows).fill(NaN);
    let [next, missingTiles] = [0, 0];
    const route = tileDispatcher();
    const fetchSome = async (): Promise<void> => {
      for (let index = next++; index < across * down; index = next++) {
        const [column, row] = [index % across, Math.floor(index / across)];
        const url = this.tileSet.address
          .replaceAll('{z}', String(zoom))
          .replaceAll('{x}', String((corner.x + column + 2 ** zoom) % 2 ** zoom))
          .replaceAll('{y}', String(corner.y + row));
        const heights = await fetchTile(url, route, this.timeouts, signal);
        if (!heights) missingTiles++;
        for (let line = 0; heights && line < TILE_SIDE; line++) {
          const at = (row * TILE_SIDE + line) * columns + column * TILE_SIDE;
          values.set(heights.subarray(line * TILE_SIDE, (line + 1) * TILE_SIDE), at);
        }
      }
    };
    await Promise.all(Array.from({ length: FETCHES_AT_ONCE }, fetchSome)).finally(() => route.destroy());
    const origin = { x: corner.x * TILE_SIDE + 0.5, y: corner.y * TILE_SIDE + 0.5 };
    const steps = { columnStep: { x: 1, y: 0 }, rowStep: { x: 0, y: 1 } };
    return { raster: { columns, rows, values, origin, ...steps, crs: null, verticalUnit: 1 }, missingTiles };
  }
}
