import type { ChunkTree, Node } from './chunk-tree';
import {
  lookAt,
  planDetail,
  trianglesOf,
  type DetailLimits,
  type DetailPlan,
  type Viewer,
} from './detail-plan';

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
