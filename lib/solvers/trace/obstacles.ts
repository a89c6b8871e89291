import type { Capsule } from '../../geometry/capsule';
import type { HeightField } from '../../terrain/height-field';
import {
  TRACE_CLEARANCE,
  zoneIndexOf,
  type BuildingIndex,
  type Land,
  type StretchKind,
  type ZoneIndex,
} from '../../land';
import { lowestGround } from '../../terrain/lowest-ground';
import { SLACK } from './costs';
import type { EffortCounter, Work } from './effort';
import { groundRange, HALF_SQUARE } from './ground-range';
import type { Lattice } from './lattice';
import type { Offset } from './neighbourhood';
import type { PeopleTolls } from './people-tolls';

// What may cross the square of ground that is nearest to a node.
const ZONE_EDGE = 1;
const HOLE_OR_WATER = 2;
const BUILDING = 4;

const EXACT_TEST_EFFORT = 150;
const MOST_KNOWN_TOLLS = 2 ** 20;

/**
 * Zones, buildings, holes and water, as the lattice meets them. The squares that their edges cross are marked.
 * A move through unmarked squares is as its first node is, and only the others are tested exactly.
 */
export class Obstacles {
  /** Whether there is nothing in a road's way, and nothing to pay. */
  isClear = true;
  private hasHoles = false;
  private readonly zones: ZoneIndex;
  private readonly waterLevel: number;
  private readonly marks: Uint8Array;
  /** Of a metre of road, in a square that no zone's edge crosses. Infinity where roads are barred. */
  private readonly prices: Float64Array;
  /** For each road move, the squares that it crosses, as shifts from its first node. */
  private readonly footprints: Int32Array[];

  private readonly knownTolls = new Map<number, number>();

  private constructor(
    private readonly land: Land,
    private readonly lattice: Lattice,
    moves: readonly Offset[],
    private readonly people: PeopleTolls,
  ) {
    this.zones = zoneIndexOf(land.zones);
    this.waterLevel = (land.waterLevel ?? -Infinity) - SLACK;
    this.marks = new Uint8Array(lattice.size);
    this.prices = new Float64Array(this.zones.isEmpty ? 0 : lattice.size);
    this.footprints = moves.map((move) => Int32Array.from(squaresUnder(move), (at) => lattice.shiftOf(at)));
  }

  static *on(
    land: Land,
    lattice: Lattice,
    moves: readonly Offset[],
    people: PeopleTolls,
    effort: EffortCounter,
  ): Work<Obstacles> {
    const obstacles = new Obstacles(land, lattice, moves, people);
    if (yield* hasGroundBelow(land.field, obstacles.waterLevel, effort)) yield* obstacles.markGround(effort);
    if (!obstacles.zones.isEmpty) yield* obstacles.markZones(effort);
    if (people.buildings) yield* obstacles.markBuildings(people.buildings, effort);
    obstacles.isClear &&= people.isFree;
    return obstacles;
  }

  /** What zones, buildings and people add to a road move, or Infinity where it is barred. */
  roadToll(from: number, to: number, move: number, run: number, effort: EffortCounter): number {
    if (this.isClear) return 0;
    return this.groundToll(from, to, move, run, effort) + this.people.preferenceAlong(from, to, run, 'road');
  }

  private groundToll(from: number, to: number, move: number, run: number, effort: EffortCounter): number {
    const footprint = this.footprints[move];
    let marks = 0;
    for (let i = 0; i < footprint.length; i++) marks |= this.marks[from + footprint[i]];
    effort.spent += 1;
    if (marks === 0) return this.zones.isEmpty ? 0 : this.prices[from] * run;

    // The second half of the moves are the first half reversed, and cost the same.
    const half = this.footprints.length / 2;
    const key = move < half ? from * half + move : to * half + move - half;
    let toll = this.knownTolls.get(key);
    effort.spent += 5;
    if (toll !== undefined) return toll;
    if (marks & HOLE_OR_WATER && !(this.lowestBetween(from, to, effort) >= this.waterLevel)) toll = Infinity;
    else if (marks & ZONE_EDGE) toll = this.zoneToll(from, to, 'road', effort);
    else toll = this.zones.isEmpty ? 0 : this.prices[from] * run;
    if (marks & BUILDING && toll < Infinity) toll += this.people.demolitionAlong(from, to, effort);
    if (this.knownTolls.size < MOST_KNOWN_TOLLS) this.knownTolls.set(key, toll);
    return toll;
  }

  /** How many exact tests are remembered. */
  get testsKnown(): number {
    return this.knownTolls.size;
  }

  /** What zones, buildings and people add to a span, or Infinity where it is barred. */
  spanToll(from: number, to: number, kind: StretchKind, effort: EffortCounter): number {
    if (this.hasHoles && Number.isNaN(this.lowestBetween(from, to, effort))) return Infinity;
    const preference = this.people.preferenceAlong(from, to, this.lattice.distance(from, to), kind);
    if (kind === 'tunnel') return preference;
    const zones = this.zones.isEmpty ? 0 : this.zoneToll(from, to, kind, effort);
    return zones + preference + this.people.demolitionAlong(from, to, effort);
  }

