import { CostModel, costModelOf, gradeWeight } from '../../../cost';
import { between, distance, type Point } from '../../../geometry/point';
import {
  barsRoads,
  buildingIndexOf,
  tollOf,
  zoneIndexOf,
  type BuildingIndex,
  type Preference,
  type ZoneIndex,
} from '../../../land';
import {
  allows,
  crossingDesignsOf,
  SHORTEST_STRUCTURE,
  type DesignInput,
  type LegStructure,
} from '../../../road';
import { heightAt } from '../../../terrain/height-field';
import { lowestGround } from '../../../terrain/lowest-ground';
import { DIRECTIONS, NO_NODE, type Lattice } from './lattice';
import { MoveGrounds } from './move-grounds';
import { MoveStreams } from './move-streams';
import { PriceTable } from './price-table';

/** What the zones and the water ask of one part of a move. */
interface Crossing {
  isAvoided: boolean;
  /** The share of the part that has to be a structure. It can pass 1, as a structure has a least length. */
  spanned: number;
  /** The least height of a deck above the part's ground sample. */
  headroom: number;
  /** For each metre of the part. */
  toll: number;
}

/** What is built, as a number that a label can keep. */
export const enum Kind {
  Road,
  Tunnel,
  Bridge,
}

/** A move is priced in up to this many parts, each at its middle. */
const MOST_PARTS = 3;
/** Of a part, when the length that lies in a zone is measured. */
const PIECES = 5;

/** The ground under a lattice's moves, sampled node by node as a search reaches them, and their prices. */
export class Moves {
  /** For each node and direction, the plan length. 0 where there is no move. */
  readonly lengths: Float32Array;
  readonly base: number;
  /** At the end of the move that was last priced. It stays `Road` where it makes no difference to a price. */
  lastKind = Kind.Road;
  private readonly costs: CostModel;
  private readonly isSampled: Uint8Array;
  private readonly partCounts: Uint8Array;
  private readonly heights: Float32Array;
  private readonly slopeRows: Uint8Array;
  /** Of each part. Absent where no rate varies by place. */
  private readonly middles?: Map<number, Point>;
  /** For each part, 1 + its place in `crossings`, or 0. */
  private readonly crossingAt: Int32Array;
  private readonly crossings: Crossing[] = [];
  private readonly zones: ZoneIndex;
  private readonly hasHoles: boolean;
  private readonly buildings?: BuildingIndex;
  private readonly preference?: Preference;
  /** For each part, what buildings and people add to a metre in the open. Absent where there are neither. */
  private readonly amongPeople?: Float32Array;
  private readonly grounds: MoveGrounds;
  private readonly streams?: MoveStreams;
  /** By kind, for both ends of a structure. Absent where neither they nor streams cost anything. */
  private readonly ends?: number[];

  constructor(
    private readonly input: DesignInput,
    private readonly lattice: Lattice,
    /** As a `PriceTable` takes it. */
    leeway: number,
    /** For each node, what a metre that ends there costs on top. */
    private readonly surcharges: readonly number[],
  ) {
    const count = lattice.nodes.length * DIRECTIONS;
    this.costs = costModelOf(input);
    // Where length is free, the shortest of equal roads is still the best.
    this.base = Math.max(0.01, this.costs.base);
    this.lengths = new Float32Array(count);
    this.isSampled = new Uint8Array(lattice.nodes.length);
    this.partCounts = new Uint8Array(count);
    this.heights = new Float32Array(count * MOST_PARTS);
    this.slopeRows = new Uint8Array(count * MOST_PARTS);
    this.crossingAt = new Int32Array(count * MOST_PARTS);
    if (this.costs.variesByPlace) this.middles = new Map();
    this.grounds = new MoveGrounds(input, leeway, count * MOST_PARTS);
    const designs = crossingDesignsOf(input);
    this.streams = designs && new MoveStreams(input, designs, count);
    const { tunnel, bridge } = this.costs.ends;
    if (designs || tunnel + bridge > 0) this.ends = [0, tunnel, bridge];
    this.zones = zoneIndexOf(input.land.zones);
    this.hasHoles = input.land.field.heights.includes(NaN);
    this.buildings = input.land.buildings && buildingIndexOf(input.land.buildings);
    this.preference = this.costs.preference();
    if (this.buildings || this.preference) this.amongPeople = new Float32Array(count * MOST_PARTS);
  }

