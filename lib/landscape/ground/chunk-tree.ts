import type { Grid } from '../../terrain/height-field';
import { isOnTerrain, rootLevelOf, type Address, type Chunk, type Quarter } from './chunk';

/** A square of the quadtree. It is drawn as a quarter of its parent's chunk until it opens into its own. */
export interface Node extends Quarter {
  parent?: Node;
  /** Where its chunk is kept, and that chunk's quarters. Both are absent until it is built. */
  slot?: number;
  children?: Node[];
  /** 0 while it is closed, and then how far its chunk has morphed from the parent's shape to its own. */
  openness: number;
  /** How many open nodes need this one to stay fully open. */
  dependants: number;
  /** As the last plan that reached it found it. */
  isSeen: boolean;
  pixels: number;
  /** The serial numbers of the last plans that wanted it open, and that had any use for it. */
  wantedIn: number;
  usedIn: number;
}

/** Columns and rows at one level are fewer than this. */
const KEY_SPAN = 2 ** 23;

/** The chunks that are built, in a fixed number of slots. The least recently used make room for new ones. */
export class ChunkTree {
  readonly root: Node;
  readonly built = new Set<Node>();
  private readonly nodes = new Map<number, Node>();
  private readonly freeSlots: number[];

  constructor(
    readonly grid: Grid,
    readonly capacity: number,
  ) {
    this.freeSlots = Array.from({ length: capacity }, (_, slot) => capacity - 1 - slot);
    const bounds = { west: 0, south: 0, east: 0, north: 0, low: 0, high: 0 };
    const address = { level: rootLevelOf(grid), column: 0, row: 0 };
    this.root = this.addNode({ ...address, bounds, error: Infinity, isHole: false, isOnRim: true });
  }

  nodeAt(level: number, column: number, row: number): Node | undefined {
    return this.nodes.get(keyOf(level, column, row));
  }

  /**
   * The parents of a node's eight neighbours. With those fully open, nothing that touches it is more than one level
   * coarser. Ask only once its own parent is open or planned: then they all exist.
   */
  supportsOf({ parent, level, column, row }: Node): Node[] {
    if (!parent) return [];
    const [east, north] = [column % 2 ? 1 : -1, row % 2 ? 1 : -1];
    return [
      parent,
      this.nodeAt(level + 1, parent.column + east, parent.row),
      this.nodeAt(level + 1, parent.column, parent.row + north),
      this.nodeAt(level + 1, parent.column + east, parent.row + north),
    ].filter((node) => node !== undefined);
  }

  /** Of the node so many steps away. Beyond the terrain there is nothing to match, which counts as open. */
  opennessBeside({ level, column, row }: Address, east: number, north: number): number {
    if (!isOnTerrain(this.grid, level, column + east, row + north)) return 1;
    return this.nodeAt(level, column + east, row + north)?.openness ?? 0;
  }

  /** Frees slots that the plan of that serial number has no use for. Returns how many of `count` are free. */
  makeRoom(count: number, serial: number): number {
    if (this.freeSlots.length < count) {
      const idle = [...this.built].filter((node) => node.openness === 0 && node.usedIn < serial);
      for (const node of idle.sort((a, b) => a.usedIn - b.usedIn || a.level - b.level)) {
        if (this.freeSlots.length >= count) break;
        this.forget(node);
      }
    }
    return Math.min(count, this.freeSlots.length);
  }

  /** Takes in a chunk, new or built again, and returns its slot. */
  store(node: Node, { quarters }: Chunk): number {
    node.slot ??= this.freeSlots.pop();
    if (node.slot === undefined) throw new Error('There is no room for another chunk of terrain.');
    this.built.add(node);
    node.children = quarters.map((quarter, index) =>
      node.children ? Object.assign(node.children[index], quarter) : this.addNode(quarter, node),
    );
    return node.slot;
  }

  /** Gives up the chunk of a closed node, and all below it. */
  forget(node: Node): void {
    if (node.slot === undefined) return;
    for (const child of node.children ?? []) {
      this.forget(child);
      this.nodes.delete(keyOf(child.level, child.column, child.row));
    }
    this.freeSlots.push(node.slot);
    this.built.delete(node);
    node.slot = node.children = undefined;
  }

  private addNode({ level, column, row, bounds, error, isHole, isOnRim }: Quarter, parent?: Node): Node {
    const node: Node = {
      level,
      column,
      row,
      bounds,
      error,
      isHole,
      isOnRim,
      parent,
      slot: undefined,
      children: undefined,
      openness: 0,
      dependants: 0,
      isSeen: false,
      pixels: Infinity,
      wantedIn: 0,
      usedIn: 0,
    };
    this.nodes.set(keyOf(level, column, row), node);
    return node;
  }
}

function keyOf(level: number, column: number, row: number): number {
  return (level * KEY_SPAN + row) * KEY_SPAN + column;
}
