// The trace model written a second time, as plainly as possible. It shares only types with the solver.
import type { Footprint, Land, Position, StretchKind, Zone } from '../lib/land';
import type { RoutePoint } from '../lib/road';
import type { TraceProblem, TraceSettings } from '../lib/solvers';

const SLACK = 1e-9;
const ON_BOUNDARY = 1e-7;

const mix = (a: Position, b: Position, t: number): Position => [
  a[0] + (b[0] - a[0]) * t,
  a[1] + (b[1] - a[1]) * t,
];
const gap = (a: Position, b: Position) => Math.hypot(b[0] - a[0], b[1] - a[1]);
const pairs = <T>(list: readonly T[]) => list.slice(1).map((item, i): [T, T] => [list[i], item]);

function ground({ field }: Land, [x, y]: Position): number {
  const [u, v] = [(x - field.west) / field.spacing, (y - field.south) / field.spacing];
  const i = Math.max(0, Math.min(field.columns - 2, Math.floor(u)));
  const j = Math.max(0, Math.min(field.rows - 2, Math.floor(v)));
  const at = (di: number, dj: number) => field.heights[(j + dj) * field.columns + i + di];
  const [s, t] = [u - i, v - j];
  return (at(0, 0) * (1 - s) + at(1, 0) * s) * (1 - t) + (at(0, 1) * (1 - s) + at(1, 1) * s) * t;
}

/** The stretches between the given fractions of a segment. */
function pieces(cuts: number[]): [number, number][] {
  return pairs([0, ...cuts.filter((t) => t > 0 && t < 1).sort((s, t) => s - t), 1]).filter(
    ([s, t]) => t - s > SLACK,
  );
}

/** NaN over a hole. In each terrain cell, it fits a parabola through three heights. */
function lowestAlong(land: Land, a: Position, b: Position): number {
  const { west, south, spacing } = land.field;
  const cuts: number[] = [];
  for (const [axis, origin] of [west, south].entries()) {
    const [from, to] = [(a[axis] - origin) / spacing, (b[axis] - origin) / spacing];
    for (let line = Math.ceil(Math.min(from, to)); line < Math.max(from, to); line++)
      cuts.push((line - from) / (to - from));
  }
  const lows = pieces(cuts).map(([s, t]) => {
    const [before, middle, after] = [0.25, 0.5, 0.75].map((k) => ground(land, mix(a, b, s + (t - s) * k)));
    const [slope, bend] = [(after - before) / 2, (after + before) / 2 - middle];
    const at = (k: number) => middle + slope * k + bend * k * k;
    return Math.min(
      at(-2),
      at(2),
      bend > 0 && Math.abs(slope) < 4 * bend ? at(-slope / (2 * bend)) : Infinity,
    );
  });
  return Math.min(...lows);
}

function distanceToEdge(p: Position, [c, d]: [Position, Position]): number {
  const t = ((p[0] - c[0]) * (d[0] - c[0]) + (p[1] - c[1]) * (d[1] - c[1])) / gap(c, d) ** 2 || 0;
  return gap(p, mix(c, d, Math.max(0, Math.min(1, t))));
}

function edgesOf({ geometry }: Zone): [Position, Position][] {
  return geometry.type === 'Polygon' ? geometry.coordinates.flatMap(pairs) : pairs(geometry.coordinates);
}

function contains(zone: Zone, p: Position): boolean {
  const edges = edgesOf(zone);
  const radius = zone.geometry.type === 'Polygon' ? 0 : (zone.width ?? 0) / 2;
  if (edges.some((edge) => distanceToEdge(p, edge) <= radius + ON_BOUNDARY)) return true;
  const crossed = edges.filter(
    ([c, d]) => c[0] > p[0] !== d[0] > p[0] && mix(c, d, (p[0] - c[0]) / (d[0] - c[0]))[1] > p[1],
  );
  return zone.geometry.type === 'Polygon' && crossed.length % 2 === 1;
}

