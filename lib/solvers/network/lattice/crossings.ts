import type { Point, Point3 } from '../../../geometry/point';
import { boxAround, gapBetween, sideOf, TOUCH, type Box } from '../../../geometry/segment';
import { ORIGIN } from '../../../geometry/vector';
import { CROSSING_HEADROOM } from '../../../road';
import type { Lattice } from '../../trace/lattice';
import type { Offset } from '../../trace/neighbourhood';
import type { Link, Step } from './link';

/** A straight move, with x and y in cells and z in metres. */
interface Stretch {
  from: Point3;
  to: Point3;
  isSpan: boolean;
}

/** The nodes at the two ends of a move. */
export type Move = readonly [number, number];

/** Knows which moves would cross, touch or run along the links that are laid. They may share a node. */
export class Crossings {
  /** Moves that a search must do without for now, either way. */
  readonly forbidden: Move[] = [];
  /** At `node * moves + move`, how many stretches bar that road move. */
  private readonly bars: Uint8Array;
  private readonly laid = new Map<Link, { box: Box; stretches: Stretch[] }>();
  /** By the shift of a stretch: the road moves that meet it in plan, as places in `bars` from its start. */
  private readonly patterns = new Map<string, Int32Array>();
  private readonly loops = new WeakMap<Link, ReadonlySet<number>>();

  constructor(
    private readonly lattice: Lattice,
    private readonly roadMoves: readonly Offset[],
  ) {
    this.bars = new Uint8Array(lattice.size * roadMoves.length);
  }

  lay(link: Link): void {
    const stretches = this.stretchesOf(link.steps);
    const box = boxAround([stretches[0].from, ...stretches.map(({ to }) => to)], 0);
    this.laid.set(link, { box, stretches });
    this.count(link, 1);
  }

  lift(link: Link): void {
    this.laid.delete(link);
    this.count(link, -1);
  }

  allowsLink({ steps }: Link): boolean {
    return this.stretchesOf(steps).every((stretch) => this.allows(stretch));
  }

  /** Two moves by which two of the links meet anywhere but at their ends. Empty if there are none. */
  conflictAmong(links: readonly Link[]): Move[] {
    if (links.length < 2) return [];
    const moves = links.map(({ steps }) =>
      this.stretchesOf(steps).map((stretch, at) => ({
        stretch,
        nodes: [steps[at].node, steps[at + 1].node] as const,
        isLast: at + 2 === steps.length,
      })),
    );
    for (const [index, own] of moves.entries()) {
      for (const b of moves.slice(index + 1).flat()) {
        const a = own.find(
          ({ stretch, nodes }) => clash(stretch, b.stretch) || (!b.isLast && nodes[1] === b.nodes[1]),
        );
        if (a) return [b.nodes, a.nodes];
      }
    }
    return [];
  }

  /** The nodes between two moves of a link that meet. Split at one of them, its halves would meet with no junction. */
  loopNodesOf(link: Link): ReadonlySet<number> {
    const known = this.loops.get(link);
    if (known) return known;
    const { steps } = link;
    const stretches = this.stretchesOf(steps);
    const nodes = new Set<number>();
    for (let last = 1; last < stretches.length; last++) {
      for (let first = 0; first < last; first++) {
        const isLoop = steps[first].node === steps[last + 1].node || clash(stretches[first], stretches[last]);
        if (!isLoop) continue;
        for (const { node } of steps.slice(first + 1, last + 1)) nodes.add(node);
        break;
      }
    }
    this.loops.set(link, nodes);
    return nodes;
  }

  /** `way` is the edge's, as the graph numbers them. */
  allowsEdge(from: number, to: number, way: number): boolean {
    const roadWays = this.roadMoves.length;
    if (this.forbidden.length > 0 && this.isForbidden(from, to)) return false;
    return way < roadWays
      ? this.bars[from * roadWays + way] === 0
      : this.allows(this.stretch(from, to, true));
  }

  private isForbidden(from: number, to: number): boolean {
    return this.forbidden.some((move) => move.includes(from) && move.includes(to));
  }

