import type { HeightField } from '../height-field';
import { forEachEdge, OUT, runOf, stepsOf, type Flow } from './flow';

export const NO_NEXT = -1;
export const HECTARE = 10_000;

/** Nodes along the streams, as columns. The piece from a node to its `next` has that node's figures. */
export interface StreamNetwork {
  x: Float64Array;
  y: Float64Array;
  next: Int32Array;
  /** Hectares. */
  catchment: Float32Array;
  /** Of the longest way that water takes to the node, m. */
  pathLength: Float32Array;
  pathFall: Float32Array;
  /** Of the bed, fall over run. */
  slope: Float32Array;
  /** 1 where the catchment reaches the terrain's edge or a hole, so that it may be larger. */
  isPartial: Uint8Array;
}

export const STREAM_FIGURES = ['catchment', 'pathLength', 'pathFall', 'slope', 'isPartial'] as const;

/** Hectares. */
const LEAST_CATCHMENT = 1;
/** On a large terrain the least catchment is raised until there are no more. */
const MOST_NODES = 400_000;
/** The bed's slope is taken over so many metres and samples, whichever is more. */
const SLOPE_RUN = { metres: 60, samples: 4 };

export function emptyNetwork(count: number): StreamNetwork {
  const floats = (): Float32Array => new Float32Array(count);
  return {
    x: new Float64Array(count),
    y: new Float64Array(count),
    next: new Int32Array(count).fill(NO_NEXT),
    catchment: floats(),
    pathLength: floats(),
    pathFall: floats(),
    slope: floats(),
    isPartial: new Uint8Array(count),
  };
}

/** For each sample, how many drain through it, itself included. */
export function accumulate(field: HeightField, { directions, order }: Flow): Uint32Array {
  const steps = stepsOf(field);
  const counts = new Uint32Array(directions.length);
  for (let index = order.length - 1; index >= 0; index--) {
    const sample = order[index];
    counts[sample]++;
    if (directions[sample] < OUT) counts[sample + steps[directions[sample]]] += counts[sample];
  }
  return counts;
}

/** The streams, and for each of their nodes its sample. `leastCatchment` is in hectares. */
export function streamNetworkOf(
  field: HeightField,
  flow: Flow,
): { streams: StreamNetwork; samples: Int32Array; leastCatchment: number } {
  const { columns, spacing, west, south, heights } = field;
  const counts = accumulate(field, flow);
  const hectares = (spacing * spacing) / HECTARE;
  const least = leastCount(counts, Math.max(2, LEAST_CATCHMENT / hectares));
  const samples = flow.order.filter((sample) => counts[sample] >= least);
  const { lengths, tops, isPartial } = longestPaths(field, flow);
  const steps = stepsOf(field);
  const streams = emptyNetwork(samples.length);
  // The counts are spent as each node is made, and their room then holds the nodes' numbers.
  const nodeAt = counts;
  samples.forEach((sample, node) => {
    streams.x[node] = west + (sample % columns) * spacing;
    streams.y[node] = south + Math.floor(sample / columns) * spacing;
    streams.catchment[node] = counts[sample] * hectares;
    streams.pathLength[node] = lengths[sample] * spacing;
    streams.pathFall[node] = Math.max(0, tops[sample] - heights[sample]);
    streams.isPartial[node] = isPartial[sample];
    nodeAt[sample] = node;
    const direction = flow.directions[sample];
    if (direction < OUT) streams.next[node] = nodeAt[sample + steps[direction]];
  });
  setSlopes(field, streams, samples);
  return { streams: smoothed(streams), samples, leastCatchment: least * hectares };
}

function leastCount(counts: Uint32Array, wanted: number): number {
  for (let least = wanted; ; least *= 2) {
    let nodes = 0;
    for (let sample = 0; sample < counts.length; sample++) if (counts[sample] >= least) nodes++;
    if (nodes <= MOST_NODES) return least;
  }
}

/** For each sample, the longest way to it in samples, the height at which that begins, and whether it has an edge above. */
function longestPaths(
  field: HeightField,
  { directions, order }: Flow,
): { lengths: Float32Array; tops: Float32Array; isPartial: Uint8Array } {
  const steps = stepsOf(field);
  const lengths = new Float32Array(directions.length);
  const tops = new Float32Array(field.heights);
  const isPartial = new Uint8Array(directions.length);
  forEachEdge(field, (sample) => (isPartial[sample] = 1));
  for (let index = order.length - 1; index >= 0; index--) {
    const sample = order[index];
    const direction = directions[sample];
    if (direction >= OUT) continue;
    const below = sample + steps[direction];
    const length = lengths[sample] + runOf(direction);
    isPartial[below] |= isPartial[sample];
    if (length <= lengths[below]) continue;
    lengths[below] = length;
    tops[below] = tops[sample];
  }
  return { lengths, tops, isPartial };
}

function setSlopes({ heights, spacing }: HeightField, streams: StreamNetwork, samples: Int32Array): void {
  const { x, y, next, slope } = streams;
  const reach = Math.max(SLOPE_RUN.samples, Math.ceil(SLOPE_RUN.metres / spacing));
  samples.forEach((sample, node) => {
    let below = node;
    let run = 0;
    for (let step = 0; step < reach && next[below] !== NO_NEXT; step++, below = next[below])
      run += Math.sqrt((x[next[below]] - x[below]) ** 2 + (y[next[below]] - y[below]) ** 2);
    slope[node] = run > 0 ? Math.max(0, heights[sample] - heights[samples[below]]) / run : 0;
  });
}

/** Takes the grid's steps out of each stream, along its larger arm. */
function smoothed(streams: StreamNetwork): StreamNetwork {
  const { next, catchment } = streams;
  const above = new Int32Array(next.length).fill(NO_NEXT);
  next.forEach((below, node) => {
    if (below !== NO_NEXT && (above[below] === NO_NEXT || catchment[node] > catchment[above[below]]))
      above[below] = node;
  });
  const smooth = (values: Float64Array): Float64Array =>
    values.map((value, node) =>
      above[node] === NO_NEXT || next[node] === NO_NEXT
        ? value
        : (values[above[node]] + 2 * value + values[next[node]]) / 4,
    );
  return { ...streams, x: smooth(streams.x), y: smooth(streams.y) };
}
