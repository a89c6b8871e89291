import { gradeWeight } from '../../../cost';
import type { LineGeometry } from '../descent/line';
import type { Accumulator } from '../descent/accumulator';
import type { StageParameters } from './stage';

/** What the traffic pays for each segment's grade. */
export function addGradeWeights(
  { input: { weights } }: StageParameters,
  { slope, length }: LineGeometry,
  sum: Accumulator,
): void {
  if (!weights?.grades.length) return;
  for (let segment = 0; segment < slope.length; segment++) {
    const price = gradeWeight(weights, slope[segment]);
    sum.at(segment).price += price * length[segment];
    const { model } = sum;
    if (!model) continue;
    model.linear().segment(segment, price, 0, 0);
    model.hinge(0, 0).segment(segment, 0, 0, 1);
    for (const grade of weights.grades)
      for (const sign of [1, -1] as const)
        model.corner(sign, sign * slope[segment] - grade.slope, grade.price * length[segment]);
  }
}
