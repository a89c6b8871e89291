// The stages of a search from nothing, as rounds of tasks.
import { clamp } from '../../geometry/clamp';
import type { Point3 } from '../../geometry/point';
import { hasElementRules, type DesignInput } from '../../road';
import type { Candidates } from './candidates';
import type { CorridorSearch } from './corridor/find-corridor';
import { BANDS, FINE_BAND, FIRST_STEPS, searches, SECTION_SAMPLES, type Schedule } from './effort';
import type { DesignProblem } from './problem';
import { dearestRun, evenCuts, sectionsOf, type Section } from './sections';
import type { LineTask } from './seek-line';
import { suggestedLines } from './suggested-lines';

/** Of the broken rules of a road that is worth mending. */
const MOST_MENDED = 6;
/** Times as many roads as the schedule asks for. */
const MOST_EXTRA = 2.5;
/** For the roads in turn, so that they differ even where their lines do not. Curves with least lengths crowd each other. */
const CURVE_FACTORS = { basic: [1, 0.5], ruled: [1, 4] };
/** A run of so many samples, which costs so many times the mean, is searched again with so many to each side. */
const [DEAR_RUN, DEAR_RATIO, DEAR_REACH] = [30, 1.5, 150];

/** Searches of the whole; of each section, where the line is long; then roads from the best stretches of all. */
export async function seekRoad(
  input: DesignProblem,
  candidates: Candidates,
  schedule: Schedule,
): Promise<void> {
  const { lines } = candidates;
  const { steps } = schedule;
  const [first, ...others] = schedule.searches.map((search, index) => explore(input, search, index, steps));
  await candidates.gather([
    { ...first, steps: FIRST_STEPS, isBuilt: true, isPreview: true },
    ...others,
    ...suggestedLines(input, steps),
  ]);
  if (lines.length === 0) return;
  const searched = lines.map(({ points }) => points);
  const all = (): Point3[][] => lines.map(({ points }) => points);
  await candidates.gather([{ from: { lines: all() }, steps: steps / 2, isBuilt: false }]);
  if (lines[0].points.length > 1.5 * SECTION_SAMPLES) await searchEverySection(input, candidates, schedule);
  await searchDearestSections(input, candidates, schedule);

  const best = lines[0].points;
  // A short road is soon built, and one station more of a bridge is a large share of its price.
  const builds = Math.round(schedule.builds * clamp(SECTION_SAMPLES / best.length, 1, MOST_EXTRA));
  candidates.expect(builds - schedule.builds);
  const curveFactors = hasElementRules(input.standard) ? CURVE_FACTORS.ruled : CURVE_FACTORS.basic;
  await candidates.gather(
    Array.from({ length: builds }, (_, index) => ({
      from: index < schedule.builds ? { lines: all(), leap: 1 + 2 * index } : { drawn: best },
      // Each band has another grid, and so gives a line that differs a little.
      bands: [{ ...FINE_BAND, coarseness: 1 + 0.1 * index }],
      rival: index < schedule.builds ? best : undefined,
      steps,
      isBuilt: true,
      curveFactor: curveFactors[index % curveFactors.length],
    })),
  );
  await mendNearest(candidates);
  if (candidates.hasRoad) return;
  const spares = searched.slice(0, 2);
  await candidates.gather(spares.map((points) => ({ from: { lines: [points] }, steps, isBuilt: true })));
}

/** Where no road keeps every rule, the nearest is designed again round the few places at which it fails. */
export async function mendNearest(candidates: Candidates): Promise<void> {
  const { best } = candidates;
  if (best && !candidates.hasRoad && best.breaches.length <= MOST_MENDED)
    await candidates.gather([{ broken: best.alignment }]);
}

/** In two rounds, so that the second can move the joints of the first. */
async function searchEverySection(
  input: DesignInput,
  candidates: Candidates,
  schedule: Schedule,
): Promise<void> {
  const { sectionSearches: count, steps } = schedule;
  for (const round of [0, 1]) {
    const { points } = candidates.lines[0];
    const sections = sectionsOf(input.waypoints, points, evenCuts(points, SECTION_SAMPLES, round === 1));
    const ofEach = searches(round * count, count, schedule.searches[0].nodes);
    await searchSections(input, candidates, sections, () => ofEach, steps);
  }
}

/** Where a line costs the most, a lattice of the whole was most often too coarse to find the way round. */
async function searchDearestSections(
  input: DesignInput,
  candidates: Candidates,
  schedule: Schedule,
): Promise<void> {
  for (const round of schedule.closeSearches) {
    const { points, costs } = candidates.lines[0];
    if (points.length <= 2 * DEAR_REACH) return;
    const { middle, ratio } = dearestRun(costs, DEAR_RUN);
    if (ratio < DEAR_RATIO) return;
    const sections = sectionsOf(input.waypoints, points, [middle - DEAR_REACH, middle + DEAR_REACH]);
    const dearest = sections.findLast(({ first }) => first <= middle);
    await searchSections(
      input,
      candidates,
      sections,
      (each) => (each === dearest ? round : []),
      schedule.steps,
    );
  }
}

/** Searches sections of the best line as routes of their own, and adds the line that their best stretches make. */
async function searchSections(
  input: DesignInput,
  candidates: Candidates,
  sections: readonly Section[],
  searchesOf: (section: Section) => CorridorSearch[],
  steps: number,
): Promise<void> {
  const splicing = { steps: steps / 2, isBuilt: false };
  const improved = async (section: Section): Promise<Point3[]> => {
    const { waypoints, points } = section;
    const requests = searchesOf(section).map((search, index) => ({
      ...explore(input, search, index, steps),
      waypoints,
    }));
    if (requests.length === 0) return points;
    candidates.expect(requests.length + 1);
    const found = (await candidates.run(requests)).flatMap(({ relaxed }) =>
      relaxed ? [relaxed.points] : [],
    );
    const [{ relaxed }] = await candidates.run([
      { from: { lines: [points, ...found] }, ...splicing, waypoints },
    ]);
    return relaxed?.points ?? points;
  };
  candidates.expect(1);
  const parts = await Promise.all(sections.map(improved));
  const joined = parts.flatMap((points, index) => points.slice(index > 0 ? 1 : 0));
  await candidates.gather([{ from: { lines: [joined, candidates.lines[0].points] }, ...splicing }]);
}

function explore(input: DesignInput, search: CorridorSearch, index: number, steps: number): LineTask {
  return {
    from: { search: index % 3 === 1 ? search : atMeanGrade(input, search) },
    bands: BANDS,
    steps: steps / 2,
    isBuilt: false,
  };
}

/** Under a limit on the mean, a search that may take the full grade spends it early. So most climb evenly. */
function atMeanGrade(
  { standard: { maxGrade, maxMeanGrade = maxGrade } }: DesignInput,
  search: CorridorSearch,
): CorridorSearch {
  return maxMeanGrade < maxGrade
    ? { ...search, gradeShare: (search.gradeShare * maxMeanGrade) / maxGrade }
    : search;
}
