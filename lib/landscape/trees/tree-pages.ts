import { heightRange, type HeightRange } from '../../terrain/height-field';
import { FLOATS_PER_TREE, type Tile } from './tiles';

export const TREES_PER_PAGE = 64;
export const FLOATS_PER_PAGE = TREES_PER_PAGE * FLOATS_PER_TREE;

/** The trees of one tile, and the range of the ground under them. */
export interface Stand extends Tile, HeightRange {
  count: number;
  pages: number[];
  /** It is still drawn, until a new one takes its place. */
  isStale: boolean;
  lastUsed: number;
}

/** Packed trees in one buffer of a fixed size. When it is full, the stands that have been unused longest make room. */
export class TreePages {
  readonly floats: Float32Array<ArrayBuffer>;
  private readonly stands = new Map<number, Stand>();
  private readonly free: number[];
  private now = 0;

  constructor(readonly capacity: number) {
    this.floats = new Float32Array(capacity * FLOATS_PER_PAGE);
    this.free = Array.from({ length: capacity }, (_, page) => capacity - 1 - page);
  }

  get size(): number {
    return this.stands.size;
  }

  /** Stands that are used from now on are safe until the next call. */
  beginFrame(): void {
    this.now++;
  }

  use(tile: Tile): Stand | undefined {
    const stand = this.stands.get(keyOf(tile));
    if (stand) stand.lastUsed = this.now;
    return stand;
  }

  /** Where even that makes too little room, the stand is cut short, which thins it. */
  store(tile: Tile, trees: Float32Array): Stand {
    this.drop(tile);
    const needed = Math.ceil(trees.length / FLOATS_PER_PAGE);
    this.makeRoom(needed);
    const pages = this.free.splice(Math.max(0, this.free.length - needed));
    for (const [index, page] of pages.entries()) {
      this.floats.fill(0, page * FLOATS_PER_PAGE, (page + 1) * FLOATS_PER_PAGE);
      this.floats.set(
        trees.subarray(index * FLOATS_PER_PAGE, (index + 1) * FLOATS_PER_PAGE),
        page * FLOATS_PER_PAGE,
      );
    }
    const count = Math.min(trees.length / FLOATS_PER_TREE, pages.length * TREES_PER_PAGE);
    const heights = trees.filter((_, at) => at % FLOATS_PER_TREE === 2);
    const stand = { ...tile, ...heightRange({ heights }), count, pages, isStale: false, lastUsed: this.now };
    this.stands.set(keyOf(tile), stand);
    return stand;
  }

  outdate(hasChanged: (tile: Tile) => boolean): void {
    for (const stand of this.stands.values()) stand.isStale ||= hasChanged(stand);
  }

  /** Empty stands take no pages, so their number is bounded too. */
  private makeRoom(needed: number): void {
    const hasRoom = (slack: number): boolean =>
      this.free.length >= needed + slack && this.stands.size + slack < this.capacity;
    if (hasRoom(0)) return;
    const unused = [...this.stands.values()].filter(({ lastUsed }) => lastUsed < this.now);
    for (const stand of unused.sort((a, b) => a.lastUsed - b.lastUsed)) {
      // Some slack, so that the next stand need not sort again.
      if (hasRoom(this.capacity / 16)) return;
      this.drop(stand);
    }
  }

  private drop(tile: Tile): void {
    this.free.push(...(this.stands.get(keyOf(tile))?.pages ?? []));
    this.stands.delete(keyOf(tile));
  }
}

function keyOf({ column, row }: Tile): number {
  return column * 2 ** 24 + row;
}
