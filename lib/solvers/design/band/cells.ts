import { distance, type Point } from '../../../geometry/point';
import { barsRoads, buildingIndexOf, overstepOf, strataAt, tollOf, zoneIndexOf } from '../../../land';
import { allows, toleranceOf, type Demand } from '../../../road';
import { heightAt } from '../../../terrain/height-field';
import { PriceTable } from '../tables/price-table';
import { demandsOn } from '../objective/leg-rules';
import { viaSamples } from '../objective/passing';
import type { StageParameters } from '../objective/stage';
import { surchargeAt } from '../tables/surcharge';
import { PARTS, type Band } from './band';
import { NO_ROW, type PriceRows } from './price-rows';

/** Metres beside the formation over which the ground's slope is taken, and which a road takes of the land. */
const VERGE = 5;

/** The ground at the places where a band's moves are priced: for each sample of its line, three to an offset. */
export class Cells {
  readonly depths: Float32Array;
  readonly openRows: Int32Array;
  readonly tunnelRows: Int32Array;
  readonly extras: Int32Array;
  private readonly across: number;
  /** Of the current sample's cells. */
  private readonly ground: Float64Array;

  constructor(
    private readonly stage: StageParameters,
    private readonly band: Band,
    private readonly rows: PriceRows,
  ) {
    this.across = 2 * PARTS * band.size.offsets + 1;
    const { geometry } = band;
    const count = geometry.line.count * this.across;
    this.depths = new Float32Array(count);
    this.openRows = new Int32Array(count);
    this.tunnelRows = new Int32Array(count);
    this.extras = new Int32Array(count);
    this.ground = new Float64Array(this.across);
    const demands = demandsOn(stage, geometry);
    for (let sample = 1; sample < geometry.line.count; sample++) {
      this.readGround(sample);
      this.addFeatures(sample, demands?.[sample]);
    }
    viaSamples(stage.input, geometry).forEach((sample, index) => {
      const via = stage.input.waypoints[index + 1];
      const reach = Math.max(toleranceOf(via), distance(via, geometry.line.at(sample))) + 0.01;
      this.eachCell(sample, (cell, point) => distance(point, via) > reach && this.bar(cell));
    });
  }

  private metresLeft(column: number): number {
    return ((column - (this.across - 1) / 2) * this.band.offset) / PARTS;
  }

  private eachCell(sample: number, visit: (cell: number, point: Point, column: number) => unknown): void {
    for (let column = 0; column < this.across; column++)
      visit(sample * this.across + column, this.band.pointAt(sample, this.metresLeft(column)), column);
  }

  private bar(cell: number): void {
    this.openRows[cell] = this.tunnelRows[cell] = NO_ROW;
  }

  private readGround(sample: number): void {
    const { band, rows, ground, across } = this;
    const { land, standard } = this.stage.input;
    const { x, y, z } = band.geometry.line;
    for (let column = 0; column < across; column++) {
      const left = this.metresLeft(column);
      ground[column] = heightAt(
        land.field,
        x[sample] + left * band.leftX[sample],
        y[sample] + left * band.leftY[sample],
      );
    }
    const gap = band.offset / PARTS;
    const reach = Math.ceil((standard.width / 2 + VERGE) / gap);
    for (let column = 0, cell = sample * across; column < across; column++, cell++) {
      const [right, left] = [Math.max(0, column - reach), Math.min(across - 1, column + reach)];
      const slope = Math.abs(ground[left] - ground[right]) / ((left - right) * gap);
      if (Number.isNaN(ground[column])) continue;
      const strata = land.geology && strataAt(land, band.pointAt(sample, this.metresLeft(column)));
      this.depths[cell] = (ground[column] - z[sample]) / band.level;
      this.openRows[cell] = rows.rowOf('open', strata, PriceTable.rowOf(slope || 0));
      this.tunnelRows[cell] = rows.rowOf('tunnel', strata);
    }
  }

  /** Zones, water, people, dearer land and the rules of a leg. */
  private addFeatures(sample: number, { structure, corridor }: Partial<Demand> = {}): void {
    const { band, rows, ground } = this;
    const { input, costs } = this.stage;
    const { land, standard, prices } = input;
    const { waterLevel = -Infinity, waterHeadroom = 0 } = land;
    const half = standard.width / 2 + this.stage.limits.spare;
    const ends = [0, this.across - 1].map((column) => band.pointAt(sample, this.metresLeft(column)));
    const zones = zoneIndexOf(land.zones);
    const isNearZone = !zones.isEmpty && zones.within(ends[0], ends[1], band.step + half).length > 0;
    const index = land.buildings && buildingIndexOf(land.buildings);
    const buildings = index?.near(ends[0], ends[1], band.step + half).length ? index : undefined;
    const hasSurcharge = costs.preference() !== undefined || costs.variesByPlace;
    const isWet = waterLevel > -Infinity && ground.some((height) => height < waterLevel);
    const hasOthers = (buildings ?? structure ?? corridor ?? land.parcels ?? land.forests) !== undefined;
    if (!(isNearZone || isWet || hasSurcharge || hasOthers)) return;

    this.eachCell(sample, (cell, point, column) => {
      if (this.openRows[cell] === NO_ROW) return;
      if (corridor && overstepOf(corridor, point).distance > 0) return this.bar(cell);
      const before = band.pointAt(sample - 1, this.metresLeft(column));
      const here = isNearZone ? zones.within(before, point, half) : [];
      const strata = strataAt(land, point);
      const isCrossing = ground[column] < waterLevel || here.some(barsRoads);
      if (!allows(structure, 'tunnel')) this.tunnelRows[cell] = NO_ROW;
      if (
        here.some(({ rule }) => rule === 'avoid') ||
        structure === 'tunnel' ||
        (isCrossing && structure === 'none')
      ) {
        this.openRows[cell] = NO_ROW;
      } else if (isCrossing || structure === 'bridge') {
        const surface = Math.max(ground[column], waterLevel);
        const deck = Math.max(
          waterLevel + waterHeadroom,
          surface,
          ...here.map(({ headroom = 0 }) => surface + headroom),
        );
        this.depths[cell] += (deck - ground[column]) / band.level;
        this.openRows[cell] = rows.rowOf('bridge', strata);
      } else if (structure === 'none') {
        this.openRows[cell] = rows.rowOf('road', strata, rows.slopeRowOf(this.openRows[cell]));
      }
      const taken = buildings?.passages(before, point, half + VERGE) ?? 0;
      const extra =
        here.reduce((sum, zone) => sum + tollOf(zone), 0) +
        surchargeAt(costs, point, standard.width).open +
        (taken * costs.buildings * PARTS) / band.step +
        (costs.footprintAt(point) - (prices.land ?? 0)) * (standard.width + 2 * VERGE);
      this.extras[cell] = rows.unitsOf(Math.max(0, extra));
    });
  }
}
