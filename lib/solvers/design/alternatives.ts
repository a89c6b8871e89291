import { lengthThrough } from '../../geometry/point';
import { gapToLines } from './corridor/regions';
import { BANDS, search } from './effort';
import type { Candidates, TaskRequest } from './candidates';
import type { DesignProblem } from './problem';
import { objectiveOf, type Road } from '../../road';

/** Of a road's length: how much must lie away from every other road for its corridor to count as another. */
const LEAST_APART = 0.4;
/** In mean prices of a metre of the best road: what it costs to stay on a road already found. */
const SURCHARGES = [0.6, 2.5];
export const TASKS_PER_ALTERNATIVE = SURCHARGES.length;

/** Metres. */
export function corridorWidth({
  waypoints,
  standard,
}: Pick<DesignProblem, 'waypoints' | 'standard'>): number {
  return Math.max(6 * standard.width, 0.04 * lengthThrough(waypoints));
}

/** The best road and up to `alternatives` others, cheapest first. Each search pays extra near the roads found before it. */
export async function withAlternatives(
  problem: DesignProblem,
  candidates: Candidates,
  best: Road,
  steps: number,
): Promise<Road[]> {
  const roads = [best];
  const width = corridorWidth(problem);
  const lineOf = ({ stations }: Road): { x: number; y: number }[] =>
    stations.filter((_, index) => index % 8 === 0).map(({ x, y }) => ({ x, y }));
  const isApart = (road: Road): boolean =>
    roads.every(
      (other) => shareApart(road, other) >= LEAST_APART && shareApart(other, road) >= LEAST_APART / 2,
    );
  const shareApart = (road: Road, other: Road): number => {
    const gapTo = gapToLines([lineOf(other)], width);
    const points = lineOf(road);
    return points.filter((point) => gapTo(point) >= width).length / points.length;
  };

  for (let round = 0, failures = 0; roads.length <= problem.alternatives && failures < 2; round++) {
    const requests = SURCHARGES.map((surcharge, index): TaskRequest => {
      const price = (surcharge * 4 ** failures * objectiveOf(best)) / best.length;
      const avoid = { lines: roads.map(lineOf), reach: (2.5 + failures) * width, price };
      return {
        from: { search: { ...search(30 + 2 * round + index, 3500, 1, 2 + round / 5), avoid } },
        bands: BANDS.slice(1),
        steps,
        isBuilt: true,
      };
    });
    const found = (await candidates.run(requests)).flatMap(({ road }) =>
      road?.breaches.length === 0 ? [road] : [],
    );
    const before = roads.length;
    for (const road of found.sort((a, b) => objectiveOf(a) - objectiveOf(b))) {
      if (roads.length <= problem.alternatives && isApart(road)) roads.push(road);
    }
    if (roads.length === before) failures++;
  }
  return roads.sort((a, b) => objectiveOf(a) - objectiveOf(b));
}
