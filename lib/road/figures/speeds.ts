// The speeds of a loaded lorry and a car along a road.
import type { Reach, Station } from '../road';
import type { Way } from '../sight/sight-lines';
import { limitsAt } from '../standard';

type Place = Pick<Station, 's' | 'curvature' | 'grade'>;

/** W/kg at the wheels, of AASHTO's lorry of 120 kg/kW. */
const POWER = (0.9 * 1000) / 120;
const ROLLING_RESISTANCE = 0.0077;
/** 1/m: the air's density times the drag area, over twice the mass. */
const DRAG = (1.182 * 5.95) / (2 * 36_287);
/** m/s². */
const GRAVITY = 9.81;
const ACCELERATION = 0.5;
const CAR_ACCELERATION = 1;
const BRAKING = 1;
/** km/h. Where a lorry has lost more to a climb, the traffic behind it needs a lane to pass in. */
export const CLIMBING_LOSS = 15;
/** Metres. Two climbing lanes that are nearer are one, and a shorter one is not worth building. */
const LEAST_LANE = 150;

/** km/h at each station. It enters at the design speed, brakes for tight curves, and carries its momentum up a climb. */
export function lorrySpeeds(stations: readonly Place[], designSpeed: number, way: Way): number[] {
  const places = way > 0 ? stations : stations.toReversed();
  const speeds = brakedSpeeds(places, designSpeed);
  const runTo = (index: number): number => Math.abs(places[index].s - places[index - 1].s);
  for (let i = 1; i < speeds.length; i++) {
    const slope = (way * (places[i - 1].grade + places[i].grade)) / 200;
    speeds[i] = Math.min(speeds[i], speedAfter(speeds[i - 1], slope, runTo(i)));
  }
  return (way > 0 ? speeds : speeds.reverse()).map((speed) => 3.6 * speed);
}

/** km/h at each station. A car keeps the design speed on any grade, and slows only for tight curves. */
export function carSpeeds(stations: readonly Place[], designSpeed: number, way: Way): number[] {
  const places = way > 0 ? stations : stations.toReversed();
  const speeds = brakedSpeeds(places, designSpeed);
  for (let i = 1; i < speeds.length; i++) {
    const run = Math.abs(places[i].s - places[i - 1].s);
    speeds[i] = Math.min(speeds[i], Math.sqrt(speeds[i - 1] ** 2 + 2 * CAR_ACCELERATION * run));
  }
  return (way > 0 ? speeds : speeds.reverse()).map((speed) => 3.6 * speed);
}

/** m/s at places in the order of travel: what each curve allows, and braking for those ahead. */
function brakedSpeeds(places: readonly Place[], designSpeed: number): number[] {
  const { minRadius } = limitsAt(designSpeed);
  // The side friction that a speed needs grows with its square.
  const speeds = places.map(
    ({ curvature }) => designSpeed / 3.6 / Math.sqrt(Math.max(1, Math.abs(curvature) * minRadius)),
  );
  for (let i = speeds.length - 1; i > 0; i--) {
    const run = Math.abs(places[i].s - places[i - 1].s);
    speeds[i - 1] = Math.min(speeds[i - 1], Math.sqrt(speeds[i] ** 2 + 2 * BRAKING * run));
  }
  return speeds;
}

/** Seconds from start to goal. */
export function drivingTime(stations: readonly Place[], designSpeed: number): number {
  const speeds = lorrySpeeds(stations, designSpeed, 1);
  return stations
    .slice(1)
    .reduce((seconds, { s }, i) => seconds + (7.2 * (s - stations[i].s)) / (speeds[i] + speeds[i + 1]), 0);
}

/** Where a lorry is `CLIMBING_LOSS` slower than it would be on the same curves, if they were level. */
export function climbingLanes(stations: readonly Place[], designSpeed: number, way: Way): Reach[] {
  const level = lorrySpeeds(
    stations.map(({ s, curvature }) => ({ s, curvature, grade: 0 })),
    designSpeed,
    way,
  );
  const lanes: Reach[] = [];
  lorrySpeeds(stations, designSpeed, way).forEach((speed, index) => {
    if (level[index] - speed < CLIMBING_LOSS) return;
    const [{ s }, last] = [stations[index], lanes.at(-1)];
    if (last && s - last.to < LEAST_LANE) last.to = s;
    else lanes.push({ from: s, to: s });
  });
  return lanes.filter(({ from, to }) => to - from >= LEAST_LANE);
}

/** m/s, at full power. Steps of a metre at most keep it steady at a crawl. */
function speedAfter(start: number, slope: number, run: number): number {
  const steps = Math.ceil(run);
  const resistance = GRAVITY * (ROLLING_RESISTANCE + slope);
  const crawl = resistance > 0 ? Math.min(start, POWER / (resistance + DRAG * start ** 2)) : 0;
  let speed = start;
  for (let step = 0; step < steps; step++) {
    const acceleration = Math.min(ACCELERATION, POWER / speed - resistance - DRAG * speed ** 2);
    speed = Math.sqrt(Math.max(crawl ** 2, speed ** 2 + (2 * acceleration * run) / steps));
  }
  return speed;
}
