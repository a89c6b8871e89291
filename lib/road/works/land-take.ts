import { zoneIndexOf, type Area, type Zone } from '../../land';
import { perObject } from '../../per-object';
import type { HeightField } from '../../terrain/height-field';
import type { Road } from '../road';
import { stretchOf } from '../stations';
import type { SectionTemplate } from '../template';
import { across, extentOf, type Extent } from './footprint';

export interface NamedArea extends Area {
  name: string;
}

/** Of one zone or parcel, under the roads and their bridges. */
export interface LandTake {
  name: string;
  kind: 'parcel' | 'zone';
  /** Its place in the scenario's list of that kind. */
  index: number;
  /** m². */
  area: number;
}

const extentsByRoad = new WeakMap<Road, Extent[]>();

/** For each station. They are kept, as a road has one terrain and one template. */
export function extentsOf(field: HeightField, template: SectionTemplate, road: Road): Extent[] {
  const extents =
    extentsByRoad.get(road) ?? road.stations.map((station) => extentOf(field, template, station));
  extentsByRoad.set(road, extents);
  return extents;
}

const asZones = perObject((parcels: readonly NamedArea[]) =>
  parcels.map(({ name, geometry = { type: 'Polygon', coordinates: [] } }): Zone => ({
    name,
    rule: 'cost',
    geometry,
  })),
);

/** Those that the roads touch, in the scenario's order. Where they overlap, each counts the ground in full. */
export function landTakeOf(
  field: HeightField,
  template: SectionTemplate,
  roads: readonly Road[],
  { zones, parcels = [] }: { zones: readonly Zone[]; parcels?: readonly NamedArea[] },
): LandTake[] {
  const lists = [asZones(parcels), zones].filter((list) => list.length > 0);
  const areas = new Map<Zone, number>();
  let whole = 0;
  for (const road of lists.length > 0 ? roads : []) {
    extentsOf(field, template, road).forEach(({ width, left }, index) => {
      const station = road.stations[index];
      const { from, to } = stretchOf(road.stations, index);
      whole += width * (to - from);
      for (const list of width > 0 ? lists : [])
        for (const [zone, share] of zoneIndexOf(list).sharesOf(
          across(station, -left),
          across(station, width - left),
        ))
          areas.set(zone, (areas.get(zone) ?? 0) + share * width * (to - from));
    });
  }
  return [
    ...asZones(parcels).map((zone, index) => ({
      name: zone.name,
      kind: 'parcel' as const,
      index,
      area: parcels[index].geometry ? (areas.get(zone) ?? 0) : whole,
    })),
    ...zones.map((zone, index) => ({
      name: zone.name,
      kind: 'zone' as const,
      index,
      area: areas.get(zone) ?? 0,
    })),
  ].filter(({ area }) => area > 0);
}
