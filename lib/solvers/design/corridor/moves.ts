import { costModelOf, type CostModel } from '../../../cost';
import { between, distance, type Point } from '../../../geometry/point';
import {
  barsRoads,
  buildingIndexOf,
  strataAt,
  tollOf,
  zoneIndexOf,
  type BuildingIndex,
  type Strata,
  type ZoneIndex,
} from '../../../land';
import { SHORTEST_STRUCTURE, type DesignInput } from '../../../road';
import { perObject } from '../../../per-object';
import { heightAt, type HeightField } from '../../../terrain/height-field';
import { lowestGround } from '../../../terrain/lowest-ground';
import { priceTableOf, SLOPE_STEP } from '../tables/price-table';
import { surchargeAt } from '../tables/surcharge';
import type { CorridorKernel } from './kernel';
import { DIRECTIONS, NO_NODE, type Lattice } from './lattice';
import type { MoveStreams } from './move-streams';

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

/** As in kernels/corridor. */
const MOST_PARTS = 3;
/** Of a part, when the length that lies in a zone is measured. */
const PIECES = 5;
/** In cells: how far the finished road may lie aside from the lattice's line. */
const LEEWAY = 0.2;
/** Half metres of height or depth for which a structure's price is tabulated. */
const STRUCTURE_DEPTHS = 1200;

const hasHoles = perObject(({ heights }: HeightField) => heights.includes(NaN));

/** Tells the kernel what lies under a lattice's moves. */
export class MoveSampler {
  private readonly costs: CostModel;
  private readonly zones: ZoneIndex;
  private readonly buildings?: BuildingIndex;
  private readonly hasHoles: boolean;
  /** Whether there is more than the ground to price, away from zones and buildings. */
  private readonly hasFeatures: boolean;
  /** Their addresses. */
  private readonly tables = new Map<Strata | undefined, number>();

  constructor(
    private readonly input: DesignInput,
    private readonly lattice: Lattice,
    private readonly kernel: CorridorKernel,
    private readonly space: number,
    /** For each node, what a metre that ends there costs whatever is built. */
    private readonly leastPrices: readonly number[],
    private readonly streams?: MoveStreams,
  ) {
    const { land } = input;
    this.costs = costModelOf(input);
    this.zones = zoneIndexOf(land.zones);
    this.buildings = land.buildings && buildingIndexOf(land.buildings);
    this.hasHoles = hasHoles(land.field);
    this.hasFeatures =
      (land.waterLevel ?? land.parcels ?? land.forests ?? this.costs.preference()) !== undefined ||
      this.costs.variesByPlace;
  }

  sample(node: number): void {
    const { nodes, neighbours, cell } = this.lattice;
    const reach = 3.7 * cell + this.input.standard.width;
    const isNearZone = !this.zones.isEmpty && this.zones.within(nodes[node], nodes[node], reach).length > 0;
    const isNearBuilding = this.buildings?.isAnyNear(nodes[node], reach) ?? false;
    for (let move = node * DIRECTIONS; move < (node + 1) * DIRECTIONS; move++) {
      if (neighbours[move] === NO_NODE) continue;
      const [from, to] = [nodes[node], nodes[neighbours[move]]];
      const parts = this.sampleGround(move, from, to);
      if (!this.hasFeatures && !isNearZone && !isNearBuilding) continue;
      for (let index = 0; index < parts; index++) {
        const [a, b] = [between(from, to, index / parts), between(from, to, (index + 1) / parts)];
        this.sampleFeatures(move, index, a, b, isNearZone, isNearBuilding);
      }
    }
  }

  /** Returns how many parts the move has, which is none where it leaves the known ground. */
  private sampleGround(move: number, from: Point, to: Point): number {
    const { land, standard } = this.input;
    const { field } = land;
    const { exports } = this.kernel;
    const length = distance(from, to);
    if (length < 1e-3 || (this.hasHoles && Number.isNaN(lowestGround(field, from, to)))) return 0;

    const parts = Math.min(
      MOST_PARTS,
      Math.ceil(length / Math.max(0.6 * field.spacing, 0.8 * this.lattice.cell)),
    );
    const leftX = (from.y - to.y) / length;
    const leftY = (to.x - from.x) / length;
    for (let index = 0; index < parts; index++) {
      const middle = between(from, to, (index + 0.5) / parts);
      const wide = slopeAcross(field, middle, leftX, leftY, standard.width / 2 + 5);
      const slope = Number.isNaN(wide) ? slopeAcross(field, middle, leftX, leftY, standard.width / 2) : wide;
      if (Number.isNaN(slope)) return 0;
      const table = this.tableOf(strataAt(land, middle));
      exports.setPart(this.space, move, index, table, heightAt(field, middle.x, middle.y), slope);
    }
    const least = length * this.leastPrices[this.lattice.neighbours[move]];
    exports.setMove(this.space, move, length, least, parts, this.streams?.sample(move, from, to) ?? false);
    return parts;
  }

  private tableOf(strata: Strata | undefined): number {
    const known = this.tables.get(strata);
    if (known !== undefined) return known;
    const { kernel, input } = this;
    const table = priceTableOf(input, strata);
    const byDepth = (priceAt: (depth: number) => number): number =>
      kernel.put(new Float32Array(STRUCTURE_DEPTHS).map((_, half) => priceAt(half / 2)));
    const address = kernel.exports.tableOf(
      kernel.put(table.inTheOpen(LEEWAY * this.lattice.cell)),
      kernel.put(table.widths),
      kernel.put(table.cheapestDepths),
      byDepth((height) => table.bridge(-height)),
      byDepth((depth) => table.underground(Math.max(depth, input.standard.minCover))),
      SLOPE_STEP,
      input.standard.maxCut,
      input.standard.maxFill,
    );
    this.tables.set(strata, address);
    return address;
  }

  private sampleFeatures(
    move: number,
    index: number,
    from: Point,
    to: Point,
    isNearZone: boolean,
    isNearBuilding: boolean,
  ): void {
    const { costs, buildings, input } = this;
    const { x, y } = between(from, to, 0.5);
    const crossing = this.crossingOf(from, to, heightAt(input.land.field, x, y), isNearZone);
    const taken = buildings && isNearBuilding ? buildings.passages(from, to, input.standard.width / 2) : 0;
    const { underground, ...surcharge } = surchargeAt(costs, { x, y }, input.standard.width);
    const ofZones = crossing?.isAvoided ? Infinity : (crossing?.toll ?? 0);
    const open = surcharge.open + ofZones + (taken * costs.buildings) / distance(from, to);
    const dearerLand = costs.footprintAt({ x, y }) - (input.prices.land ?? 0);
    if (!crossing && open === 0 && underground === 0 && dearerLand === 0) return;
    const { spanned = 0, headroom = 0 } = crossing ?? {};
    this.kernel.exports.setFeatures(
      this.space,
      move,
      index,
      open,
      underground,
      dearerLand,
      spanned,
      headroom,
    );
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

function slopeAcross(field: HeightField, { x, y }: Point, leftX: number, leftY: number, out: number): number {
  const rise =
    heightAt(field, x + leftX * out, y + leftY * out) - heightAt(field, x - leftX * out, y - leftY * out);
  return Math.abs(rise) / (2 * out);
}