  // Both tests take their ends in one order, so that rounding cannot make a move one-way.
  private lowestBetween(a: number, b: number, effort: EffortCounter): number {
    const { lattice } = this;
    effort.spent += 10 + (3 * lattice.distance(a, b)) / this.land.field.spacing;
    return lowestGround(this.land.field, lattice.pointOf(Math.min(a, b)), lattice.pointOf(Math.max(a, b)));
  }

  private zoneToll(a: number, b: number, kind: 'road' | 'bridge', effort: EffortCounter): number {
    effort.spent += EXACT_TEST_EFFORT;
    return this.zones.toll(this.lattice.pointOf(Math.min(a, b)), this.lattice.pointOf(Math.max(a, b)), kind);
  }

  private *markGround(effort: EffortCounter): Work {
    const { lowest, holed } = yield* groundRange(this.land.field, this.lattice, HALF_SQUARE, effort);
    for (let node = 0; node < lowest.length; node++) {
      if (holed[node] || lowest[node] < this.waterLevel) this.marks[node] = HOLE_OR_WATER;
    }
    this.hasHoles = holed.includes(1);
    this.isClear = false;
  }

  private *markZones(effort: EffortCounter): Work {
    for (const outline of this.zones.outlines()) {
      effort.spent += this.mark(outline, ZONE_EDGE);
      if (effort.isDue) yield* effort.pause();
    }
    for (let row = 0; row < this.lattice.rows; row++) {
      this.priceRow(row, effort);
      if (effort.isDue) yield* effort.pause();
    }
    this.isClear = false;
  }

  private *markBuildings({ buildings }: BuildingIndex, effort: EffortCounter): Work {
    for (const { centre, radius } of buildings) {
      effort.spent += this.mark({ start: centre, end: centre, radius: radius + TRACE_CLEARANCE }, BUILDING);
      if (effort.isDue) yield* effort.pause();
    }
  }

  /** Marks the squares under a capsule, and returns the effort. */
  private mark({ start, end, radius }: Pick<Capsule, 'start' | 'end' | 'radius'>, mark: number): number {
    const { lattice } = this;
    const { west, south, spacing } = lattice;
    const [column, row] = [(start.x - west) / spacing, (start.y - south) / spacing];
    const [across, up] = [(end.x - start.x) / spacing, (end.y - start.y) / spacing];
    const margin = radius / spacing + HALF_SQUARE;
    const firstRow = Math.max(0, Math.ceil(row + Math.min(0, up) - margin));
    const lastRow = Math.min(lattice.rows - 1, Math.floor(row + Math.max(0, up) + margin));
    const columnAt = (y: number, ifLevel: number): number =>
      column + across * (up === 0 ? ifLevel : Math.max(0, Math.min(1, (y - row) / up)));

    for (let y = firstRow; y <= lastRow; y++) {
      const [below, above] = [columnAt(y - margin, 0), columnAt(y + margin, 1)];
      const first = Math.max(0, Math.ceil(Math.min(below, above) - margin));
      const last = Math.min(lattice.columns - 1, Math.floor(Math.max(below, above) + margin));
      for (let x = first; x <= last; x++) this.marks[lattice.nodeAt(x, y)] |= mark;
    }
    return 20 + Math.max(0, lastRow - firstRow) * (4 + margin);
  }

  /** The price can change only at a marked square, so one query serves each stretch between them. */
  private priceRow(row: number, effort: EffortCounter): void {
    const { lattice } = this;
    let price: number | undefined;
    for (let node = lattice.nodeAt(0, row); node < lattice.nodeAt(lattice.columns, row); node++) {
      if (this.marks[node] & ZONE_EDGE) {
        price = undefined;
        continue;
      }
      if (price === undefined) {
        price = this.zones.priceAt(lattice.pointOf(node), 'road');
        effort.spent += EXACT_TEST_EFFORT;
      }
      this.prices[node] = price;
    }
    effort.spent += lattice.columns;
  }
}

/** A hole counts as below every level. */
function* hasGroundBelow(
  { columns, heights }: HeightField,
  level: number,
  effort: EffortCounter,
): Work<boolean> {
  for (let first = 0; first < heights.length; first += columns) {
    if (anyBelow(heights, first, first + columns, level)) return true;
    effort.spent += columns / 8;
    if (effort.isDue) yield* effort.pause();
  }
  return false;
}

function anyBelow(heights: Float32Array, first: number, end: number, level: number): boolean {
  for (let i = first; i < end; i++) if (!(heights[i] >= level)) return true;
  return false;
}

/** The nodes, as offsets, whose squares a move passes through. */
function squaresUnder({ dx, dy }: Offset): Offset[] {
  const squares: Offset[] = [];
  for (let y = Math.min(0, dy); y <= Math.max(0, dy); y++) {
    for (let x = Math.min(0, dx); x <= Math.max(0, dx); x++) {
      if (2 * Math.abs(x * dy - y * dx) < Math.abs(dx) + Math.abs(dy)) squares.push({ dx: x, dy: y });
    }
  }
  return squares;
}
