import type { PlanPoint } from './alignment';
import { curveAt, curvesOf, type Curve } from './curve';
import { layPlan, tangentAfter } from './plan';
import { spiralLengthOf, type Standard } from '../standard';

/** Metres. */
const NOTHING = 1e-6;

/**
 * Curves that overlap are cut down in proportion, which takes a tight one below the least radius while its
 * sweeping neighbour has plenty to spare. Here the wider gives way first. Point `typed` keeps its radius.
 */
export function giveWay(drawn: PlanPoint[], standard: Standard, typed?: number): PlanPoint[] {
  const spiral = spiralLengthOf(standard);
  const built = layPlan(drawn, spiral).points;
  if (built.length !== drawn.length) return drawn;
  const canGive = ({ first, last }: Curve): boolean => first === last && first !== typed;
  const isCrushed = (curve: Curve): boolean =>
    curve.last > curve.first
      ? !built[curve.first].hairpin
      : built[curve.first].radius <
        Math.min(curve.radius, canGive(curve) ? standard.minRadius : Infinity) - NOTHING;

  const plan = [...drawn];
  const curves = curvesOf(drawn, spiral);
  for (let index = 1; index < curves.length; index++) {
    const pair = curves.slice(index - 1, index + 1);
    const cappedAt = (cap: number): Curve[] =>
      pair.map((curve) =>
        canGive(curve) && curve.radius > cap ? curveAt(drawn, curve.first, cap, spiral) : curve,
      );
    const fits = ([before, after]: Curve[]): boolean => tangentAfter(drawn, before, after, 0).length >= 0;
    if (fits(pair) || !pair.some(isCrushed)) continue;

    let cap = standard.minRadius;
    for (let tooWide = Math.max(...pair.map(({ radius }) => radius)); tooWide - cap > NOTHING;) {
      const middle = (cap + tooWide) / 2;
      if (fits(cappedAt(middle))) cap = middle;
      else tooWide = middle;
    }
    curves.splice(index - 1, 2, ...cappedAt(cap));
  }
  for (const { first, radius } of curves.filter(canGive)) plan[first] = { ...plan[first], radius };
  return plan;
}
