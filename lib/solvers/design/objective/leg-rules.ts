import { between } from '../../../geometry/point';
import { overstepOf, type Overstep } from '../../../land';
import { demandsAlong, hasDemands, type Demand } from '../../../road';
import type { LineGeometry } from '../descent/line';
import type { Accumulator } from '../descent/accumulator';
import type { StageParameters } from './stage';
import { FEATURE_REACH } from './surroundings';

/** Metres. An arc lies outside its chords. */
const MARGIN = 1;
const PARTS = 8;

/** For each sample. They reach one sample further than the rules do, since a station may lie anywhere between two. */
export function demandsOn({ input, spacing }: StageParameters, { line }: LineGeometry): Demand[] | undefined {
  return hasDemands(input.waypoints) ? demandsAlong(input.waypoints, line.points(), spacing) : undefined;
}

export function addCorridors(
  { limits, penalties }: StageParameters,
  geometry: LineGeometry,
  sum: Accumulator,
  demands: readonly Demand[] = [],
): void {
  const { line, length } = geometry;
  for (let segment = 0; segment < demands.length - 1; segment++) {
    const { corridor } = demands[segment];
    if (!corridor) continue;
    // The ends cannot move, so the margin grows from nothing there.
    const marginAt = (share: number): number =>
      Math.min(MARGIN + 2 * limits.spare, (corridor.width ?? Infinity) / 4) *
      Math.min(1, segment + share, demands.length - 1 - segment - share);
    const excessAt = (share: number): Overstep & { share: number } => {
      const overstep = overstepOf(corridor, between(line.at(segment), line.at(segment + 1), share));
      return { ...overstep, distance: overstep.distance + marginAt(share), share };
    };
    let worst = excessAt(0);
    // A corner of the corridor can reach in between two samples.
    const parts = worst.distance > -length[segment] ? PARTS : 1;
    for (let part = 1; part < parts; part++) {
      const other = excessAt(part / parts);
      if (other.distance > worst.distance) worst = other;
    }
    const { distance, outX, outY, share } = worst;
    sum
      .at(segment)
      .limit(distance, penalties.aside * length[segment], FEATURE_REACH)
      ?.sample(segment, (1 - share) * outX, (1 - share) * outY, 0)
      .sample(segment + 1, share * outX, share * outY, 0);
  }
}
