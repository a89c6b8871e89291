import { costModelOf, ItemList, priceOf, tunnelScale, type BillItem } from '../../cost';
import { areaAt, layerAt } from '../../land';
import type { DesignInput } from '../design-input';
import type { Station } from '../road';
import type { Section } from '../section/cross-section';
import { bermOf, wideningOf } from '../section/sides';
import { stretchOf } from '../stations';
import { forEachArea } from './footprint';

/** The width of a structure that has to be built, as a share of the template's. */
export function widthShareOf(station: Station, width: number): number {
  const extra = wideningOf(station, -1) + wideningOf(station, 1) + bermOf(station, -1) + bermOf(station, 1);
  return 1 + (extra - (station.reused ?? 0)) / width;
}

/** Sets what earth each station gives. */
export function setSurpluses(
  input: DesignInput,
  stations: readonly Station[],
  sections: readonly Section[],
): void {
  const costs = costModelOf(input);
  stations.forEach((station, index) => {
    const ground = costs.groundOf(station.strata);
    const layer = ground.layerAt(station.ground - station.z);
    const bore =
      station.kind === 'tunnel' ? ground.tunnelArea * widthShareOf(station, input.standard.width) : 0;
    station.surplus = station.kind === 'road' ? ground.surplusOf(sections[index]) : bore * layer.yield;
    station.waste = station.kind === 'road' ? ground.wasteOf(sections[index]) : bore * layer.waste;
  });
}

/** Land, clearing and topsoil; the cut and the tunnels by material; and walls by their height. */
export function groundItems(
  input: DesignInput,
  stations: readonly Station[],
  sections: readonly Section[],
): BillItem[] {
  const { land, prices, standard } = input;
  const { parcels = [], forests = [] } = land;
  const items = new ItemList();
  stations.forEach((station, index) => {
    const { from, to } = stretchOf(stations, index);
    const { kind, strata } = station;
    const length = to - from;
    if (kind === 'tunnel' && land.geology) {
      const layer = strata && layerAt(strata, station.ground - station.z);
      const rate =
        (layer?.tunnel ?? prices.tunnel) * tunnelScale(input) * widthShareOf(station, standard.width);
      items.add('tunnel', length, length * rate, layer?.name);
    }
    if (kind !== 'road') return;
    const section = sections[index];
    const { cut, dug, wall, wallSquares = 0, width } = section;
    if (land.geology && !strata) items.add('cut', cut * length, cut * length * prices.cut);
    strata?.layers.forEach(({ name, cut: rate }, layer) => {
      const volume = (dug?.[layer] ?? 0) * length;
      items.add('cut', volume, volume * rate, name);
    });
    const topsoil = (strata?.topsoil ?? 0) * width * length;
    items.add('topsoil', topsoil, topsoil * priceOf(prices, 'topsoil'));
    if (prices.wallRise !== undefined)
      items.add('wall', wall * length, (wall * prices.wall + wallSquares * prices.wallRise) * length);
    forEachArea(parcels, station, section, (point, across) => {
      const rate = areaAt(parcels, point)?.price ?? prices.land;
      if (rate !== undefined) items.add('land', across * length, across * length * rate);
    });
    forEachArea(forests, station, section, (point, across) => {
      if (areaAt(forests, point))
        items.add('clearing', across * length, across * length * priceOf(prices, 'clearing'));
    });
  });
  return items.all();
}