  private allows(stretch: Stretch): boolean {
    const own = boxAround([stretch.from, stretch.to], 0);
    for (const { box, stretches } of this.laid.values()) {
      const isNear =
        box.west <= own.east && box.east >= own.west && box.south <= own.north && box.north >= own.south;
      if (isNear && stretches.some((other) => clash(stretch, other))) return false;
    }
    return true;
  }

  private count({ steps }: Link, change: number): void {
    const { lattice, roadMoves, bars } = this;
    for (let index = 1; index < steps.length; index++) {
      const [from, { node: to, kind }] = [steps[index - 1].node, steps[index]];
      const span = kind === 'road' ? undefined : this.stretch(from, to, true);
      for (const place of this.patternOf(lattice.offsetBetween(from, to))) {
        const at = from * roadMoves.length + place;
        if (!span || clash(span, this.roadAt(at))) bars[at] += change;
      }
    }
  }

  private patternOf({ dx, dy }: Offset): Int32Array {
    const key = `${dx} ${dy}`;
    const known = this.patterns.get(key);
    if (known) return known;
    const end = { x: dx, y: dy };
    const places: number[] = [];
    this.roadMoves.forEach((move, index) => {
      const [west, east] = [Math.min(0, dx) - Math.max(0, move.dx), Math.max(0, dx) - Math.min(0, move.dx)];
      const [south, north] = [Math.min(0, dy) - Math.max(0, move.dy), Math.max(0, dy) - Math.min(0, move.dy)];
      for (let y = south; y <= north; y++) {
        for (let x = west; x <= east; x++) {
          if (!meetInPlan(ORIGIN, end, { x, y }, { x: x + move.dx, y: y + move.dy })) continue;
          places.push(this.lattice.shiftOf({ dx: x, dy: y }) * this.roadMoves.length + index);
        }
      }
    });
    const pattern = Int32Array.from(places);
    this.patterns.set(key, pattern);
    return pattern;
  }

  private roadAt(place: number): Stretch {
    const { lattice, roadMoves } = this;
    const from = Math.floor(place / roadMoves.length);
    return this.stretch(from, from + lattice.shiftOf(roadMoves[place % roadMoves.length]), false);
  }

  private stretchesOf(steps: readonly Step[]): Stretch[] {
    return steps
      .slice(1)
      .map(({ node, kind }, index) => this.stretch(steps[index].node, node, kind !== 'road'));
  }

  private stretch(from: number, to: number, isSpan: boolean): Stretch {
    return { from: this.cellOf(from), to: this.cellOf(to), isSpan };
  }

  private cellOf(node: number): Point3 {
    const { lattice } = this;
    return { x: lattice.columnOf(node), y: lattice.rowOf(node), z: lattice.heights[node] };
  }
}

function clash(a: Stretch, b: Stretch): boolean {
  if (!meetInPlan(a.from, a.to, b.from, b.to)) return false;
  if (!a.isSpan && !b.isSpan) return true;
  // Parallel stretches have no one crossing, and the NaN counts as too low.
  return !(Math.abs(heightOnCrossing(a, b) - heightOnCrossing(b, a)) >= CROSSING_HEADROOM);
}

function heightOnCrossing({ from, to }: Stretch, other: Stretch): number {
  const before = sideOf(other.from, other.to, from);
  return from.z + ((to.z - from.z) * before) / (before - sideOf(other.from, other.to, to));
}

/** Whether ab and cd have more in common than one end. */
function meetInPlan(a: Point, b: Point, c: Point, d: Point): boolean {
  if (sideOf(a, b, c) * sideOf(a, b, d) > 0 || sideOf(c, d, a) * sideOf(c, d, b) > 0) return false;
  if (isSame(a, c)) return leaveTogether(a, b, d);
  if (isSame(a, d)) return leaveTogether(a, b, c);
  if (isSame(b, c)) return leaveTogether(b, a, d);
  if (isSame(b, d)) return leaveTogether(b, a, c);
  return gapBetween(a, b, c, d) < TOUCH;
}

function leaveTogether(from: Point, a: Point, b: Point): boolean {
  return sideOf(from, a, b) === 0 && (a.x - from.x) * (b.x - from.x) + (a.y - from.y) * (b.y - from.y) > 0;
}

function isSame(a: Point, b: Point): boolean {
  return a.x === b.x && a.y === b.y;
}
