import { overstepOf } from '../../../land';
import { demandsAlong, hasDemands, type Demand } from '../../../road';
import type { LineGeometry } from '../descent/line';
import type { Accumulator } from '../descent/local-model';
import type { StageParameters } from './stage';
import { FEATURE_REACH } from './surroundings';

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
  demands.forEach(({ corridor }, sample) => {
    // The ends cannot move.
    if (!corridor || sample === 0 || sample === demands.length - 1) return;
    const { distance, outX, outY } = overstepOf(corridor, geometry.line.at(sample));
    const margin = Math.min(1 + 2 * limits.spare, (corridor.width ?? Infinity) / 4);
    sum
      .limit(distance + margin, penalties.aside * geometry.shareOf(sample), FEATURE_REACH)
      ?.sample(sample, outX, outY, 0);
  });
}
