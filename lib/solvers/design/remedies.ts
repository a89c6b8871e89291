import type { Standard } from '../../road';
import { Candidates, type SolveOptions } from './candidates';
import { SCHEDULES } from './effort';
import type { DesignProblem, DesignRemedy } from './problem';
import { waypointsFault } from './waypoint-faults';

type Easing = Pick<DesignRemedy, 'summary' | 'change'>;

/** For a design that found no road: the least easing of each kind with which a quick search finds one. */
export async function findDesignRemedies(
  problem: DesignProblem,
  options: SolveOptions = {},
): Promise<DesignRemedy[]> {
  const { searches, steps } = SCHEDULES.draft;
  const remedies = await Promise.all(
    easingsOf(problem.standard).map(async (easings): Promise<DesignRemedy[]> => {
      for (const { summary, change } of easings) {
        const eased = { ...problem, standard: { ...problem.standard, ...change } };
        if (waypointsFault(eased)) continue;
        const candidates = new Candidates(eased, { execute: options.execute }, 1);
        await candidates.gather([{ from: { search: searches[0] }, steps, isBuilt: true }]);
        const { best } = candidates;
        if (best && candidates.hasRoad) return [{ summary, change, cost: best.cost, length: best.length }];
      }
      return [];
    }),
  );
  return remedies.flat();
}

/** For each kind, from the mildest. */
function easingsOf({ maxGrade, maxTunnelGrade, minRadius, minCover, maxCut }: Standard): Easing[][] {
  const grades = [1.25, 1.6, 2.5]
    .map((factor) => Math.ceil(factor * maxGrade))
    .filter((grade) => grade <= 40);
  const radii = [0.6, 0.3].map((factor) => Math.round(factor * minRadius)).filter((radius) => radius >= 8);
  const kinds: Easing[][] = [
    [...new Set(grades)].map((grade) => ({ summary: `possible at ${grade} %`, change: { maxGrade: grade } })),
    radii.map((radius) => ({
      summary: `possible with a radius of ${radius} m`,
      change: { minRadius: radius },
    })),
  ];
  if (maxTunnelGrade < maxGrade) {
    kinds.push([{ summary: `possible with tunnels at ${maxGrade} %`, change: { maxTunnelGrade: maxGrade } }]);
  }
  if (maxCut < minCover + 2) {
    // A portal lies where a cutting has become deep enough to give a tunnel its cover.
    const depth = Math.ceil(minCover + 5);
    kinds.push([{ summary: `possible with cuttings ${depth} m deep`, change: { maxCut: depth } }]);
  }
  return kinds;
}
