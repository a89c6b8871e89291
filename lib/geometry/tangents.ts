import { ahead, headingOf } from './heading';
import type { PlanElement, Pose } from './plan-element';
import { distance, type Point } from './point';
import { cos, sin } from './trig';

/** Straight lines from each point to the next, from station 0. */
export function tangentsThrough(points: readonly Point[]): PlanElement[] {
  let reached = 0;
  return points.slice(1).map((to, index) => {
    const { x, y } = points[index];
    const [s, length] = [reached, distance(points[index], to)];
    reached += length;
    const heading = headingOf(points[index], to);
    return { type: 'tangent', s, x, y, length, heading, startCurvature: 0, endCurvature: 0 };
  });
}

/** The headings must differ. */
export function whereTangentsMeet(from: Pose, to: Pose): Point {
  const along =
    ((to.x - from.x) * sin(to.heading) - (to.y - from.y) * cos(to.heading)) / sin(to.heading - from.heading);
  return ahead(from, from.heading, along);
}