  /** Must come before any other question about the node's moves. */
  sample(node: number): void {
    if (this.isSampled[node]) return;
    this.isSampled[node] = 1;
    const { nodes, neighbours, cell } = this.lattice;
    const reach = 3.7 * cell + this.input.standard.width;
    const isNearZone = !this.zones.isEmpty && this.zones.within(nodes[node], nodes[node], reach).length > 0;
    const isNearBuilding = this.buildings?.isAnyNear(nodes[node], reach) ?? false;
    for (let move = node * DIRECTIONS; move < (node + 1) * DIRECTIONS; move++) {
      if (neighbours[move] === NO_NODE) continue;
      this.sampleMove(move, nodes[node], nodes[neighbours[move]], isNearZone);
      this.samplePeople(move, nodes[node], nodes[neighbours[move]], isNearBuilding);
    }
  }

  /** Whether a zone or the water keeps a road at this node off the ground. */
  isBarred(node: number): boolean {
    const first = node * DIRECTIONS * MOST_PARTS;
    const crossing = this.crossingAt[first] > 0 ? this.crossings[this.crossingAt[first] - 1] : undefined;
    return crossing !== undefined && (crossing.isAvoided || crossing.spanned > 0);
  }

  /** The depth at which a road is cheapest as it ends the move. */
  cheapestDepth(move: number): number {
    const part = move * MOST_PARTS + this.partCounts[move] - 1;
    return this.grounds.tableOf(part).cheapestDepth(this.slopeRows[part]);
  }

  /** Of the ground where the move begins. */
  tableOf(move: number): PriceTable {
    return this.grounds.tableOf(move * MOST_PARTS);
  }

  /** Infinity where nothing can be built from the one level to the other. */
  price(
    move: number,
    fromLevel: number,
    toLevel: number,
    mayTunnel: boolean,
    fromKind: Kind,
    structure?: LegStructure,
  ): number {
    const { grounds, heights, slopeRows, crossingAt, amongPeople, middles, ends, streams } = this;
    const remote = this.preference?.remote ?? 0;
    const parts = this.partCounts[move];
    const rise = (toLevel - fromLevel) / parts;
    let level = fromLevel + rise / 2;
    let sum = 0;
    const { weights } = this.input;
    let lumps = weights
      ? gradeWeight(weights, (toLevel - fromLevel) / this.lengths[move]) * this.lengths[move]
      : 0;
    mayTunnel &&= allows(structure, 'tunnel');
    this.lastKind = fromKind;
    for (let index = 0, part = move * MOST_PARTS; index < parts; index++, part++, level += rise) {
      const depth = heights[part] - level;
      const point = middles?.get(part);
      const table = grounds.tableOf(part);
      const crossing = crossingAt[part] > 0 ? this.crossings[crossingAt[part] - 1] : undefined;
      let price = table.inTheOpen(depth, slopeRows[part], point, grounds.dearerLand?.[part]);
      if (structure) price = this.asDemanded(structure, table, price, depth, crossing, point);
      if (crossing && (!structure || price < Infinity))
        price = this.across(crossing, table, price, depth, point);
      if (amongPeople) price += amongPeople[part];
      const underground = mayTunnel && depth > 0 ? table.underground(depth, point) + remote : Infinity;
      sum += Math.min(price, underground);
      if (!ends) continue;
      const isBridge = crossing?.spanned || -depth > this.input.standard.maxFill;
      const kind = underground < price ? Kind.Tunnel : isBridge ? Kind.Bridge : Kind.Road;
      if (kind !== this.lastKind) lumps += ends[kind];
      if (streams && kind === Kind.Road)
        lumps += streams.price(move, index / parts, (index + 1) / parts, fromLevel, toLevel);
      this.lastKind = kind;
    }
    return (
      (this.base + this.surcharges[this.lattice.neighbours[move]] + sum / parts) * this.lengths[move] + lumps
    );
  }

  /** What a part in the open costs on a leg that allows only some kinds. */
  private asDemanded(
    structure: LegStructure,
    table: PriceTable,
    price: number,
    depth: number,
    crossing?: Crossing,
    point?: Point,
  ): number {
    if (structure === 'tunnel') return Infinity;
    if (structure === 'bridge') return depth > 0 ? Infinity : table.bridge(depth, point);
    const needsBridge = crossing?.spanned || -depth > this.input.standard.maxFill;
    return structure === 'none' && needsBridge ? Infinity : price;
  }

  private across(
    { isAvoided, spanned, headroom, toll }: Crossing,
    table: PriceTable,
    price: number,
    depth: number,
    point?: Point,
  ): number {
    if (isAvoided) return Infinity;
    if (spanned === 0) return price + toll;
    // A part is priced at one point, so a deck that is a little too low there may well clear the crossing itself.
    const tooLow = Math.max(0, depth + headroom);
    if (tooLow > 1 + 0.03 * this.lattice.cell) return Infinity;
    return (
      price * Math.max(0, 1 - spanned) + spanned * table.bridge(depth, point) * (1 + 0.1 * tooLow) + toll
    );
  }