/** Every fraction of the segment at which it might enter or leave the zone. */
function zoneCuts(zone: Zone, a: Position, b: Position): number[] {
  const radius = zone.geometry.type === 'Polygon' ? 0 : (zone.width ?? 0) / 2;
  const [dx, dy, length] = [b[0] - a[0], b[1] - a[1], gap(a, b)];
  return edgesOf(zone).flatMap(([c, d]) => {
    const side = (p: Position) => ((d[0] - c[0]) * (p[1] - c[1]) - (d[1] - c[1]) * (p[0] - c[0])) / gap(c, d);
    // A shallow crossing stays within ON_BOUNDARY of a side for micrometres, which a high price makes count.
    const offsets = [radius, radius + ON_BOUNDARY].flatMap((offset) => [-offset, offset]);
    const sides = offsets.map((offset) => (offset - side(a)) / (side(b) - side(a)));
    const caps = [c, d].flatMap((centre) => {
      const t = ((centre[0] - a[0]) * dx + (centre[1] - a[1]) * dy) / length ** 2;
      const half = Math.sqrt(radius ** 2 - gap(centre, mix(a, b, t)) ** 2) / length;
      return [t - half, t, t + half];
    });
    return [...sides, ...caps].filter((t) => t > 0 && t < 1);
  });
}

function isFarFrom({ geometry, width = 0 }: Zone, a: Position, b: Position): boolean {
  const corners =
    geometry.type === 'Polygon'
      ? geometry.coordinates[0].concat(...geometry.coordinates.slice(1))
      : geometry.coordinates;
  const margin = width + 1;
  return [0, 1].some(
    (axis) =>
      corners.every((corner) => corner[axis] > Math.max(a[axis], b[axis]) + margin) ||
      corners.every((corner) => corner[axis] < Math.min(a[axis], b[axis]) - margin),
  );
}

function zoneCost(zone: Zone, a: Position, b: Position, kind: StretchKind): number {
  if (kind === 'tunnel' || (kind === 'bridge' && zone.rule === 'water')) return 0;
  if (isFarFrom(zone, a, b)) return 0;
  const cuts = zoneCuts(zone, a, b);
  const inside = pieces(cuts).filter(([s, t]) => contains(zone, mix(a, b, (s + t) / 2)));
  if (zone.rule === 'cost')
    return inside.reduce((sum, [s, t]) => sum + (t - s) * gap(a, b) * (zone.price ?? 0), 0);
  return inside.length > 0 || [0, 1, ...cuts].some((t) => contains(zone, mix(a, b, t))) ? Infinity : 0;
}

/** A building reaches 3 m past its walls. A move pays half to enter it, and half to leave. */
function shareTaken(footprint: Footprint, a: Position, b: Position): number {
  const ring = [...footprint, footprint[0]].map(({ x, y }): Position => [x, y]);
  const parts: Zone[] = [
    { name: '', rule: 'avoid', width: 6, geometry: { type: 'LineString', coordinates: ring } },
    { name: '', rule: 'avoid', geometry: { type: 'Polygon', coordinates: [ring] } },
  ];
  if (parts.every((part) => zoneCost(part, a, b, 'road') === 0)) return 0;
  return [a, b].filter((end) => !parts.some((part) => contains(part, end))).length / 2;
}

function isRoadMove({ neighbourhood, reach }: TraceSettings, dx: number, dy: number): boolean {
  const longer = Math.max(Math.abs(dx), Math.abs(dy));
  if (longer === 0 || longer > reach) return false;
  if (neighbourhood === 'four') return Math.abs(dx) + Math.abs(dy) === 1;
  if (neighbourhood === 'farthest') return longer === reach;
  for (let k = 2; k <= reach; k++)
    if (neighbourhood === 'nearestUnique' && dx % k === 0 && dy % k === 0) return false;
  return true;
}

function angleBetween(a: number, b: number): number {
  const angle = Math.min(Math.abs(a - b), 2 * Math.PI - Math.abs(a - b));
  return angle < 1e-12 ? 0 : angle;
}

const bearing = (dx: number, dy: number) => (Math.atan2(dy, dx) + 2 * Math.PI) % (2 * Math.PI);

/** A skew heap, cheapest first. */
class Heap<Item extends { cost: number }> {
  private root?: Tree<Item>;

  push(item: Item): void {
    this.root = merge(this.root, { item, left: undefined, right: undefined });
  }

  pop(): Item | undefined {
    const top = this.root;
    this.root = merge(top?.left, top?.right);
    return top?.item;
  }
}

interface Tree<Item> {
  item: Item;
  left?: Tree<Item>;
  right?: Tree<Item>;
}

