// The stages of a search from nothing, as rounds of tasks.
import { clamp } from '../../geometry/clamp';
import type { Point3 } from '../../geometry/point';
import type { DesignInput } from '../../road';
import type { Candidates } from './candidates';
import type { CorridorSearch } from './corridor/find-corridor';
import { BANDS, FINE_BAND, FIRST_STEPS, searches, SECTION_SAMPLES, type Schedule } from './effort';
import type { DesignProblem } from './problem';
import { sectionsOf } from './sections';
import type { LineTask } from './seek-line';
import { suggestedLines } from './suggested-lines';

/** Of the broken rules of a road that is worth mending. */
const MOST_MENDED = 6;
/** Times as many roads as the schedule asks for. */
const MOST_EXTRA = 2.5;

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
  for (let round = 0; round < 2 && lines[0].points.length > 1.5 * SECTION_SAMPLES; round++) {
    const joined = await bySections(input, candidates, schedule, round);
    await candidates.gather([
      { from: { lines: [joined, lines[0].points] }, steps: steps / 2, isBuilt: false },
    ]);
  }

  const best = lines[0].points;
  // A short road is soon built, and one station more of a bridge is a large share of its price.
  const builds = Math.round(schedule.builds * clamp(SECTION_SAMPLES / best.length, 1, MOST_EXTRA));
  candidates.expect(builds - schedule.builds);
  await candidates.gather(
    Array.from({ length: builds }, (_, index) => ({
      from: index < schedule.builds ? { lines: all(), leap: 1 + 2 * index } : { drawn: best },
      // Each band has another grid, and so gives a line that differs a little.
      bands: [{ ...FINE_BAND, coarseness: 1 + 0.1 * index }],
      rival: index < schedule.builds ? best : undefined,
      steps,
      isBuilt: true,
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

/** The best line, with each section of it searched as a route of its own. */
async function bySections(
  input: DesignInput,
  candidates: Candidates,
  schedule: Schedule,
  round: number,
): Promise<Point3[]> {
  const { sectionSearches, steps } = schedule;
  const sections = sectionsOf(input.waypoints, candidates.lines[0].points, SECTION_SAMPLES, round % 2 === 1);
  const ofEach = searches(round * sectionSearches, sectionSearches, schedule.searches[0].nodes);
  candidates.expect(sections.length * (sectionSearches + 1) + 1);
  const parts = await Promise.all(
    sections.map(async ({ waypoints, points }) => {
      const found = await candidates.run(
        ofEach.map((search, index) => ({ ...explore(input, search, index, steps), waypoints })),
      );
      const lines = [points, ...found.flatMap(({ relaxed }) => (relaxed ? [relaxed.points] : []))];
      const [{ relaxed }] = await candidates.run([
        { from: { lines }, steps: steps / 2, isBuilt: false, waypoints },
      ]);
      return relaxed?.points ?? points;
    }),
  );
  return parts.flatMap((points, index) => points.slice(index > 0 ? 1 : 0));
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
