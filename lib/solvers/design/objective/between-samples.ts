// The ground between two samples may be further from the road than it is at either.
import { SHORTEST_STRUCTURE } from '../../../road';
import { GroundProbe } from '../../../terrain/ground-probe';
import type { Accumulator } from '../descent/accumulator';
import type { LineGeometry } from '../descent/line';
import type { StageParameters } from './stage';

/** Metres between the readings of the ground along a segment. */
const STEP = 5;
/** Metres of depth within which the model holds the limit. */
const DEPTH_REACH = 4;
/** Metres past its limit at which a ridge or a gully costs a whole structure. */
const RAMP = 1.5;

/** The place on a segment where the road lies deepest, with a `sign` of 1, or highest, with −1. */
class Extreme {
  share = 0;
  /** Metres of cutting, or of embankment. */
  size = 0;
  private readonly probe: GroundProbe;

  constructor(
    { input }: StageParameters,
    private readonly geometry: LineGeometry,
  ) {
    this.probe = new GroundProbe(input.land.field);
  }

  depthAt(segment: number, share: number): number {
    const { line, length, east, north } = this.geometry;
    // A curve lies outside its chord.
    const curvature = (this.geometry.curvatureAt(segment) + this.geometry.curvatureAt(segment + 1)) / 2;
    const toRight = (curvature * share * (1 - share) * length[segment] ** 2) / 2;
    const x = line.x[segment] + share * (line.x[segment + 1] - line.x[segment]) + toRight * north[segment];
    const y = line.y[segment] + share * (line.y[segment + 1] - line.y[segment]) - toRight * east[segment];
    const z = line.z[segment] + share * (line.z[segment + 1] - line.z[segment]);
    return this.probe.read(x, y, z) - z;
  }

  find(segment: number, sign: number): void {
    const readings = Math.ceil(this.geometry.length[segment] / STEP);
    this.size = -Infinity;
    for (let reading = 0; reading <= readings; reading++) {
      const size = sign * this.depthAt(segment, reading / readings);
      if (size <= this.size) continue;
      this.size = size;
      this.share = reading / readings;
    }
  }

  /** Ends a term with the derivative of `size`. */
  addTo(model: Accumulator['model'], segment: number, sign: number): void {
    if (!model) return;
    this.depthAt(segment, this.share);
    const { eastward, northward } = this.probe;
    const [before, after] = [sign * (1 - this.share), sign * this.share];
    model.sample(segment, before * eastward, before * northward, -before);
    model.sample(segment + 1, after * eastward, after * northward, -after);
  }
}

/**
 * A ridge or a gully between two samples on the ground costs the structure that it needs. A tunnel there must keep the
 * tunnel's grade too, so a steeper segment has to become either shallow or gentle, whichever it is nearer to.
 */
export function addBetweenSamples(
  stage: StageParameters,
  geometry: LineGeometry,
  sum: Accumulator,
  onGround: Float64Array,
): void {
  const { input, costs, limits, penalties } = stage;
  const { maxCut, maxFill } = input.standard;
  const { length, slope } = geometry;
  const extreme = new Extreme(stage, geometry);
  const [tunnel, bridge] = [costs.tunnel.atDepth(maxCut), costs.bridge.atDepth(-maxFill)];
  for (let segment = 0; segment < length.length; segment++) {
    const depth = extreme.depthAt(segment, 0.5);
    const sign = depth > 0 ? 1 : -1;
    const limit = Math.max(0.05, (depth > 0 ? maxCut : maxFill) - limits.spare - limits.unseen);
    const tooSteep =
      depth > 0 && limits.tunnelSlope < limits.slope ? Math.abs(slope[segment]) - limits.tunnelSlope : -1;
    const isSteep = tooSteep > -0.2 * limits.tunnelSlope;
    const isOpen = onGround[segment] > 0.5 && onGround[segment + 1] > 0.5 && length[segment] > 2 * STEP;
    if (!(isSteep || isOpen) || sign * depth < limit - DEPTH_REACH - length[segment] / 3) continue;

    extreme.find(segment, sign);
    const excess = extreme.size - limit;
    sum.at(segment);
    if (isSteep) {
      const [perSlope, perDepth] = [
        penalties.height * length[segment],
        (penalties.depth * length[segment]) / 4,
      ];
      if (perSlope * tooSteep < perDepth * excess)
        sum.limit(tooSteep, perSlope, Infinity)?.segment(segment, 0, 0, Math.sign(slope[segment]));
      else extreme.addTo(sum.limit(excess, perDepth, DEPTH_REACH), segment, sign);
    } else if (excess > -DEPTH_REACH) {
      const price =
        SHORTEST_STRUCTURE * (depth > 0 ? tunnel : bridge) + costs.ends[depth > 0 ? 'tunnel' : 'bridge'];
      // Past the ramp it levels off, but still leads back.
      const past = Math.max(0, excess) / RAMP;
      sum.price += (price * past) / (1 + past);
      extreme.addTo(sum.model?.hinge(excess, price / RAMP / (1 + past) ** 2), segment, sign);
    }
  }
}
