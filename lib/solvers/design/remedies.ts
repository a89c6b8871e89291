import type { DesignInput } from '../../road';
import { Candidates, type SolveOptions } from './candidates';
import { BANDS, FIRST_STEPS, SCHEDULES } from './effort';
import { spacingFor } from './objective/stage';
import type { DesignProblem, DesignRemedy } from './problem';
import { mendNearest } from './seek';
import { lengthToClimb, waypointsFault } from './waypoint-faults';

type Easing = Pick<DesignRemedy, 'summary' | 'change'>;

/** Times the grade limit. The first few that leave a road short enough to seek are tried. */
const STEEPER = [1.25, 1.6, 2.5, 4, 6.3, 10, 16, 25, 40];
const GRADES_TRIED = 3;
/** Samples of a road that the climb alone may take. A search for a longer one is no longer quick. */
const MOST_SAMPLES = 1500;

/** For a design that found no road: the least easing of each kind with which a quick search finds one. */
export async function findDesignRemedies(
  problem: DesignProblem,
  options: SolveOptions = {},
): Promise<DesignRemedy[]> {
  const from = { search: SCHEDULES.draft.searches[0] };
  const remedies = await Promise.all(
    easingsOf(problem).map(async (easings): Promise<DesignRemedy[]> => {
      for (const { summary, change } of easings) {
        const eased = { ...problem, standard: { ...problem.standard, ...change } };
        if (waypointsFault(eased)) continue;
        const candidates = new Candidates(eased, { execute: options.execute }, 1);
        await candidates.gather([{ from, bands: BANDS, steps: FIRST_STEPS, isBuilt: true, isPreview: true }]);
        await mendNearest(candidates);
        const { best } = candidates;
        if (best && candidates.hasRoad) return [{ summary, change, cost: best.cost, length: best.length }];
      }
      return [];
    }),
  );
  return remedies.flat();
}

/** For each kind, from the mildest. */
function easingsOf(input: DesignInput): Easing[][] {
  const { maxGrade, maxTunnelGrade, minRadius, minCover, maxCut } = input.standard;
  const leastGrade = (maxGrade * lengthToClimb(input)) / (MOST_SAMPLES * spacingFor(input));
  const grades = [...new Set(STEEPER.map((factor) => Math.ceil(factor * maxGrade)))]
    .filter((grade) => grade >= leastGrade && grade <= 40)
    .slice(0, GRADES_TRIED);
  const radii = [0.6, 0.3].map((factor) => Math.round(factor * minRadius)).filter((radius) => radius >= 8);
  const kinds: Easing[][] = [
    grades.map((grade) => ({ summary: `possible at ${grade} %`, change: { maxGrade: grade } })),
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
