// Stopping sight as the descent sees it: the berm that a bend will need, and the lines that just clear a crest.
import { layerAt } from '../../../land';
import {
  ditchRuns,
  EYE_HEIGHT,
  halfOf,
  OBJECT_HEIGHT,
  riseOf,
  SightLines,
  TUNNEL_VERGE,
  WAYS,
  type Side,
  type Standard,
  type Station,
} from '../../../road';
import type { LineGeometry } from '../descent/line';
import type { Accumulator } from '../descent/accumulator';
import type { Halves } from './halves';
import type { StageParameters } from './stage';

/** Metres of spare room within which the model holds a berm. */
const BERM_REACH = 2;

/**
 * The line of sight whose middle is beside one sample. It lies inside the road, and above it, by the changes of
 * heading and of slope around that sample, each weighted by its nearness.
 */
export class MiddleOrdinate {
  /** The inside of the bend. */
  side: Side = 1;
  /** Metres of berm that are needed. They are negative where there is room to spare. */
  inCutting = -Infinity;
  inTunnel = -Infinity;
  private cutSlope = 0;
  private first = 0;
  /** Of the samples from `first` on. */
  private readonly weights: number[] = [];

  constructor(
    private readonly standard: Standard,
    private readonly geometry: LineGeometry,
    private readonly distance: number,
  ) {}

  get isNear(): boolean {
    return Math.max(this.inCutting, this.inTunnel) > -BERM_REACH;
  }

  measure(sample: number, { left, right }: Halves, depth: number): void {
    const { standard, geometry, weights } = this;
    const { s, heading, slope } = geometry;
    const reach = this.distance / 2;
    // The weights fall evenly from the sample to the line's ends. This is their integral.
    const weightUpTo = (station: number): number => {
      const along = Math.max(-reach, Math.min(reach, station - s[sample]));
      return (along * (reach - Math.abs(along) / 2)) / 2;
    };
    let first = Math.max(1, sample);
    while (first > 1 && s[sample] - s[first] < reach) first--;
    let [aside, above] = [0, 0];
    weights.length = 0;
    for (let at = first; at < heading.length && s[at - 1] - s[sample] < reach; at++) {
      const [from, to] = [(s[at - 1] + s[at]) / 2, (s[at] + s[at + 1]) / 2];
      const weight = (weightUpTo(to) - weightUpTo(from)) / (to - from);
      weights.push(weight);
      aside += weight * (heading[at] - heading[at - 1]);
      above += weight * (slope[at] - slope[at - 1]);
    }
    this.first = first;
    this.side = aside > 0 ? -1 : 1;

    const half = aside > 0 ? left : right;
    const beyond = Math.abs(aside) + standard.width / 4 - half.paved;
    const overEdge =
      (EYE_HEIGHT + OBJECT_HEIGHT) / 2 + above + riseOf(half, standard.width / 4) - half.edgeRise;
    this.inTunnel = beyond - TUNNEL_VERGE;
    this.cutSlope = (half.strata ? layerAt(half.strata, depth) : standard).cutSlope;
    this.inCutting =
      beyond - ditchRuns(standard).toFoot - this.cutSlope * (overEdge + (standard.ditchDepth ?? 0));
  }

  /** Tells the model that each metre of berm has this price. */
  addHinge({ model }: Accumulator, kind: 'inCutting' | 'inTunnel', price: number): void {
    if (!model || !(price > 0) || this[kind] <= -BERM_REACH) return;
    const { first, weights, side } = this;
    const perAbove = kind === 'inCutting' ? -this.cutSlope : 0;
    model.hinge(this[kind], price);
    for (let index = -1; index < weights.length; index++) {
      const weight = (weights[index] ?? 0) - (weights[index + 1] ?? 0);
      model.segment(first + index, 0, -side * weight, perAbove * weight);
    }
  }
}

/** A line of sight on a fixed plan. Its eye and object are indexes of stations, and the second need not be whole. */
export interface FixedSightLine {
  eye: number;
  object: number;
  /** Runs of three: a station that it passes, the share of the way there, and its gap if the centreline were level. */
  passes: number[];
}

/** Metres above the formation: within which the model holds a line, and which the line is made to keep. */
const WATCHED = 0.3;
const CLEARANCE = 0.015;

/** A crest's K gives the sight along a straight road. A runoff or a bend on it can take some away. */
export function sightLinesOf(standard: Standard, stations: readonly Station[]): FixedSightLine[] {
  const { sightDistance, width } = standard;
  if (sightDistance === undefined) return [];
  const lines = new SightLines(stations, standard);
  const halves = stations.flatMap((station) => [halfOf(width, station, -1), halfOf(width, station, 1)]);
  const levels = stations.map(({ z }) => z);
  // The gap changes slowly along a line, so a dozen places on it are enough.
  const stride = Math.ceil(sightDistance / stations[1].s / 18);
  return WAYS.flatMap((way) =>
    stations.map((_, eye) => {
      const object = lines.objectAhead(eye, way, sightDistance);
      const [from, rise] = [levels[eye], levelAt(levels, object) - levels[eye]];
      const passes: number[] = [];
      lines.follow(eye, object, (over, offset, above, share) => {
        if (share < 0.25 || over % stride !== 0) return;
        const gap = above - riseOf(halves[2 * over + (offset < 0 ? 0 : 1)], Math.abs(offset));
        passes.push(over, share, gap - (from + share * rise - levels[over]));
      });
      return { eye, object, passes };
    }),
  );
}

/** Keeps each line above the formation, where it comes nearest. */
export function addSightLines(
  { penalties }: StageParameters,
  { line: { z } }: LineGeometry,
  sum: Accumulator,
  lines: readonly FixedSightLine[],
): void {
  for (const { eye, object, passes } of lines) {
    const rise = levelAt(z, object) - z[eye];
    let [lowest, leastGap] = [-1, WATCHED];
    for (let at = 0; at < passes.length; at += 3) {
      const gap = passes[at + 2] + z[eye] + passes[at + 1] * rise - z[passes[at]];
      if (gap >= leastGap) continue;
      lowest = at;
      leastGap = gap;
    }
    if (lowest < 0) continue;
    const [share, part] = [passes[lowest + 1], object % 1];
    sum
      .at(passes[lowest])
      .limit(CLEARANCE - leastGap, penalties.height, Infinity)
      ?.sample(eye, 0, 0, share - 1)
      .sample(passes[lowest], 0, 0, 1)
      .sample(Math.floor(object), 0, 0, -share * (1 - part))
      .sample(Math.ceil(object), 0, 0, -share * part);
  }
}

function levelAt(z: ArrayLike<number>, place: number): number {
  return z[Math.floor(place)] + (place % 1) * (z[Math.ceil(place)] - z[Math.floor(place)]);
}
