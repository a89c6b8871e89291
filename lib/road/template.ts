/** The shape of a road's cross-section: a level formation, with a side slope from each edge. */
export interface SectionTemplate {
  /** Of the formation, m. */
  width: number;
  /** Horizontal per vertical. */
  cutSlope: number;
  fillSlope: number;
}

/** Which way a side slope goes from the formation: 1, up, in a cutting, and −1, down, on an embankment. */
export type SlopeSign = 1 | -1;

/** Metres from the formation's edge at which a side slope that has not met the ground ends in a wall. */
export const SLOPE_REACH = 30;

export function templateOf({ width, cutSlope, fillSlope }: SectionTemplate): SectionTemplate {
  return { width, cutSlope, fillSlope };
}

/** For a formation's edge that lies `depth` metres below the ground. */
export function slopeSignAt(depth: number): SlopeSign {
  return depth > 0 ? 1 : -1;
}

/** Metres that a side slope has risen or fallen, `out` metres from the formation's edge. */
export function slopeHeight({ cutSlope, fillSlope }: SectionTemplate, sign: SlopeSign, out: number): number {
  return out / (sign > 0 ? cutSlope : fillSlope);
}

/** The inverse of `slopeHeight`: metres from the formation's edge to level ground that lies `depth` above it. */
export function slopeRun({ cutSlope, fillSlope }: SectionTemplate, depth: number): number {
  return depth > 0 ? depth * cutSlope : -depth * fillSlope;
}
