import { clamp } from '../../geometry/clamp';
import { power } from '../../geometry/power';
import type { Drainage } from '../../land';
import type { StreamNetwork } from '../../terrain/water/stream-network';

export const GRAVITY = 9.81;
/** Hectares. The rational method is meant for no larger catchment. */
export const RATIONAL_LIMIT = 300;
/** Minutes. No shorter storm is taken. */
const SHORTEST_STORM = 10;
/** Fall over run. A terrain model shows many a bed as level, and no water is led steeper than the last. */
const SLOPES = { least: 0.005, most: 0.1 };
/** Manning's n of a natural bed. */
const BED_ROUGHNESS = 0.04;

/** The design flood of a piece of stream. */
export interface Flood {
  /** m³/s. */
  flow: number;
  /** Of the bed, fall over run. */
  slope: number;
}

/** Kirpich's time of concentration in minutes, for a way of that length and fall in metres. */
export function timeOfConcentration(length: number, fall: number): number {
  const slope = Math.max(SLOPES.least, fall / Math.max(1, length));
  return 0.0195 * power(length, 0.77) * power(slope, -0.385);
}

/** mm/h, in a storm of so many minutes. Bell's ratio gives its depth from that of the heaviest hour. */
export function intensityOver(minutes: number, rainfall: number): number {
  const depthIn = (time: number): number => 0.54 * Math.sqrt(Math.sqrt(time)) - 0.5;
  const time = Math.max(SHORTEST_STORM, minutes);
  return (((rainfall * depthIn(time)) / depthIn(60)) * 60) / time;
}

/** By the rational method. The flow is rounded up to two figures, which is more than it is known to. */
export function floodAt({ rainfall, runoff }: Drainage, streams: StreamNetwork, node: number): Flood {
  const minutes = timeOfConcentration(streams.pathLength[node], streams.pathFall[node]);
  const flow = (runoff * intensityOver(minutes, rainfall) * streams.catchment[node]) / 360;
  const slope = clamp(Math.round(200 * streams.slope[node]) / 200, SLOPES.least, SLOPES.most);
  return { flow: roundedUp(Math.max(0.01, flow)), slope };
}

/** Of the flood in its own bed, m: as wide as a gravel river's, and at the normal or the critical depth if that is more. */
export function channelOf({ flow, slope }: Flood): { width: number; depth: number } {
  const width = 2.5 * Math.sqrt(flow);
  const perMetre = flow / width;
  const normal = power((perMetre * BED_ROUGHNESS) / Math.sqrt(slope), 0.6);
  return { width, depth: Math.max(normal, power((perMetre * perMetre) / GRAVITY, 1 / 3)) };
}

function roundedUp(value: number): number {
  let scale = 1000;
  while (value * scale >= 100) scale /= 10;
  return Number((Math.ceil(value * scale - 1e-9) / scale).toPrecision(3));
}
