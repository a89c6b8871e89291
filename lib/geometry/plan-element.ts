import { ahead, headingOf, wrapAngle } from './angle';
import { distance, type Point } from './point';
import { cos, sin } from './trig';

export interface Pose extends Point {
  /** Radians anticlockwise from east. */
  heading: number;
}

/** A piece of a line in plan whose curvature changes evenly, if at all. Its pose is where it begins. */
export interface PlanElement extends Pose {
  type: 'tangent' | 'arc' | 'clothoid';
  /** The station at which it begins, m. */
  s: number;
  length: number;
  /** 1/m, positive to the left. */
  startCurvature: number;
  endCurvature: number;
}

/** Five-point Gauss–Legendre quadrature on [0, 1]. */
const NODES = [0.046910077030668, 0.230765344947158, 0.5, 0.769234655052842, 0.953089922969332];
const WEIGHTS = [
  0.118463442528095, 0.239314335249683, 0.284444444444444, 0.239314335249683, 0.118463442528095,
];
/** Radians that one panel of the quadrature may turn. */
const PANEL = 0.5;

export function curvatureAlong({ startCurvature, endCurvature, length }: PlanElement, along: number): number {
  return length > 0 ? startCurvature + ((endCurvature - startCurvature) * along) / length : startCurvature;
}

export function poseAlong(element: PlanElement, along: number): Pose {
  const { x, y, heading, startCurvature } = element;
  const curvature = curvatureAlong(element, along);
  const turned = ((startCurvature + curvature) / 2) * along;
  if (curvature === startCurvature) {
    const chord = curvature === 0 ? along : (2 * sin(turned / 2)) / curvature;
    const angle = heading + turned / 2;
    return { x: x + chord * cos(angle), y: y + chord * sin(angle), heading: heading + turned };
  }

  const sharpest = Math.max(Math.abs(startCurvature), Math.abs(curvature));
  const panels = Math.max(1, Math.ceil((sharpest * Math.abs(along)) / PANEL));
  const pose = { x, y, heading: heading + turned };
  for (let panel = 0; panel < panels; panel++) {
    for (let node = 0; node < NODES.length; node++) {
      const share = (panel + NODES[node]) / panels;
      const angle = heading + share * along * (startCurvature + ((curvature - startCurvature) * share) / 2);
      pose.x += (WEIGHTS[node] * along * cos(angle)) / panels;
      pose.y += (WEIGHTS[node] * along * sin(angle)) / panels;
    }
  }
  return pose;
}

/** The element that holds station `s`, in a list in order of station. The first or last beyond its ends. */
export function elementAt<Element extends { s: number }>(elements: readonly Element[], s: number): Element {
  let low = 0;
  let high = elements.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (elements[middle].s <= s) low = middle;
    else high = middle - 1;
  }
  return elements[low];
}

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

/** Two arcs of equal chords that lead smoothly from one pose to the other. The first begins at station `s`. */
export function biarc(from: Pose, to: Pose, s: number): PlanElement[] {
  const chordHeading = headingOf(from, to);
  const [leaving, arriving] = [wrapAngle(chordHeading - from.heading), wrapAngle(to.heading - chordHeading)];
  const quarter = (leaving + arriving) / 4;
  const chord = distance(from, to) / (2 * cos(quarter));
  const arc = ({ x, y, heading }: Pose, turn: number, start: number): PlanElement => {
    const curvature = (2 * sin(turn / 2)) / chord;
    const length = curvature === 0 ? chord : turn / curvature;
    return {
      type: 'arc',
      s: start,
      length,
      x,
      y,
      heading,
      startCurvature: curvature,
      endCurvature: curvature,
    };
  };
  const firstTurn = 2 * (leaving - quarter);
  const joint = { ...ahead(from, chordHeading - quarter, chord), heading: from.heading + firstTurn };
  const first = arc(from, firstTurn, s);
  return [first, arc(joint, 2 * (arriving - quarter), s + first.length)];
}
