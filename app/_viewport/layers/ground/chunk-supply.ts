import type { Landscape } from '@/lib/background/terrain-jobs';
import type { Address } from '@/lib/landscape/ground/chunk';
import type { ChunkTree, Node } from '@/lib/landscape/ground/chunk-tree';
import type { DetailPlan } from '@/lib/landscape/ground/detail';
import type { BuiltLine } from '@/lib/road';
import { jobs } from '../../../_workers/jobs';
import type { GroundMaterial } from './ground-material';

/** Chunks in one request: few enough that the next request follows the camera. */
const BATCH = 32;
const MAP_SIDES = { first: 257, full: 2049 };
/** The full map holds the worker up, so it waits for this many requests, unless there are none. */
const BATCHES_BEFORE_MAP = 4;
/** While chunks keep coming, no more frames than this are asked for. Each would delay the next chunks. */
const FRAME_INTERVAL_MS = 250;

export interface SupplyLink {
  /** The plan for the camera as it last stood. */
  replan(): DetailPlan;
  redraw(): void;
  fail(error: unknown): void;
}

/** Keeps the tree supplied from the worker, one request at a time, so that all its chunks show the same roads. */
export class ChunkSupply {
  isBusy = true;
  private readonly stop = new AbortController();
  private readonly options = { signal: this.stop.signal };
  private lines: readonly BuiltLine[] = [];
  private builtLines = this.lines;
  private batchesUntilMap = BATCHES_BEFORE_MAP;
  private hasFullMap = false;
  private hasJustRedrawn = false;

  constructor(
    private readonly tree: ChunkTree,
    private readonly material: GroundMaterial,
    private readonly link: SupplyLink,
    private readonly land: Pick<Landscape, 'field' | 'range'>,
  ) {
    const grain = jobs.ground.grain({}, this.options).then((built) => material.setGrain(built));
    this.run(Promise.all([grain, this.fetchMap(MAP_SIDES.first)]));
  }

  setLines(lines: readonly BuiltLine[]): void {
    this.lines = lines;
    this.wake();
  }

  wake(): void {
    if (!this.isBusy) this.run(Promise.resolve());
  }

  close(): void {
    this.stop.abort();
  }

  /** After a failure it stays busy, and what has been built stays on show. */
  private run(first: Promise<unknown>): void {
    this.isBusy = true;
    first
      .then(() => this.catchUp())
      .catch((error: unknown) => this.stop.signal.aborted || this.link.fail(error));
  }

  private async catchUp(): Promise<void> {
    let hasNews = false;
    for (;;) {
      const wasReshaped = this.lines !== this.builtLines;
      if (wasReshaped) await this.reshape();
      const { missing, serial } = this.link.replan();
      const batch = missing.slice(0, this.tree.makeRoom(Math.min(BATCH, missing.length), serial));
      if (!this.hasFullMap && (batch.length === 0 || this.batchesUntilMap-- === 0)) {
        this.link.redraw();
        await this.fetchMap(MAP_SIDES.full);
        this.hasFullMap = true;
      } else if (batch.length > 0) await this.build(batch);
      else if (!wasReshaped) break;
      hasNews = true;
      if (this.hasJustRedrawn) continue;
      this.hasJustRedrawn = true;
      setTimeout(() => (this.hasJustRedrawn = false), FRAME_INTERVAL_MS);
      this.link.redraw();
    }
    this.isBusy = false;
    if (hasNews) this.link.redraw();
  }

  private async fetchMap(longestSide: number): Promise<void> {
    this.material.setMap(await jobs.ground.map({ land: this.land, longestSide }, this.options));
  }

  /** The chunks on show stay until all their replacements are here. */
  private async reshape(): Promise<void> {
    const [before, lines] = [this.builtLines, this.lines];
    const changed = [...before, ...lines].filter((line) => before.includes(line) !== lines.includes(line));
    const nodes = [...this.tree.built];
    const input = { land: this.land, changed, addresses: nodes.map(addressOf) };
    const isTouched = await jobs.ground.touched(input, this.options);
    const touched = nodes.filter((_, index) => isTouched[index]);
    for (const node of touched) if (node.openness === 0) this.tree.forget(node);
    this.builtLines = lines;
    await this.build(touched.filter((node) => node.openness > 0));
  }

  private async build(nodes: readonly Node[]): Promise<void> {
    const input = { land: this.land, kept: { lines: this.builtLines }, addresses: nodes.map(addressOf) };
    const chunks = await jobs.ground.chunks(input, this.options);
    chunks.forEach((chunk, index) =>
      this.material.writeChunk(this.tree.store(nodes[index], chunk), chunk.vertices),
    );
  }
}

function addressOf({ level, column, row }: Address): Address {
  return { level, column, row };
}

/** Lets the worker start while the terrain is on its way, and survey it while the page mounts. */
export function startGroundEarly(coming: Promise<Landscape>, signal?: AbortSignal): void {
  const surveyed = coming.then(({ field, range }) =>
    jobs.ground.chunks({ land: { field, range }, kept: { lines: [] }, addresses: [] }, { signal }),
  );
  // A failure comes again, and is reported, when the view asks.
  void Promise.allSettled([jobs.ground.grain({}, { signal }), surveyed]);
}
