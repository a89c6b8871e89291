import type { Landscape } from '@/lib/background/terrain-jobs';
import type { Address, Chunk } from '@/lib/landscape/ground/chunk';
import type { Grain } from '@/lib/landscape/ground/grain';
import type { GroundMap } from '@/lib/landscape/ground/ground-map';
import type { BuiltLine } from '@/lib/road';
import type { GroundLand } from '@/workers/ground-jobs';
import { jobs } from '../../../_workers/jobs';

const FIRST_MAP_SIDE = 257;

/** The ground's jobs for one view. Chunks are shaped to the roads that it was last given. */
export class GroundWorker {
  /** What the first frame needs. */
  readonly textures: Promise<[Grain, GroundMap]>;
  private readonly land: GroundLand;
  private readonly stop = new AbortController();
  private readonly options = { signal: this.stop.signal };
  private kept: { lines: readonly BuiltLine[] } = { lines: [] };

  constructor({ field, range }: Landscape) {
    this.land = { field, range };
    this.textures = Promise.all([jobs.ground.grain({}, this.options), this.map(FIRST_MAP_SIDE)]);
  }

  map(longestSide: number): Promise<GroundMap> {
    return jobs.ground.map({ land: this.land, longestSide }, this.options);
  }

  /** Says of each address whether its chunk must be built again. */
  reshape(
    lines: readonly BuiltLine[],
    changed: readonly BuiltLine[],
    addresses: Address[],
  ): Promise<boolean[]> {
    this.kept = { lines };
    return jobs.ground.touched({ land: this.land, kept: this.kept, changed, addresses }, this.options);
  }

  build(addresses: Address[]): Promise<Chunk[]> {
    return jobs.ground.chunks({ land: this.land, kept: this.kept, addresses }, this.options);
  }

  close(): void {
    this.stop.abort();
  }
}

/** Lets the worker start while the terrain is on its way, and survey it while the page mounts. */
export function startGroundEarly(coming: Promise<Landscape>, signal?: AbortSignal): void {
  const surveyed = coming.then(({ field, range }) =>
    jobs.ground.chunks({ land: { field, range }, kept: { lines: [] }, addresses: [] }, { signal }),
  );
  // A failure comes again, and is reported, when the view asks.
  void Promise.allSettled([jobs.ground.grain({}, { signal }), surveyed]);
}
