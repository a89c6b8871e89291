import type { Land } from './land';

/** Ends a sentence on why there is no route: " and clear of the water", or nothing on open land. */
export function clearOfObstacles({ field, zones, waterLevel }: Land): string {
  const obstacles = [
    zones.some(({ rule }) => rule === 'avoid') && 'the zones to avoid',
    (waterLevel !== undefined || zones.some(({ rule }) => rule === 'water')) && 'the water',
    field.heights.includes(NaN) && 'the holes in the terrain',
  ].filter((name) => name !== false);
  return obstacles.length > 0 ? ` and clear of ${new Intl.ListFormat('en-GB').format(obstacles)}` : '';
}
