// The ground's level of detail: which chunks a frame should have, and how it morphs towards them.
import type { Point3 } from '../../geometry/point';
import { MinHeap } from '../../queue/min-heap';
import { finestLevelOf, QUARTER_CELLS, type Bounds } from './chunk';
import type { ChunkTree, Node } from './chunk-tree';

export interface Viewer {
  eye: Point3;
  /** The pixels that a metre covers, a metre away. */
  focalLength: number;
  sees(bounds: Bounds): boolean;
}

export interface DetailLimits {
  triangles: number;
  /** An error on screen below this is not worth more triangles. */
  pixels: number;
}

export interface DetailPlan {
  serial: number;
  /** The nodes that should be open, each after its supports. */
  open: Node[];
  /** Those that should be built, the most urgent first. */
  missing: Node[];
  /** The error on screen, in pixels, that the budget allowed. */
  threshold: number;
}

/** Its cells, and the slivers that seal its four edges. */
export const QUARTER_TRIANGLES = 2 * QUARTER_CELLS ** 2 + 2 * QUARTER_CELLS;
const SIDES_TRIANGLES = 8 * QUARTER_CELLS;
/** Ground out of view is kept this much coarser, ready for the camera to turn. */
const UNSEEN_WEIGHT = 1 / 6;
/** An open node must fall this far below the threshold before it closes, so that none flickers. */
const HYSTERESIS = 1.2;
/** The rest of the slots hold chunks that are closing, or that may be wanted again. */
const PLANNED_SLOTS = 0.6;

/** What it costs to draw a closed node. */
export function trianglesOf({ isSeen, isOnRim }: Node): number {
  return isSeen ? QUARTER_TRIANGLES + (isOnRim ? SIDES_TRIANGLES : 0) : 0;
}

/** Opens the node with the worst error on screen, again and again, until the budget is spent. */
function planDetail(tree: ChunkTree, viewer: Viewer, limits: DetailLimits, serial: number): DetailPlan {
  const plan: DetailPlan = { serial, open: [], missing: [], threshold: limits.pixels };
  const finest = finestLevelOf(tree.grid);
  const candidates = [tree.root];
  const worstFirst = new MinHeap();
  worstFirst.push(-Infinity, 0);
  let triangles = 0;
  let slots = 0;

  /** The node and those of its supports, near or far, that are not yet planned. */
  const gather = (node: Node, group: Node[]): Node[] => {
    if (node.wantedIn === serial || group.includes(node)) return group;
    for (const support of tree.supportsOf(node)) gather(support, group);
    group.push(node);
    return group;
  };

  while (worstFirst.size > 0) {
    const urgency = -worstFirst.leastKey;
    const group = gather(candidates[worstFirst.pop()], []);
    const uncounted = group.filter((node) => node.usedIn !== serial);
    for (const node of uncounted) triangles += costOfOpening(node, viewer);
    slots += uncounted.length;
    if (plan.open.length > 0 && (triangles > limits.triangles || slots > PLANNED_SLOTS * tree.capacity)) {
      plan.threshold = urgency;
      break;
    }
    for (const node of uncounted) {
      node.usedIn = serial;
      if (!node.children) plan.missing.push(node);
    }
    if (group.some((node) => !node.children)) continue;
    for (const node of group) {
      node.wantedIn = serial;
      plan.open.push(node);
      for (const child of node.children ?? []) {
        const weighted =
          child.pixels * (child.isSeen ? 1 : UNSEEN_WEIGHT) * (child.openness ? HYSTERESIS : 1);
        if (child.level >= finest && weighted > limits.pixels)
          worstFirst.push(-weighted, candidates.push(child) - 1);
      }
    }
  }
  return plan;
}

function lookAt(node: Node, viewer: Viewer): void {
  const { west, south, east, north, low, high } = node.bounds;
  const { x, y, z } = viewer.eye;
  const distance = Math.sqrt(
    Math.max(0, west - x, x - east) ** 2 +
      Math.max(0, south - y, y - north) ** 2 +
      Math.max(0, low - z, z - high) ** 2,
  );
  node.isSeen = !node.isHole && viewer.sees(node.bounds);
  node.pixels = (node.error * viewer.focalLength) / Math.max(1, distance);
}

/** Never negative, so that a plan carried out in part is within the budget too. */
function costOfOpening(node: Node, viewer: Viewer): number {
  if (!node.children) return 3 * trianglesOf(node);
  let triangles = 0;
  for (const child of node.children) {
    lookAt(child, viewer);
    triangles += trianglesOf(child);
  }
  return Math.max(0, triangles - trianglesOf(node));
}

