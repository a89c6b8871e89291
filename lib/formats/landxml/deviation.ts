import { clamp } from '../../geometry/clamp';
import { poseAlong, type PlanElement } from '../../geometry/plan-element';
import { distance, type Point } from '../../geometry/point';
import { planAt, type Plan } from '../../road';

/** A place on the file's line, and the nearest on Trasa's. */
export interface Match {
  fileStation: number;
  station: number;
  /** Between the two, m. */
  gap: number;
}

/** Metres between samples, on a line short enough for that. */
const STEP = 1;
const MOST_STEPS = 2000;
const LEAST_STEPS_IN_ELEMENT = 8;
const PROJECTIONS = 4;

/** Walks both lines together, so that a hairpin's other leg is never taken for the nearest place. */
export function matchLines(
  file: readonly PlanElement[],
  place: (point: Point) => Point,
  laid: Plan,
): Match[] {
  const step = Math.max(STEP, laid.length / MOST_STEPS);
  const matches: Match[] = [];
  let lead = 0;
  for (const element of file) {
    const steps = Math.max(LEAST_STEPS_IN_ELEMENT, Math.ceil(element.length / step));
    for (let index = 0; index <= steps; index++) {
      const along = (element.length * index) / steps;
      const fileStation = element.s + along;
      const nearest = nearestOn(laid, place(poseAlong(element, along)), fileStation + lead);
      matches.push({ fileStation, ...nearest });
      lead = nearest.station - fileStation;
    }
  }
  return matches;
}

function nearestOn({ elements, length }: Plan, point: Point, guess: number): Omit<Match, 'fileStation'> {
  let station = clamp(guess, 0, length);
  let best = { station, gap: Infinity };
  for (let round = 0; round < PROJECTIONS; round++) {
    const pose = planAt(elements, station);
    const gap = distance(pose, point);
    if (gap < best.gap) best = { station, gap };
    const ahead = (point.x - pose.x) * Math.cos(pose.heading) + (point.y - pose.y) * Math.sin(pose.heading);
    station = clamp(station + ahead, 0, length);
  }
  return best;
}
