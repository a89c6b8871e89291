import type { Point3 } from '../../geometry/point';
import { MinHeap } from '../../solvers';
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
/** Ground out of viewer is kept this much coarser, ready for the camera to turn. */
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
export function planDetail(
  tree: ChunkTree,
  viewer: Viewer,
  limits: DetailLimits,
  serial: number,
): DetailPlan {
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

export function lookAt(node: Node, viewer: Viewer): void {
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
