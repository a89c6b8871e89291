import type { LineGeometry } from '../descent/line';
import type { Accumulator } from '../descent/accumulator';
import type { StageParameters } from './stage';

/** Percent. Even with no least grade, a tunnel is kept off the level, where rounding could give it a low point. */
const LEAST_FALL = 0.03;

/**
 * Makes each tunnel fall from one summit to both portals. The summit may be a portal.
 * `underground` has, for each sample, the share of it that is in a tunnel.
 */
export function addDrainage(
  stage: StageParameters,
  geometry: LineGeometry,
  sum: Accumulator,
  underground: ArrayLike<number>,
  leastGrade = 0,
): void {
  const { input, limits, penalties } = stage;
  if (!input.standard.drainedTunnels) return;
  const { s, slope, length } = geometry;
  const least = Math.min(limits.tunnelSlope / 2, Math.max(LEAST_FALL, leastGrade) / 100);
  for (let first = 0, last: number; first < slope.length; first = last + 1) {
    for (last = first; last < slope.length && underground[last] > 0 && underground[last + 1] > 0;) last++;
    const summit = summitBetween(geometry, first, last, least);
    for (let segment = first; segment < last; segment++) {
      const away = segment < summit ? s[summit] - s[segment + 1] : s[segment] - s[summit];
      // The segments beside an inner summit are free, so that it can move.
      if (away === 0 && summit > first && summit < last) continue;
      const sign = segment < summit ? 1 : -1;
      const weight =
        penalties.height * length[segment] * Math.min(underground[segment], underground[segment + 1]);
      sum
        .at(segment)
        .limit(Math.min(least, (limits.crest * away) / 2) - sign * slope[segment], weight, Infinity)
        ?.segment(segment, 0, 0, -sign);
    }
  }
}

/** The sample that needs the least change of level as the summit, with both portals left where they are. */
function summitBetween({ slope, length }: LineGeometry, first: number, last: number, least: number): number {
  const lacking = (segment: number, sign: number): number =>
    Math.max(0, least - sign * slope[segment]) * length[segment];
  let [toRaise, toLower] = [0, 0];
  for (let segment = first; segment < last; segment++) toLower += lacking(segment, -1);
  let [summit, leastChange] = [first, 2 * toLower];
  for (let segment = first; segment < last; segment++) {
    toRaise += lacking(segment, 1);
    toLower -= lacking(segment, -1);
    const change = toRaise + toLower + Math.abs(toRaise - toLower);
    if (change < leastChange) [summit, leastChange] = [segment + 1, change];
  }
  return summit;
}
