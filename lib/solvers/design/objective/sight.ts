// Stopping sight as the descent sees it: the berm that a bend will need, and the lines that just clear a crest.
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
import type { Accumulator } from '../descent/local-model';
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

  measure(sample: number, { left, right }: Halves): void {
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
    const overEdge = (EYE_HEIGHT + OBJECT_HEIGHT) / 2 + above + riseOf(half, standard.width / 4) - half.edgeRise;
    this.inTunnel = beyond - TUNNEL_VERGE;
    this.inCutting = beyond - ditchRuns(standard).toFoot - standard.cutSlope * (overEdge + (standard.ditchDepth ?? 0));
  }

  /** Tells the model that each metre of berm has this price. */
  addHinge({ model }: Accumulator, kind: 'inCutting' | 'inTunnel', price: number): void {
    if (!model || !(price > 0) || this[kind] <= -BERM_REACH) return;
    const { first, weights, side } = this;
    const perAbove = kind === 'inCutting' ? -this.standard.cutSlope : 0;
    model.hinge(this[kind], price);
    for (let index = -1; index < weights.length; index++) {
      const weight = (weights[index] ?? 0) - (weights[index + 1] ?? 0);
      model.segment(first + index, 0, -side * weight, perAbove * weight);
    }
  }
}

/** A line of sight on a fixed plan, where it comes nearest to the formation. Those are indexes of stations. */
export interface Grazing {
  eye: number;
  object: number;
  over: number;
  /** Of the way from the eye to the object. */
  share: number;
  /** Metres by which the line would clear the formation if the centreline were level. */
  headroom: number;
}

/** Metres above the formation: within which a line is watched, and which it is made to keep. */
const WATCHED = 0.2;
const CLEARANCE = 0.015;

/** A crest's K gives the sight along a straight road. A runoff or a bend on it can take some away. */
export function grazingsOf(standard: Standard, stations: readonly Station[]): Grazing[] {
  const { sightDistance, width } = standard;
  if (sightDistance === undefined) return [];
  const lines = new SightLines(stations, standard);
  const halves = stations.flatMap((station) => [halfOf(width, station, -1), halfOf(width, station, 1)]);
  const levels = stations.map(({ z }) => z);
  const grazings: Grazing[] = [];
  for (const way of WAYS) {
    for (let eye = 0; eye < stations.length; eye++) {
      const object = lines.objectAhead(eye, way, sightDistance);
      const lowest = { over: -1, share: 0, gap: WATCHED };
      lines.follow(eye, object, (over, offset, rise, share) => {
        const gap = rise - riseOf(halves[2 * over + (offset < 0 ? 0 : 1)], Math.abs(offset));
        if (gap < lowest.gap) Object.assign(lowest, { over, share, gap });
      });
      if (lowest.over < 0) continue;
      const grazing = { eye, object, over: lowest.over, share: lowest.share, headroom: 0 };
      grazings.push({ ...grazing, headroom: lowest.gap - gapOf(grazing, levels) });
    }
  }
  return grazings;
}

export function addGrazings(
  { penalties }: StageParameters,
  { line }: LineGeometry,
  sum: Accumulator,
  grazings: readonly Grazing[],
): void {
  for (const grazing of grazings) {
    const { eye, object, over, share } = grazing;
    const part = object % 1;
    sum
      .limit(CLEARANCE - gapOf(grazing, line.z), penalties.height, Infinity)
      ?.sample(eye, 0, 0, share - 1)
      .sample(over, 0, 0, 1)
      .sample(Math.floor(object), 0, 0, -share * (1 - part))
      .sample(Math.ceil(object), 0, 0, -share * part);
  }
}

function gapOf({ eye, object, over, share, headroom }: Grazing, z: ArrayLike<number>): number {
  const atObject = z[Math.floor(object)] + (object % 1) * (z[Math.ceil(object)] - z[Math.floor(object)]);
  return headroom + (1 - share) * z[eye] + share * atObject - z[over];
}
