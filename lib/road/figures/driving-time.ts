import type { Station } from '../road';
import { limitsAt } from '../standard';

/** W/kg at the wheels of a loaded lorry. A car would hardly notice the grades that a standard allows. */
const POWER = 8;
const ROLLING_RESISTANCE = 0.01;
/** m/s². */
const GRAVITY = 9.81;
const ACCELERATION = 0.5;
const BRAKING = 1;

/** Seconds for a loaded lorry from start to goal, at the design speed wherever curves and climbs allow it. */
export function drivingTime(
  stations: readonly Pick<Station, 's' | 'curvature' | 'grade'>[],
  designSpeed: number,
): number {
  const { minRadius } = limitsAt(designSpeed);
  const speeds = stations.map(({ curvature, grade }) => {
    // The side friction that a speed needs grows with its square.
    const inCurve = designSpeed / 3.6 / Math.sqrt(Math.max(1, Math.abs(curvature) * minRadius));
    return Math.min(inCurve, POWER / (GRAVITY * (ROLLING_RESISTANCE + Math.max(0, grade) / 100)));
  });
  const runTo = (index: number): number => stations[index].s - stations[index - 1].s;

  for (let i = speeds.length - 1; i > 0; i--) {
    speeds[i - 1] = Math.min(speeds[i - 1], Math.sqrt(speeds[i] ** 2 + 2 * BRAKING * runTo(i)));
  }
  let seconds = 0;
  for (let i = 1; i < speeds.length; i++) {
    speeds[i] = Math.min(speeds[i], Math.sqrt(speeds[i - 1] ** 2 + 2 * ACCELERATION * runTo(i)));
    seconds += (2 * runTo(i)) / (speeds[i - 1] + speeds[i]);
  }
  return seconds;
}
