import { between, distance, type Point } from '../../../geometry/point';
import { gapToSegment, nearestShare } from '../../../geometry/segment';
import { covers, heightAt, type HeightField } from '../../../terrain/height-field';
import type { Position } from '../../../land';
import type { Lattice } from '../../trace/lattice';
import { DisjointSets } from '../disjoint-sets';
import { startAt, type Link } from './link';

/** Short links have small boxes, which most tests for a crossing never open. */
const STEPS_PER_LINK = 32;
const SAMPLES_PER_CELL = 4;

/** The roads that are there already, on the lattice. Those that share a node make one group. */
export class ExistingRoads {
  /** For each node, its group's number from 1, or 0. */
  readonly groupAt: Int32Array;
  /** The nodes of each group, by its number. */
  readonly groups: number[][] = [[]];
  /** Their lines, for new roads to keep off. */
  readonly links: Link[] = [];
  /** For each node on a road, that road's place in the problem. */
  private readonly roadAt = new Map<number, number>();

  constructor(
    private readonly roads: readonly (readonly Position[])[],
    private readonly field: HeightField,
    private readonly lattice: Lattice,
  ) {
    const touching = new DisjointSets();
    roads.forEach((road, index) => {
      const chain = this.chainOf(road);
      for (const node of chain) {
        touching.merge(index, this.roadAt.get(node) ?? index);
        if (!this.roadAt.has(node)) this.roadAt.set(node, index);
      }
      this.addLinks(chain);
    });

    this.groupAt = new Int32Array(lattice.size);
    const numbers = new Map<number, number>();
    for (const [node, road] of this.roadAt) {
      const group = numbers.get(touching.find(road)) ?? this.groups.push([]) - 1;
      numbers.set(touching.find(road), group);
      this.groups[group].push(node);
      this.groupAt[node] = group;
    }
  }

  /** The road that a node of a group stands for, and the nearest point on it to the node, or to `near`. */
  footOf(node: number, near: Point = this.lattice.pointOf(node)): Point & { road: number } {
    const road = this.roadAt.get(node) ?? 0;
    const [a, b] = segmentsOf(this.roads[road]).reduce((best, next) =>
      gapToSegment(...next, near) < gapToSegment(...best, near) ? next : best,
    );
    return { ...between(a, b, nearestShare(a, b, near.x, near.y)), road };
  }

  /** Each node is beside the last, east, west, north or south, except where the road leaves the known ground. */
  private chainOf(road: readonly Position[]): number[] {
    const { lattice } = this;
    const chain: number[] = [];
    for (const point of pointsOnGround(road, this.field, lattice.spacing / SAMPLES_PER_CELL)) {
      const [node, last] = [lattice.nearestNode(point), chain.at(-1)];
      if (node === last) continue;
      // Two diagonal chains could cross without sharing a node.
      const { dx, dy } = lattice.offsetBetween(last ?? node, node);
      if (Math.abs(dx * dy) === 1) chain.push(node - dx);
      chain.push(node);
    }
    return chain.filter((node) => !Number.isNaN(lattice.heights[node]));
  }

  private addLinks(chain: readonly number[]): void {
    let first = 0;
    for (let next = 1; next <= chain.length; next++) {
      const isBroken =
        next === chain.length || this.lattice.distance(chain[next - 1], chain[next]) > this.lattice.spacing;
      if (!isBroken && next - first <= STEPS_PER_LINK) continue;
      if (next - first > 1)
        this.links.push({ steps: chain.slice(first, next).map(startAt), cost: 0, isKept: true });
      first = isBroken ? next : next - 1;
    }
  }
}

/** Points along a road, at most `apart` metres from one to the next, wherever the terrain has a height. */
export function* pointsOnGround(
  road: readonly Position[],
  field: HeightField,
  apart: number,
): Generator<Point> {
  for (const [a, b] of segmentsOf(road)) {
    const parts = Math.max(1, Math.ceil(distance(a, b) / apart));
    for (let part = 0; part <= parts; part++) {
      const { x, y } = between(a, b, part / parts);
      if (covers(field, x, y) && !Number.isNaN(heightAt(field, x, y))) yield { x, y };
    }
  }
}

function segmentsOf(road: readonly Position[]): [Point, Point][] {
  const points = road.map(([x, y]) => ({ x, y }));
  return points.slice(1).map((end, index) => [points[index], end]);
}
