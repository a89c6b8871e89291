import { distance, toMillimetre, type Point } from '../../../geometry/point';
import { heightAt, type HeightField } from '../../../terrain/height-field';
import type { NetworkNode } from '../problem';

/** Two nodes, by their places, that a road is to join. */
export interface Pair {
  from: number;
  to: number;
}

/** Metres. Stored networks are rounded to less than this. */
const SAME_SPOT = 0.01;

/** The nodes of a design network, on the ground. Not all of them will have a branch. */
export class Places {
  readonly nodes: NetworkNode[] = [];

  constructor(private readonly field: HeightField) {}

  add(point: Point, kind: NetworkNode['kind'], index?: number): number {
    const { x, y } = kind === 'site' ? point : toMillimetre(point);
    return this.nodes.push({ x, y, z: heightAt(this.field, x, y), kind, index }) - 1;
  }

  /** The first node at a point. */
  find(point: Point): number | undefined {
    const place = this.nodes.findIndex((node) => distance(node, point) < SAME_SPOT);
    return place < 0 ? undefined : place;
  }

  findOrAdd(point: Point, kind: NetworkNode['kind'], index?: number): number {
    return this.find(point) ?? this.add(point, kind, index);
  }

  gap({ from, to }: Pair): number {
    return distance(this.nodes[from], this.nodes[to]);
  }
}

export function isSamePair(a: Pair, b: Pair): boolean {
  return (a.from === b.from && a.to === b.to) || (a.from === b.to && a.to === b.from);
}
