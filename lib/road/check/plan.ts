import { bendsOf } from '../alignment/bends';
import { needsClothoids, shortestClothoid } from '../bank';
import { neighbourLimits } from '../standard';
import type { Check } from './breach-list';

export const checkRadii: Check = ({ standard }, { elements }, found) => {
  for (const { s, length, startCurvature, endCurvature } of elements.plan) {
    const radius = 1 / Math.max(Math.abs(startCurvature), Math.abs(endCurvature));
    found.atLeast('minRadius', { from: s, to: s + length }, radius, standard.minRadius);
  }
};

export const checkCurves: Check = ({ standard }, { elements }, found) => {
  const neighbours = neighbourLimits(standard);
  bendsOf(elements.plan).forEach((bend, index, bends) => {
    const { from, to, radius, coreFrom, coreTo } = bend;
    found.atLeast('minCurveLength', bend, to - from, standard.minCurveLength);
    found.atLeast('minArcLength', bend, bend.arcLength, standard.minArcLength);
    const clothoids = [coreFrom - from, to - coreTo];
    // A clothoid's parameter is the root of its length times its radius.
    const ratios = clothoids.map((length) => Math.sqrt(length / radius));
    if (needsClothoids(standard, radius + 1e-6)) {
      found.atLeast('clothoidTime', bend, Math.min(...clothoids), shortestClothoid(standard, radius));
      found.atLeast('minClothoidRatio', bend, Math.min(...ratios), standard.minClothoidRatio);
    }
    found.atMost('maxClothoidRatio', bend, Math.max(...ratios), standard.maxClothoidRatio);
    if (index === 0) return;

    const before = bends[index - 1];
    const straight = Math.max(0, from - before.to);
    const rule = before.hand === bend.hand ? 'minTangentSame' : 'minTangentReverse';
    found.atLeast(rule, { from: from - straight, to: from }, straight, standard[rule]);
    const [tighter, wider] = [Math.min(before.radius, radius), Math.max(before.radius, radius)];
    if (straight < neighbours.straight && tighter < neighbours.radius - 1e-6)
      found.atMost(
        'maxRadiusRatio',
        { from: before.coreFrom, to: coreTo },
        wider / tighter,
        standard.maxRadiusRatio,
      );
  });
};
