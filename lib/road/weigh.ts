import { gradeWeight, type Weights } from '../cost';
import type { Road } from './road';
import { stretchOf } from './stations';

/** What a finished road comes to at a search's weights. */
export function weigh({ length, stations, structures, quantities }: Road, weights: Weights): number {
  let sum = weights.length * length;
  for (const key of ['tunnel', 'bridge', 'cut', 'fill', 'wall'] as const)
    sum += weights[key] * quantities[key];
  for (const { kind } of structures) sum += 2 * (kind === 'tunnel' ? weights.portal : weights.abutment);
  stations.forEach(({ grade }, index) => {
    const { from, to } = stretchOf(stations, index);
    sum += gradeWeight(weights, grade / 100) * (to - from);
  });
  return sum;
}
