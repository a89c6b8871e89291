// The part of the land that only designs heed. Each list stays the same object for as long as it is unchanged.
import type { GeologyArea, Land, Layer, Material, Pit, Strata } from '../land';
import { perObject } from '../per-object';
import { existingRoadsOf } from './existing-roads';
import { keepUnchanged, memoizeLast } from './keep-unchanged';
import { drainageOf } from './records/drainage';
import { geologyFault, type Geology } from './records/geology';
import type { ParcelContent } from './records/parcel';
import type { ScenarioContent } from './scenario';

export type WorksLand = Pick<
  Land,
  'geology' | 'geologyFault' | 'parcels' | 'forests' | 'pits' | 'existing' | 'drainage'
>;

const NONE: never[] = [];
let latestDrainage: Land['drainage'];

/** It has no ids, and only the names that a road's bill shows. */
export function worksLandOf(scenario: Partial<ScenarioContent>): WorksLand {
  const { geology = NONE, materials = NONE, parcels = NONE, pits = NONE } = scenario;
  latestDrainage = keepUnchanged(latestDrainage, drainageOf(scenario));
  return {
    ...geologyOf(geology, materials),
    ...parcelsOf(parcels),
    pits: pitsOf(pits),
    existing: existingRoadsOf(scenario),
    drainage: latestDrainage,
  };
}

const geologyOf = memoizeLast((geology: readonly Geology[], materials: readonly Material[]): WorksLand => {
  const fault = geologyFault(geology, materials);
  if (fault || geology.length === 0) return { geology: undefined, geologyFault: fault };
  // Areas with the same layers share them, as a search makes one table of prices for each set.
  const shared = new Map<string, Strata>();
  const areas = geology.map(({ geometry, layers, topsoil = 0 }): GeologyArea => {
    const key = JSON.stringify([layers.map(({ material, thickness }) => [material, thickness]), topsoil]);
    const strata = shared.get(key) ?? { layers: layersOf(layers, materials), topsoil };
    shared.set(key, strata);
    return { geometry, strata };
  });
  return { geology: areas, geologyFault: undefined };
});

function layersOf(layers: Geology['layers'], materials: readonly Material[]): Layer[] {
  let bottom = 0;
  return layers.flatMap(({ material, thickness = Infinity }, index) => {
    bottom += index === layers.length - 1 ? Infinity : thickness;
    return materials
      .filter(({ name }) => name === material)
      .map(({ name, cut, cutSlope, usable, compaction, tunnel }) => ({
        name,
        cut,
        cutSlope,
        usable,
        compaction,
        tunnel,
        bottom,
      }));
  });
}

/** A parcel that has only a name is measured, and moves no road. */
const parcelsOf = perObject((all: readonly ParcelContent[]): WorksLand => {
  const parcels = all.flatMap(({ geometry, price }) => (price === undefined ? [] : { geometry, price }));
  const forests = all.flatMap(({ geometry, forest }) => (forest ? { geometry } : []));
  return {
    parcels: parcels.length > 0 ? parcels : undefined,
    forests: forests.length > 0 ? forests : undefined,
  };
});

const pitsOf = perObject((pits: readonly Pit[]): Pit[] | undefined =>
  pits.length > 0
    ? pits.map(({ name, kind, x, y, capacity, price }) => ({ name, kind, x, y, capacity, price }))
    : undefined,
);
