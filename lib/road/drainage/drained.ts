import type { Drainage, Land, Streams, Zone } from '../../land';
import { perObject } from '../../per-object';
import type { Hydrology } from '../../terrain/water/hydrology';
import { findStreams } from './find-streams';
import { zonesWith } from './river-zones';

interface Found {
  /** What the streams were found from. */
  basis: unknown[];
  streams: Streams;
}

// Workers are sent only the parts of a land that are new, so these stay the same objects while they are unchanged.
const latestStreams = perObject<Hydrology, { found?: Found }>(() => ({}));
const latestZones = perObject<Streams, { zones?: Land['zones']; drainage?: Drainage; result?: Zone[] }>(
  () => ({}),
);

/** The land as a design sees it. Under a design storm it has its streams, and its zones follow from them. */
export function drained(land: Land, hydrology: Hydrology): Land {
  const { zones, drainage } = land;
  if (!drainage) return land;
  const streams = streamsOn(land, hydrology, drainage.leastCatchment);
  const latest = latestZones(streams);
  if (!latest.result || latest.zones !== zones || latest.drainage !== drainage)
    Object.assign(latest, { zones, drainage, result: zonesWith(zones, drainage, streams) });
  return { ...land, streams, zones: latest.result ?? zones };
}

/** `leastCatchment` is in hectares. */
export function streamsOn(land: Land, hydrology: Hydrology, leastCatchment: number): Streams {
  const water = land.zones.flatMap((zone, index) => (zone.rule === 'water' ? [zone, index] : []));
  const basis = [leastCatchment, land.waterLevel, ...water];
  const latest = latestStreams(hydrology);
  const isSame =
    latest.found?.basis.length === basis.length &&
    latest.found.basis.every((part, index) => part === basis[index]);
  if (!latest.found || !isSame)
    latest.found = { basis, streams: findStreams(land, hydrology, leastCatchment) };
  return latest.found.streams;
}
