import type { Address, Chunk } from '@/lib/landscape/ground/chunk';
import type { ChunkTree, Node } from '@/lib/landscape/ground/chunk-tree';
import type { DetailPlan } from '@/lib/landscape/ground/detail-plan';
import type { BuiltLine } from '@/lib/road';
import type { GroundMaterial } from './ground-material';
import type { GroundWorker } from './ground-worker';

/** Chunks in one request: few enough that the next request follows the camera. */
const BATCH = 32;
const MAP_SIDE = 2049;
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
  private lines: readonly BuiltLine[] = [];
  private builtLines = this.lines;
  private batchesUntilMap = BATCHES_BEFORE_MAP;
  private hasFullMap = false;
  private hasJustRedrawn = false;

  constructor(
    private readonly tree: ChunkTree,
    private readonly material: GroundMaterial,
    private readonly link: SupplyLink,
    private readonly worker: GroundWorker,
  ) {
    this.run(async () => {
      const [grain, map] = await worker.textures;
      this.material.setGrain(grain);
      this.material.setMap(map);
    });
  }

  setLines(lines: readonly BuiltLine[]): void {
    this.lines = lines;
    this.wake();
  }

  wake(): void {
    if (!this.isBusy) this.run(() => Promise.resolve());
  }

  close(): void {
    this.worker.close();
    this.link.fail = () => undefined;
  }

  /** After a failure it stays busy, and what has been built stays on show. */
  private run(first: () => Promise<void>): void {
    this.isBusy = true;
    first()
      .then(() => this.catchUp())
      .catch((error: unknown) => this.link.fail(error));
  }

  private async catchUp(): Promise<void> {
    let hasNews = false;
    for (;;) {
      const wasReshaped = this.lines !== this.builtLines;
      if (wasReshaped) await this.reshape();
      const { missing, serial } = this.link.replan();
      const batch = missing.slice(0, this.tree.makeRoom(Math.min(BATCH, missing.length), serial));
      if (!this.hasFullMap && (batch.length === 0 || this.batchesUntilMap-- === 0)) await this.fetchMap();
      else if (batch.length > 0) await this.build(batch);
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

  private async fetchMap(): Promise<void> {
    this.link.redraw();
    this.material.setMap(await this.worker.map(MAP_SIDE));
    this.hasFullMap = true;
  }

  /** The chunks on show stay until all their replacements are here. */
  private async reshape(): Promise<void> {
    const [before, lines] = [this.builtLines, this.lines];
    const changed = [...before, ...lines].filter((line) => before.includes(line) !== lines.includes(line));
    const nodes = [...this.tree.built];
    const isTouched = await this.worker.reshape(lines, changed, nodes.map(addressOf));
    const touched = nodes.filter((_, index) => isTouched[index]);
    for (const node of touched) if (node.openness === 0) this.tree.forget(node);
    await this.build(touched.filter((node) => node.openness > 0));
    this.builtLines = lines;
  }

  private async build(nodes: readonly Node[]): Promise<void> {
    const chunks: Chunk[] = await this.worker.build(nodes.map(addressOf));
    chunks.forEach((chunk, index) =>
      this.material.writeChunk(this.tree.store(nodes[index], chunk), chunk.vertices),
    );
  }
}

function addressOf({ level, column, row }: Address): Address {
  return { level, column, row };
}
