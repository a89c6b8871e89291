import { wrapAngle } from './angle';
import { ahead, headingOf } from './heading';
import type { PlanElement, Pose } from './plan-element';
import { distance } from './point';
import { cos, sin } from './trig';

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