function merge<Item extends { cost: number }>(a?: Tree<Item>, b?: Tree<Item>): Tree<Item> | undefined {
  if (!a || !b) return a ?? b;
  if (b.item.cost < a.item.cost) return merge(b, a);
  const { left } = a;
  a.left = merge(a.right, b);
  a.right = left;
  return a;
}

const NO_HEADING = -1;

interface Move {
  to: number;
  kind: StretchKind;
  heading: number;
  cost: number;
}

export class Oracle {
  readonly columns: number;
  readonly rows: number;
  /** The waypoints' nodes. */
  readonly stops: number[];
  private readonly directions: number[] = [];
  private readonly isHazardous: boolean;
  private readonly moves = new Map<number, Move[]>();

  constructor(
    private readonly problem: TraceProblem,
    private readonly cellSize: number,
    /** Of people, from 0 to 1. Needed only with a `peopleWeight`. */
    private readonly nearness: (place: Position) => number = () => NaN,
  ) {
    const { field } = problem.land;
    const { reach } = problem.settings;
    this.columns = Math.floor(((field.columns - 1) * field.spacing) / cellSize) + 1;
    this.rows = Math.floor(((field.rows - 1) * field.spacing) / cellSize) + 1;
    this.isHazardous = problem.land.waterLevel !== undefined || field.heights.includes(NaN);
    this.stops = problem.waypoints.map((point) => this.nodeNear(point));
    for (let dx = -reach; dx <= reach; dx++) {
      for (let dy = -reach; dy <= reach; dy++) {
        if (isRoadMove(problem.settings, dx, dy)) this.directions.push(bearing(dx, dy));
      }
    }
    this.directions.sort((a, b) => a - b);
  }

  nodeNear({ x, y }: { x: number; y: number }): number {
    const { west, south } = this.problem.land.field;
    const column = Math.min(this.columns - 1, Math.floor((x - west) / this.cellSize + 0.5));
    return Math.min(this.rows - 1, Math.floor((y - south) / this.cellSize + 0.5)) * this.columns + column;
  }

  /** Dijkstra's search through the stops. Infinity where there is no route. */
  optimum(stops = this.stops): number {
    const passed = (next: number, node: number): number =>
      stops[next] === node ? passed(next + 1, node) : next;
    const open = new Heap<{ cost: number; node: number; heading: number; next: number }>();
    open.push({ cost: 0, node: stops[0], heading: NO_HEADING, next: passed(0, stops[0]) });
    const [nodes, headings] = [this.columns * this.rows, this.directions.length];
    const indexOf = (next: number, node: number, heading: number) =>
      (next * nodes + node) * headings + heading;
    const best = new Float64Array((stops.length + 1) * nodes * headings).fill(Infinity);
    for (let state = open.pop(); state; state = open.pop()) {
      if (state.next === stops.length) return state.cost;
      if (state.heading !== NO_HEADING && state.cost > best[indexOf(state.next, state.node, state.heading)])
        continue;
      for (const { to, heading, cost: moveCost } of this.movesFrom(state.node)) {
        const cost = state.cost + this.turnCost(state.heading, heading) + moveCost;
        const next = passed(state.next, to);
        if (cost >= best[indexOf(next, to, heading)]) continue;
        best[indexOf(next, to, heading)] = cost;
        open.push({ cost, node: to, heading, next });
      }
    }
    return Infinity;
  }

  /** Prices a route afresh. Infinity if it breaks any rule or misses a waypoint. */
  costOf(points: readonly RoutePoint[]): number {
    const nodes = points.map((point) => this.nodeNear(point));
    if (nodes[0] !== this.stops[0] || nodes.at(-1) !== this.stops.at(-1)) return Infinity;
    if (this.stops.reduce((at, stop) => (at < 0 ? at : nodes.indexOf(stop, at)), 0) < 0) return Infinity;
    let [total, heading] = [0, NO_HEADING];
    for (let i = 1; i < nodes.length; i++) {
      const move = this.movesFrom(nodes[i - 1]).find(
        ({ to, kind }) => to === nodes[i] && kind === points[i].kind,
      );
      if (!move) return Infinity;
      total += this.turnCost(heading, move.heading) + move.cost;
      heading = move.heading;
    }
    return total;
  }