  private sampleMove(move: number, from: Point, to: Point, isNearZone: boolean): void {
    const { land, standard } = this.input;
    const { field } = land;
    const length = distance(from, to);
    if (length < 1e-3 || (this.hasHoles && Number.isNaN(lowestGround(field, from, to)))) return;

    const parts = Math.min(
      MOST_PARTS,
      Math.ceil(length / Math.max(0.6 * field.spacing, 0.8 * this.lattice.cell)),
    );
    const leftX = (from.y - to.y) / length;
    const leftY = (to.x - from.x) / length;
    const slopeAcross = ({ x, y }: Point, out: number): number =>
      Math.abs(
        heightAt(field, x + leftX * out, y + leftY * out) - heightAt(field, x - leftX * out, y - leftY * out),
      ) /
      (2 * out);
    for (let index = 0; index < parts; index++) {
      const part = move * MOST_PARTS + index;
      const middle = between(from, to, (index + 0.5) / parts);
      const wide = slopeAcross(middle, standard.width / 2 + 5);
      const slope = Number.isNaN(wide) ? slopeAcross(middle, standard.width / 2) : wide;
      if (Number.isNaN(slope)) return;
      this.heights[part] = heightAt(field, middle.x, middle.y);
      this.middles?.set(part, middle);
      this.grounds.sample(part, middle);
      this.slopeRows[part] = PriceTable.rowOf(slope);
      if (!isNearZone && land.waterLevel === undefined) continue;
      const ends = [between(from, to, index / parts), between(from, to, (index + 1) / parts)] as const;
      const crossing = this.crossingOf(...ends, this.heights[part], isNearZone);
      if (crossing) this.crossingAt[part] = this.crossings.push(crossing);
    }
    this.streams?.sample(move, from, to);
    this.partCounts[move] = parts;
    this.lengths[move] = length;
  }

  private samplePeople(move: number, from: Point, to: Point, isNearBuilding: boolean): void {
    const { amongPeople, preference, buildings, input } = this;
    if (!amongPeople || !(preference || isNearBuilding)) return;
    const parts = this.partCounts[move];
    const perBuilding = (this.costs.buildings * parts) / this.lengths[move];
    for (let index = 0; index < parts; index++) {
      const [a, b] = [between(from, to, index / parts), between(from, to, (index + 1) / parts)];
      const taken = buildings && isNearBuilding ? buildings.passages(a, b, input.standard.width / 2) : 0;
      const near = preference?.at((a.x + b.x) / 2, (a.y + b.y) / 2) ?? 0;
      amongPeople[move * MOST_PARTS + index] = near + taken * perBuilding;
    }
  }

  private crossingOf(from: Point, to: Point, ground: number, isNearZone: boolean): Crossing | null {
    const { land, standard } = this.input;
    const { field, waterLevel = -Infinity, waterHeadroom = 0 } = land;
    const half = standard.width / 2;
    const zones = isNearZone ? this.zones.within(from, to, half) : [];
    const isWet = (a: Point, b: Point): boolean =>
      waterLevel > -Infinity && lowestGround(field, a, b) < waterLevel;
    if (zones.length === 0 && !isWet(from, to)) return null;

    const crossing = {
      isAvoided: zones.some(({ rule }) => rule === 'avoid'),
      spanned: 0,
      headroom: 0,
      toll: 0,
    };
    if (crossing.isAvoided) return crossing;
    for (let piece = 0; piece < PIECES; piece++) {
      const a = between(from, to, piece / PIECES);
      const b = between(from, to, (piece + 1) / PIECES);
      const here = zones.length > 0 ? this.zones.within(a, b, half) : zones;
      if (here.some(barsRoads) || isWet(a, b)) crossing.spanned += 1 / PIECES;
      for (const zone of here) crossing.toll += tollOf(zone) / PIECES;
    }
    if (crossing.spanned > 0 && crossing.spanned < 0.99) {
      crossing.spanned = Math.max(crossing.spanned, SHORTEST_STRUCTURE / distance(from, to) / 2);
    }
    crossing.headroom = Math.max(
      Math.max(0, waterLevel - ground) + Math.max(0, ...zones.map(({ headroom = 0 }) => headroom)),
      waterLevel + waterHeadroom - ground,
    );
    return crossing;
  }
}
