import type { PlanElement } from '../../geometry/plan-element';

/** A run of plan elements that turn one way with no straight between them: one curve, as a driver meets it. */
export interface Bend {
  from: number;
  to: number;
  /** 1 to the left, and −1 to the right. */
  hand: number;
  /** The least. */
  radius: number;
  /** The stations between which it has that radius. */
  coreFrom: number;
  coreTo: number;
  /** Of its circular parts together. */
  arcLength: number;
}

/** Metres. */
const TOUCHING = 1e-3;
/** Radians. A point that lies on a tangent leaves a curve which turns by less. */
const NO_TURN = 1e-6;
/** Radii within this ratio are the same. */
const SAME_RADIUS = 1.01;

export function bendsOf(elements: readonly PlanElement[]): Bend[] {
  const runs: PlanElement[][] = [];
  for (const element of elements) {
    if (handOf(element) === 0) continue;
    const last = runs.at(-1)?.at(-1);
    const goesOn =
      last &&
      handOf(last) === handOf(element) &&
      element.s - endOf(last) < TOUCHING &&
      element.startCurvature !== 0;
    if (goesOn) runs[runs.length - 1].push(element);
    else runs.push([element]);
  }
  return runs.map(bendOf).filter(({ from, to, radius }) => (to - from) / radius > NO_TURN);
}

function bendOf(run: readonly PlanElement[]): Bend {
  const marks = run.flatMap((element) => [
    { s: element.s, curvature: Math.abs(element.startCurvature) },
    { s: endOf(element), curvature: Math.abs(element.endCurvature) },
  ]);
  const sharpest = marks.reduce((most, { curvature }) => Math.max(most, curvature), 0);
  const core = marks.filter(({ curvature }) => SAME_RADIUS * curvature >= sharpest);
  return {
    from: run[0].s,
    to: endOf(run[run.length - 1]),
    hand: handOf(run[0]),
    radius: 1 / sharpest,
    coreFrom: core[0].s,
    coreTo: core[core.length - 1].s,
    arcLength: run.reduce((sum, { type, length }) => sum + (type === 'arc' ? length : 0), 0),
  };
}

function handOf({ startCurvature, endCurvature }: PlanElement): number {
  return Math.sign(startCurvature + endCurvature);
}

function endOf({ s, length }: PlanElement): number {
  return s + length;
}
