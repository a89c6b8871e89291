import type { Drainage, Land, Position, Streams, Zone } from '../../land';
import { NO_NEXT } from '../../terrain/water/stream-network';
import { MOST_CULVERT_FLOW } from './culvert-sizes';
import { DECK_DEPTH } from './designs';
import { isMappedStream } from './find-streams';
import { channelOf, floodAt } from './runoff';

/** Of one zone along a river, which has the width and headroom of its largest flood. */
const MOST_PIECES = 25;

/**
 * The zones as a design with a storm sees them. A mapped stream is no longer one, as a culvert may cross it, and each
 * of the terrain's rivers that no culvert would pass becomes one.
 */
export function zonesWith(zones: Land['zones'], drainage: Drainage, streams: Streams): Zone[] {
  return [...zones.filter((zone) => !isMappedStream(zone)), ...riverZones(drainage, streams)];
}

function riverZones(drainage: Drainage, streams: Streams): Zone[] {
  const { x, y, next, catchment, mapped } = streams;
  // No storm is heavier than its shortest burst, so a smaller catchment need not be worked out.
  const leastCatchment = (360 * MOST_CULVERT_FLOW) / (3 * drainage.rainfall * drainage.runoff);
  const isRiver = (node: number): boolean =>
    next[node] !== NO_NEXT &&
    catchment[node] >= leastCatchment &&
    !mapped.get(node)?.isRiver &&
    floodAt(drainage, streams, node).flow > MOST_CULVERT_FLOW;
  const left = new Set([...next.keys()].filter(isRiver).sort((a, b) => catchment[a] - catchment[b]));
  const zones: Zone[] = [];
  for (const first of left) {
    const coordinates: Position[] = [[x[first], y[first]]];
    let [width, depth] = [0, 0];
    for (let node = first; coordinates.length <= MOST_PIECES && left.delete(node); node = next[node]) {
      const channel = channelOf(floodAt(drainage, streams, node));
      [width, depth] = [Math.max(width, channel.width), Math.max(depth, channel.depth)];
      coordinates.push([x[next[node]], y[next[node]]]);
    }
    const headroom = depth + drainage.freeboard + DECK_DEPTH;
    zones.push({
      name: 'River',
      rule: 'water',
      width,
      headroom,
      geometry: { type: 'LineString', coordinates },
    });
  }
  return zones;
}
