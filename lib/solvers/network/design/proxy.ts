import { costModelOf } from '../../../cost';
import type { Point } from '../../../geometry/point';
import { barsRoads, strataAt, tollOf, type Land, type Zone } from '../../../land';
import type { DesignInput } from '../../../road';
import { priceTableOf, PriceTable } from '../../design/tables/price-table';
import type { Lattice } from '../../trace/lattice';
import { DEFAULT_TRACE, type TraceSettings } from '../../trace/settings';
import type { Surcharge } from '../lattice/graph';

/** Of the price of a level metre: what a metre at the grade limit costs on top, in earthworks and bends. */
const PRICE_OF_CLIMBING = 0.8;
/** The depth, in metres, at which a road on uneven ground usually lies. */
const USUAL_DEPTH = 1;
/** Percent. A design can wind up almost any slope, at a price. */
const STEEPEST_GROUND = 150;
/** Metres. */
const LONGEST_BRIDGE = 1000;
const BRIDGE_SAMPLES = 48;

/** A trace whose costs are roughly a design's, in the same money. It is quick enough to choose the junctions. */
export interface Proxy {
  land: Land;
  settings: TraceSettings;
  surchargeOn(lattice: Lattice): Surcharge;
}

export function proxyOf(input: Omit<DesignInput, 'waypoints'>): Proxy {
  const { land, standard, prices } = input;
  const costs = costModelOf(input);
  const design = { ...input, waypoints: [] };
  const earthworks = (point: Point, crossSlope: number): number => {
    const table = priceTableOf(design, strataAt(land, point));
    const dearerLand = costs.footprintAt(point) - (prices.land ?? 0);
    return Math.min(table.atBest(PriceTable.rowOf(crossSlope), dearerLand), table.bridge(0));
  };
  const usual = priceTableOf(design).onGround(USUAL_DEPTH, 0);
  const meanPrice = Math.max(1, costs.base + usual);
  const deck = costs.typical('bridge');
  const bridged = (zone: Zone): Zone =>
    zone.rule !== 'avoid' && barsRoads(zone) ? { ...zone, rule: 'cost', price: deck + tollOf(zone) } : zone;
  const bridges = {
    minLength: 0,
    maxLength: LONGEST_BRIDGE,
    clearance: 0.5,
    maxGrade: standard.maxGrade,
    lengthWeight: meanPrice + deck,
    slopeWeight: 0,
    samples: BRIDGE_SAMPLES,
  };
  return {
    land: { ...land, zones: land.zones.map(bridged) },
    settings: {
      ...DEFAULT_TRACE,
      reach: 2,
      maxGrade: STEEPEST_GROUND,
      maxTurn: 180,
      turnWeight: 0,
      lengthWeight: meanPrice,
      slopeWeight: (PRICE_OF_CLIMBING * meanPrice) / (Math.max(1, standard.maxGrade) / 100) ** 2,
      demolition: costs.buildings,
      peopleWeight: (prices.peopleWeight ?? 0) * costs.base,
      bridges: land.waterLevel === undefined ? undefined : bridges,
    },
    surchargeOn: (lattice) => (node) => earthworks(lattice.pointOf(node), slopeAt(lattice, node)),
  };
}

/** Rise over run. Towards a hole or an edge, the ground counts as level. */
function slopeAt({ heights, stride, spacing }: Lattice, node: number): number {
  const east = heights[node + 1] - heights[node - 1] || 0;
  const north = heights[node + stride] - heights[node - stride] || 0;
  return Math.sqrt(east * east + north * north) / (2 * spacing);
}
