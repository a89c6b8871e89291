import type { PlanElement } from '../../geometry/plan-element';
import type { PlanPoint } from '../alignment';
import { lengthOfCurve } from '../curve';
import { layPlan, tangentAfter } from '../plan';
import { spiralLengthOf, type Standard } from '../standard';

export interface Tangent extends PlanElement {
  /** The index of the intersection point, or the goal, that it heads for. */
  ahead: number;
}

/** The straight before each curve and after the last, even where two curves leave it no length. */
export function tangentsOf(plan: readonly PlanPoint[], standard: Standard): Tangent[] {
  const { points, curves } = layPlan(plan, spiralLengthOf(standard));
  let s = 0;
  return [...curves, undefined].map((curve, index) => {
    const tangent = tangentAfter(points, index > 0 ? curves[index - 1] : undefined, curve, s);
    const length = Math.max(0, tangent.length);
    s += length + (curve ? lengthOfCurve(curve) : 0);
    return { ...tangent, length, ahead: curve?.first ?? points.length - 1 };
  });
}

/** The tangents that lead into and out of the curve at an inner point. */
export function tangentsBeside(plan: readonly PlanPoint[], standard: Standard, index: number): Tangent[] {
  const tangents = tangentsOf(plan, standard);
  const into = tangents.findLastIndex(({ ahead }) => ahead <= index);
  return tangents.slice(into, into + 2);
}

/** The station halfway round the curve at an inner point. */
export function stationOfCurve(plan: readonly PlanPoint[], standard: Standard, index: number): number {
  const [into, out = into] = tangentsBeside(plan, standard, index);
  return (into.s + into.length + out.s) / 2;
}