/** A quarter to draw. */
export interface Piece {
  node: Node;
  /** Of the chunk that it is a quarter of. */
  slot: number;
  /** The openness inside it, on the chunk's east or west edge, on its north or south edge, and at their corner. */
  morph: [number, number, number, number];
}

const MORPH_SECONDS = 0.3;
/** The rest of the budget is for chunks that are still closing. */
const PLANNED_TRIANGLES = 0.9;
/** Ground this many times worse than the threshold is new to the view, and has no shape yet worth morphing from. */
const SKIP_MORPH = 3;

/** Moves the tree towards the plan for each frame, by morphing, and says what to draw. */
export class Detail {
  plan: DetailPlan = { serial: 0, open: [], missing: [], threshold: Infinity };
  /** Whether another frame would differ, though nothing else changed. */
  isMorphing = false;
  private readonly supports = new Map<Node, Node[]>();

  constructor(private readonly tree: ChunkTree) {}

  replan(viewer: Viewer, { triangles, pixels }: DetailLimits): void {
    const limits = { triangles: PLANNED_TRIANGLES * triangles, pixels };
    this.plan = planDetail(this.tree, viewer, limits, this.plan.serial + 1);
  }

  /** The pieces come nearest first, so that hidden ground is not shaded. */
  advance(viewer: Viewer, limits: DetailLimits, seconds: number): Piece[] {
    this.replan(viewer, limits);
    const step = seconds / MORPH_SECONDS;
    this.isMorphing = false;
    for (const node of this.plan.open) this.open(node, step);
    this.closeUnwanted(step);
    const pieces = this.piecesIn(viewer);
    if (pieces.reduce((sum, { node }) => sum + trianglesOf(node), 0) <= limits.triangles) return pieces;
    this.closeUnwanted(1);
    return this.piecesIn(viewer);
  }

  private open(node: Node, step: number): void {
    if (node.openness === 1) return;
    if (node.openness === 0) {
      const supports = this.tree.supportsOf(node);
      if (supports.some(({ openness }) => openness < 1)) return;
      for (const support of supports) support.dependants++;
      this.supports.set(node, supports);
    }
    const isSudden = !node.isSeen || node.pixels > SKIP_MORPH * this.plan.threshold;
    node.openness = isSudden ? 1 : Math.min(1, node.openness + Math.max(step, Number.EPSILON));
    this.isMorphing ||= node.openness < 1;
  }

  private closeUnwanted(step: number): void {
    const unwanted = [...this.supports.keys()].filter((node) => node.wantedIn !== this.plan.serial);
    for (const node of unwanted.sort((a, b) => a.level - b.level)) {
      if (node.dependants > 0) continue;
      const isSudden = !node.isSeen || SKIP_MORPH * node.pixels < this.plan.threshold;
      node.openness = isSudden ? 0 : Math.max(0, node.openness - step);
      this.isMorphing ||= node.openness > 0;
      if (node.openness > 0) continue;
      for (const support of this.supports.get(node) ?? []) support.dependants--;
      this.supports.delete(node);
    }
  }

  private piecesIn(viewer: Viewer): Piece[] {
    const pieces: Piece[] = [];
    const gapTo = ({ bounds }: Node): number =>
      Math.abs(bounds.west + bounds.east - 2 * viewer.eye.x) +
      Math.abs(bounds.south + bounds.north - 2 * viewer.eye.y);
    const visit = (chunk: Node): void => {
      const { children, slot } = chunk;
      if (!children || slot === undefined) return;
      for (const node of [...children].sort((a, b) => gapTo(a) - gapTo(b))) {
        if (chunk.usedIn !== this.plan.serial) lookAt(node, viewer);
        if (node.openness > 0) visit(node);
        else if (node.isSeen) pieces.push({ node, slot, morph: this.morphOf(chunk, node) });
      }
    };
    visit(this.tree.root);
    return pieces;
  }

  /** A shared edge or corner is only as open as the least open chunk that meets there, so all agree on it. */
  private morphOf(chunk: Node, { column, row }: Node): Piece['morph'] {
    const [east, north] = [column % 2 ? 1 : -1, row % 2 ? 1 : -1];
    const eastOrWest = Math.min(chunk.openness, this.tree.opennessBeside(chunk, east, 0));
    const northOrSouth = Math.min(chunk.openness, this.tree.opennessBeside(chunk, 0, north));
    const corner = Math.min(eastOrWest, northOrSouth, this.tree.opennessBeside(chunk, east, north));
    return [chunk.openness, eastOrWest, northOrSouth, corner];
  }
}
