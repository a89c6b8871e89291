import { wasteOf, yieldOf, type Layer, type Strata } from '../land';
import type { HaulRates } from './haul/rates';
import type { RateContext } from './term';
import { priceOf, tunnelScale, type Prices } from './terms';

/** What a cross-section adds to its `Earthworks`, in m and m². */
export interface Excavation {
  cut: number;
  fill: number;
  /** From toe to toe. */
  width: number;
  /** The cut, layer by layer. Absent where there are no strata. */
  dug?: readonly number[];
  /** The squares of the walls' heights, added. */
  wallSquares?: number;
}

export interface LayerRates extends Pick<Layer, 'bottom' | 'cutSlope'> {
  /** For a m³ of cut, and a metre of tunnel, beyond the route's rates. What is unfit for fill is paid for. */
  cut: number;
  tunnel: number;
  /** Compacted m³ of fill, and m³ of spoil, from a m³. */
  yield: number;
  waste: number;
}

/** m² that a tunnel digs out for each metre of the formation's width, where tunnels are priced by their width. */
const USUAL_BORE = 8;

/** What one set of strata adds to a route's own rates, and what earth it gives. */
export class GroundRates {
  readonly layers: readonly LayerRates[];
  /** Its depth, and its price for a m² of footprint. */
  readonly topsoil: { depth: number; price: number };
  readonly wallRise: number;
  /** m². */
  readonly tunnelArea: number;

  constructor(
    context: RateContext & { prices: Prices },
    strata: Strata | undefined,
    haul: HaulRates | undefined,
  ) {
    const { prices, standard } = context;
    const plain: Layer = { name: '', cut: prices.cut, cutSlope: standard.cutSlope, bottom: Infinity };
    const depth = strata?.topsoil ?? 0;
    this.topsoil = { depth, price: depth * priceOf(prices, 'topsoil') };
    this.wallRise = prices.wallRise ?? 0;
    this.tunnelArea = standard.tunnelArea ?? (prices.tunnelWidth ? USUAL_BORE * standard.width : 0);
    this.layers = (strata?.layers ?? [plain]).map((layer) => {
      const tipping = wasteOf(layer) * (haul?.tipping ?? 0);
      return {
        bottom: layer.bottom,
        cutSlope: layer.cutSlope,
        cut: layer.cut - prices.cut + tipping,
        tunnel:
          ((layer.tunnel ?? prices.tunnel) - prices.tunnel) * tunnelScale(context) +
          this.tunnelArea * tipping,
        yield: yieldOf(layer),
        waste: wasteOf(layer),
      };
    });
  }

  layerAt(depth: number): LayerRates {
    let index = 0;
    while (depth >= this.layers[index].bottom) index++;
    return this.layers[index];
  }

  /** For a metre of road, without its land. A compacted m³ of earth is worth `value` there. */
  ofSection(section: Excavation, value: number): number {
    const { width, wallSquares = 0 } = section;
    const extras = this.sumOver(section, 'cut') + this.topsoil.price * width + this.wallRise * wallSquares;
    return extras - value * this.surplusOf(section);
  }

  /** For a metre of tunnel at the template's width. */
  ofTunnel(depth: number, value: number): number {
    const layer = this.layerAt(depth);
    return layer.tunnel - value * this.tunnelArea * layer.yield;
  }

  /** Compacted m² that the cut gives, less the fill. */
  surplusOf(section: Excavation): number {
    return this.sumOver(section, 'yield') - section.fill;
  }

  wasteOf(section: Excavation): number {
    return this.sumOver(section, 'waste');
  }

  private sumOver({ cut, dug = [cut] }: Excavation, rate: 'cut' | 'yield' | 'waste'): number {
    return dug.reduce((sum, area, index) => sum + area * this.layers[index][rate], 0);
  }
}
