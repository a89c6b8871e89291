import type { Point } from './point';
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
