/** The shape of a road's cross-section. Each optional part is left out where its key is absent. */
export interface SectionTemplate {
  /** Of the formation, which is the lanes and shoulders, m. */
  width: number;
  /** Horizontal per vertical. */
  cutSlope: number;
  fillSlope: number;
  /** They lie in the middle of the formation, and the rest of it is shoulders. */
  lanes?: number;
  laneWidth?: number;
  /** Of a ditch at the foot of each cut slope, below the formation's edge, m. */
  ditchDepth?: number;
  /** Of its bottom, m. It is a V where this is absent. */
  ditchWidth?: number;
  /** A cut slope has a level bench each time that it has risen this far, m. */
  benchHeight?: number;
  benchWidth?: number;
}

/** Which way a side slope goes from the formation: 1, up, in a cutting, and −1, down, on an embankment. */
export type SlopeSign = 1 | -1;

/** Metres from its foot at which a side slope that has not met the ground ends in a wall. */
export const SLOPE_REACH = 30;
/** Metres. */
export const USUAL_BENCH_WIDTH = 3;

export function templateOf(template: SectionTemplate): SectionTemplate {
  const { width, cutSlope, fillSlope, lanes, laneWidth, ditchDepth, ditchWidth, benchHeight, benchWidth } =
    template;
  const parts = Object.entries({ lanes, laneWidth, ditchDepth, ditchWidth, benchHeight, benchWidth });
  return {
    width,
    cutSlope,
    fillSlope,
    ...Object.fromEntries(parts.filter(([, size]) => size !== undefined)),
  };
}

/** The width of the lanes together. They never take more than the formation. */
export function carriagewayOf({ width, lanes, laneWidth }: SectionTemplate): number {
  return lanes && laneWidth ? Math.min(width, lanes * laneWidth) : width;
}

/** Metres from the formation's edge to a ditch's bottom, and on to the foot of the cut slope. */
export function ditchRuns({ ditchDepth = 0, ditchWidth = 0, fillSlope }: SectionTemplate): {
  toBottom: number;
  toFoot: number;
} {
  const toBottom = ditchDepth * fillSlope;
  return { toBottom, toFoot: ditchDepth > 0 ? toBottom + ditchWidth : 0 };
}

/** For a formation's edge that lies `depth` metres below the ground. */
export function slopeSignAt(depth: number): SlopeSign {
  return depth > 0 ? 1 : -1;
}

/** Metres that a side slope has risen or fallen, `out` metres from where it begins. */
export function slopeHeight(template: SectionTemplate, sign: SlopeSign, out: number): number {
  const { cutSlope, fillSlope, benchHeight, benchWidth = USUAL_BENCH_WIDTH } = template;
  if (sign < 0) return out / fillSlope;
  if (!benchHeight) return out / cutSlope;
  const period = benchHeight * cutSlope + benchWidth;
  const below = Math.floor(out / period);
  return below * benchHeight + Math.min(benchHeight, (out - below * period) / cutSlope);
}

/** The inverse of `slopeHeight`: metres from where a slope begins to level ground that lies `depth` above that. */
export function slopeRun(template: SectionTemplate, depth: number): number {
  const { cutSlope, fillSlope, benchHeight, benchWidth = USUAL_BENCH_WIDTH } = template;
  if (depth <= 0) return -depth * fillSlope;
  return depth * cutSlope + (benchHeight ? (Math.ceil(depth / benchHeight) - 1) * benchWidth : 0);
}

/** Metres from a cut slope's foot to each edge of its benches, up to `reach`. */
export function benchEdges(template: SectionTemplate, reach: number): number[] {
  const { cutSlope, benchHeight, benchWidth = USUAL_BENCH_WIDTH } = template;
  if (!benchHeight) return [];
  const edges = [];
  for (let out = benchHeight * cutSlope; out < reach; out += benchHeight * cutSlope + benchWidth)
    edges.push(out, out + benchWidth);
  return edges.filter((out) => out < reach);
}
