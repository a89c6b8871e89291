// Turns a terrain's streams and a scenario's mapped water into the watercourses that a design crosses.
import { between, distance, type Point } from '../../geometry/point';
import { gapToSegment } from '../../geometry/segment';
import {
  streamIndexOf,
  zoneIndexOf,
  type Land,
  type MappedStream,
  type Streams,
  type Zone,
} from '../../land';
import { heightAt } from '../../terrain/height-field';
import type { Hydrology } from '../../terrain/water/hydrology';
import {
  emptyNetwork,
  NO_NEXT,
  STREAM_FIGURES,
  type StreamNetwork,
} from '../../terrain/water/stream-network';

/** Metres. A mapped line that is any wider is a river, which only a bridge or a tunnel crosses. */
export const WIDEST_STREAM = 10;
/** Within this many samples, or metres, a mapped line and one of the terrain's streams are the same water. */
const SAME_WATER = { samples: 3, metres: 40 };
/** They are not where their catchments differ by more than this factor: then one is the other's tributary. */
const SAME_SIZE = 2;
/** Of one piece of a mapped line, which may run far beyond the terrain. */
const MOST_STEPS = 20_000;

interface StreamNode extends Point {
  /** The terrain's node whose figures it has. Absent on a mapped line that follows none of its streams. */
  source?: number;
  next: number;
  mapped?: MappedStream;
}

type Water = Pick<Land, 'field' | 'zones' | 'waterLevel'>;

/** Those whose catchment is `leastCatchment` hectares or more, and every mapped one. */
export function findStreams(land: Water, hydrology: Hydrology, leastCatchment: number): Streams {
  const { streams } = hydrology;
  const reach = Math.max(SAME_WATER.metres, SAME_WATER.samples * land.field.spacing);
  const nodes: StreamNode[] = [];
  land.zones.forEach((zone, index) => addMapped(nodes, land, zone, index, streams, reach));
  const twins = twinsOf(nodes, streams, reach);
  const isUnderWater = waterTest(land);
  const numbers = new Map<number, number>();
  const numberOf = (source: number): number => {
    const number =
      numbers.get(source) ??
      nodes.push({ x: streams.x[source], y: streams.y[source], source, next: NO_NEXT }) - 1;
    numbers.set(source, number);
    return number;
  };
  streams.next.forEach((below, source) => {
    if (below === NO_NEXT || streams.catchment[source] < leastCatchment || twins.has(source)) return;
    if (isUnderWater({ x: streams.x[source], y: streams.y[source] })) return;
    nodes[numberOf(source)].next = twins.get(below) ?? numberOf(below);
  });
  return packed(nodes, hydrology);
}

function isMappedLine({ rule, geometry }: Zone): boolean {
  return rule === 'water' && geometry.type === 'LineString';
}

export function isMappedStream(zone: Zone): boolean {
  return isMappedLine(zone) && (zone.width ?? 0) <= WIDEST_STREAM;
}

/** A mapped line runs downhill, and has the figures of the largest of the terrain's streams beside it. */
function addMapped(
  nodes: StreamNode[],
  { field }: Water,
  zone: Zone,
  index: number,
  streams: StreamNetwork,
  reach: number,
): void {
  if (zone.rule !== 'water' || zone.geometry.type !== 'LineString') return;
  const corners = zone.geometry.coordinates.map(([x, y]) => ({ x, y }));
  const points = densified(corners, reach / 2).filter(({ x, y }) => !Number.isNaN(heightAt(field, x, y)));
  const [first, last] = [points.at(0), points.at(-1)];
  if (!first || !last) return;
  if (heightAt(field, first.x, first.y) < heightAt(field, last.x, last.y)) points.reverse();
  const sizeOf = (node: number | undefined): number => (node === undefined ? 0 : streams.catchment[node]);
  const largest = points.map((point) =>
    nodesNear(streams, point, reach).reduce<number | undefined>(
      (a, b) => (sizeOf(b) > sizeOf(a) ? b : a),
      undefined,
    ),
  );
  const mapped = {
    zone: index,
    width: zone.width ?? 0,
    headroom: zone.headroom ?? 0,
    isRiver: !isMappedStream(zone),
  };
  points.forEach((point, at) => {
    // The median leaves out a larger stream that is only passed, or flowed into.
    const around = largest.slice(Math.max(0, at - 6), at + 5).sort((a, b) => sizeOf(a) - sizeOf(b));
    const isJoined = at + 1 < points.length && distance(point, points[at + 1]) <= reach;
    nodes.push({
      ...point,
      source: around[(around.length - 1) >> 1],
      next: isJoined ? nodes.length + 1 : NO_NEXT,
      mapped,
    });
  });
}

/** For each of the terrain's nodes that a mapped line takes the place of, that line's nearest node. */
function twinsOf(mapped: readonly StreamNode[], streams: StreamNetwork, reach: number): Map<number, number> {
  const twins = new Map<number, number>();
  mapped.forEach((node, number) => {
    if (node.source === undefined) return;
    const size = streams.catchment[node.source];
    for (const near of nodesNear(streams, node, reach)) {
      const ratio = streams.catchment[near] / size;
      if (ratio > SAME_SIZE || ratio < 1 / SAME_SIZE) continue;
      const [point, known] = [{ x: streams.x[near], y: streams.y[near] }, twins.get(near)];
      if (known === undefined || distance(node, point) < distance(mapped[known], point))
        twins.set(near, number);
    }
  });
  return twins;
}

function nodesNear(streams: StreamNetwork, point: Point, reach: number): number[] {
  const index = streamIndexOf(streams);
  return index.near(point, reach).filter((node) => gapToSegment(...index.pieceAt(node), point) <= reach);
}

/** Whether a point is below the water level or in a mapped lake, where a road needs a bridge as it is. */
function waterTest({ field, zones, waterLevel = -Infinity }: Water): (point: Point) => boolean {
  const lakes = zoneIndexOf(zones.filter((zone) => zone.rule === 'water' && !isMappedLine(zone)));
  return (point) =>
    heightAt(field, point.x, point.y) < waterLevel ||
    (!lakes.isEmpty && lakes.within(point, point, 0).length > 0);
}

function densified(line: readonly Point[], most: number): Point[] {
  return line.flatMap((to, index) => {
    const from = line[index - 1] ?? to;
    const steps = Math.min(MOST_STEPS, Math.max(1, Math.ceil(distance(from, to) / most)));
    return Array.from({ length: steps }, (_, step) => between(from, to, (step + 1) / steps));
  });
}

function packed(nodes: readonly StreamNode[], { streams, leastCatchment }: Hydrology): Streams {
  const network = { ...emptyNetwork(nodes.length), mapped: new Map<number, MappedStream>() };
  nodes.forEach(({ x, y, next, source, mapped }, node) => {
    network.x[node] = x;
    network.y[node] = y;
    network.next[node] = next;
    if (mapped) network.mapped.set(node, mapped);
    if (source === undefined) network.catchment[node] = leastCatchment;
    else for (const figure of STREAM_FIGURES) network[figure][node] = streams[figure][source];
  });
  return network;
}
