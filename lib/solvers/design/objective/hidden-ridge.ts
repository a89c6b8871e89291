import { between3 } from '../../../geometry/point';
import { GroundProbe } from '../../../terrain/ground-probe';
import type { LineGeometry } from '../descent/line';
import type { Accumulator } from '../descent/local-model';
import type { StageParameters } from './stage';

/** Metres between the readings of the ground along a segment. */
const STEP = 7;
/** Metres of depth within which the model holds the limit. */
const DEPTH_REACH = 4;

/**
 * A ridge between two samples may be too deep for a cutting, and a tunnel there must keep the tunnel's grade.
 * So each segment has to be either shallow enough all along, or gentle enough, whichever it is nearer to.
 */
export function addHiddenRidges(
  { input, limits, penalties }: StageParameters,
  geometry: LineGeometry,
  sum: Accumulator,
): void {
  if (limits.tunnelSlope >= limits.slope) return;
  const probe = new GroundProbe(input.land.field);
  const { line, length, slope } = geometry;
  const deepest = input.standard.maxCut - limits.spare - limits.unseen;
  for (let segment = 0; segment < length.length; segment++) {
    const tooSteep = Math.abs(slope[segment]) - limits.tunnelSlope;
    if (tooSteep < -0.2 * limits.tunnelSlope) continue;
    const depthAt = (share: number): number => {
      const { x, y, z } = between3(line.at(segment), line.at(segment + 1), share);
      return probe.read(x, y, z) - z;
    };
    if (depthAt(0.5) < deepest - DEPTH_REACH - length[segment] / 2) continue;

    const readings = Math.ceil(length[segment] / STEP);
    let peak = 0;
    for (let reading = 1; reading <= readings; reading++) {
      if (depthAt(reading / readings) > depthAt(peak)) peak = reading / readings;
    }
    const tooDeep = depthAt(peak) - deepest;
    const [perSlope, perDepth] = [
      penalties.height * length[segment],
      (penalties.depth * length[segment]) / 4,
    ];
    if (perSlope * tooSteep < perDepth * tooDeep) {
      sum.limit(tooSteep, perSlope, Infinity)?.segment(segment, 0, 0, Math.sign(slope[segment]));
      continue;
    }
    const { eastward, northward } = probe;
    sum
      .limit(tooDeep, perDepth, DEPTH_REACH)
      ?.sample(segment, (1 - peak) * eastward, (1 - peak) * northward, peak - 1)
      .sample(segment + 1, peak * eastward, peak * northward, -peak);
  }
}
