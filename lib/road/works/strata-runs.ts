import type { Layer, Strata } from '../../land';
import type { Station } from '../road';

/** Stations in a row that have the same strata, as JSON can hold them: the last layer has no bottom. */
export interface StrataRun {
  /** Indexes of stations. Both are in the run. */
  first: number;
  last: number;
  topsoil: number;
  layers: (Omit<Layer, 'bottom'> & { bottom?: number })[];
}

export function strataRunsOf(stations: readonly Pick<Station, 'strata'>[]): StrataRun[] {
  const runs: StrataRun[] = [];
  stations.forEach(({ strata }, index) => {
    if (!strata) return;
    if (strata === stations[index - 1]?.strata) return void (runs[runs.length - 1].last = index);
    const layers = strata.layers.map(({ bottom, ...material }) =>
      bottom < Infinity ? { ...material, bottom } : material,
    );
    runs.push({ first: index, last: index, topsoil: strata.topsoil, layers });
  });
  return runs;
}

export function strataOf({ layers, topsoil }: StrataRun): Strata {
  const bottomOf = (index: number): number =>
    index < layers.length - 1 ? (layers[index].bottom ?? Infinity) : Infinity;
  return { layers: layers.map((layer, index) => ({ ...layer, bottom: bottomOf(index) })), topsoil };
}