  private turnCost(from: number, to: number): number {
    if (from === NO_HEADING) return 0;
    const { maxTurn, turnWeight, turnExponent } = this.problem.settings;
    const angle = angleBetween(this.directions[from], this.directions[to]);
    return angle > (maxTurn / 180) * Math.PI + SLACK ? Infinity : turnWeight * angle ** turnExponent;
  }

  movesFrom(from: number): Move[] {
    const known = this.moves.get(from);
    if (known) return known;
    const moves: Move[] = [];
    for (let to = 0; to < this.columns * this.rows; to++) {
      const dx = (to % this.columns) - (from % this.columns);
      const dy = Math.floor(to / this.columns) - Math.floor(from / this.columns);
      for (const kind of to === from ? [] : (['road', 'tunnel', 'bridge'] as const)) {
        const cost = this.moveCost(from, dx, dy, kind);
        if (cost === Infinity) continue;
        const off = (direction: number) => angleBetween(direction, bearing(dx, dy));
        const nearest = this.directions.reduce((best, other) =>
          off(other) < off(best) - SLACK ? other : best,
        );
        moves.push({ to, kind, heading: this.directions.indexOf(nearest), cost });
      }
    }
    this.moves.set(from, moves);
    return moves;
  }

  private extraCost(a: Position, b: Position, kind: StretchKind): number {
    const { peopleWeight = 0, demolition = 500 } = this.problem.settings;
    const buildings = kind === 'tunnel' ? [] : (this.problem.land.buildings ?? []);
    let cost = buildings.reduce((sum, footprint) => sum + demolition * shareTaken(footprint, a, b), 0);
    const parts = peopleWeight === 0 ? 0 : Math.ceil(gap(a, b) / 250 - SLACK);
    const rateAt = (t: number) => {
      const near = kind === 'tunnel' ? 0 : this.nearness(mix(a, b, t));
      return peopleWeight > 0 ? peopleWeight * (1 - near) : -peopleWeight * near;
    };
    for (let i = 0; i < parts; i++)
      cost += (((rateAt(i / parts) + rateAt((i + 1) / parts)) / 2) * gap(a, b)) / parts;
    return cost;
  }

  private moveCost(from: number, dx: number, dy: number, kind: StretchKind): number {
    const { land, settings } = this.problem;
    const { cellSize } = this;
    const span = kind === 'road' ? undefined : kind === 'tunnel' ? settings.tunnels : settings.bridges;
    const run = Math.sqrt(dx * dx + dy * dy) * cellSize;
    const isOffered = span
      ? run >= span.minLength - SLACK && run <= span.maxLength + SLACK
      : kind === 'road' && isRoadMove(settings, dx, dy);
    if (!isOffered) return Infinity;

    const a: Position = [
      land.field.west + (from % this.columns) * cellSize,
      land.field.south + Math.floor(from / this.columns) * cellSize,
    ];
    const b: Position = [a[0] + dx * cellSize, a[1] + dy * cellSize];
    const rise = ground(land, b) - ground(land, a);
    const { maxGrade, lengthWeight, slopeWeight } = span ?? settings;
    if (!(Math.abs(rise) / run <= maxGrade / 100 + SLACK)) return Infinity;

    const parts = Math.max(2, Math.ceil(run / cellSize - SLACK));
    for (let i = 1; span && i < parts; i++) {
      const above = ground(land, mix(a, b, i / parts)) - (ground(land, a) + (rise * i) / parts);
      const needed = Math.min(span.clearance, (0.1 * run * Math.min(i, parts - i)) / parts);
      if (!((kind === 'tunnel' ? above : -above) >= needed - SLACK)) return Infinity;
    }
    const waterLevel = kind === 'road' ? (land.waterLevel ?? -Infinity) : -Infinity;
    if (this.isHazardous && !(lowestAlong(land, a, b) >= waterLevel - SLACK)) return Infinity;

    const d = Math.hypot(run, rise);
    const slopeCost = slopeWeight * d * Math.asin(Math.abs(rise) / d) ** settings.slopeExponent;
    const plain = lengthWeight * d + slopeCost + this.extraCost(a, b, kind);
    return land.zones.reduce((sum, zone) => sum + zoneCost(zone, a, b, kind), plain);
  }
}
