import { lengthThrough } from '../../geometry/point';
import { buildRoad, hasFurtherRules, MAX_ROAD_LENGTH, type Alignment, type DesignInput } from '../../road';
import { TASKS_PER_ALTERNATIVE, withAlternatives } from './alternatives';
import { Candidates, type SolveOptions, type TaskRequest } from './candidates';
import type { CorridorSearch } from './corridor/find-corridor';
import {
  FALLBACKS,
  FIRST_SEARCH,
  FIRST_STEPS,
  SCHEDULES,
  SHORTCUTS,
  type BandSearch,
  type Schedule,
} from './effort';
import { solveAroundKept } from './kept-legs';
import { blocked, broken, tooLong, unbuilt } from './no-road';
import { checkDesignInput, type DesignNotFound, type DesignProblem, type DesignResult } from './problem';
import { suggestedLines } from './suggested-lines';
import type { RelaxedLine } from './tasks';
import { waypointsFault } from './waypoint-faults';

/** Metres. A line may grow a little as it is fitted. */
const NEARLY_TOO_LONG = 0.98 * MAX_ROAD_LENGTH;

/** The cheapest road that can be found, with its alternatives. Throws an InputError for a meaningless problem. */
export async function solveDesign(problem: DesignProblem, options: SolveOptions = {}): Promise<DesignResult> {
  checkDesignInput(problem);
  if (problem.alignment) return checkDrawn(problem, problem.alignment);
  if (problem.waypoints.some(({ leg }) => leg?.kept)) return solveAroundKept(problem, options, solveDesign);
  const fault = waypointsFault(problem);
  if (fault) return fault;

  const schedule = SCHEDULES[problem.effort];
  const candidates = new Candidates(
    problem,
    options,
    taskCount(schedule) + TASKS_PER_ALTERNATIVE * problem.alternatives,
  );
  await findCandidates(problem, candidates, schedule);
  await shorten(candidates, schedule.steps);
  for (const searches of FALLBACKS) {
    if (candidates.hasRoad || shortestOf(candidates) > MAX_ROAD_LENGTH) break;
    await candidates.gather(
      searches.map((search) => ({ from: { search }, steps: schedule.steps, isBuilt: true })),
    );
    // Where even a search of the whole terrain finds no way through, gentler ones will not either.
    if (candidates.lines.length === 0) break;
  }
  if (!candidates.best || !candidates.hasRoad) return failure(problem, candidates);

  const [road, ...alternatives] = await withAlternatives(
    problem,
    candidates,
    candidates.best,
    schedule.steps,
  );
  return { status: 'ok', road, alternatives };
}

function checkDrawn(problem: DesignProblem, alignment: Alignment): DesignResult {
  const road = buildRoad(problem, alignment);
  if (problem.isExisting) return { status: 'ok', road, isExisting: true, alternatives: [] };
  if (road.breaches.length === 0) return { status: 'ok', road, alternatives: [] };
  return { ...broken(problem, road, 'The locked line'), drawn: road };
}

/** Wide searches; then band searches round the best line, while that is built; then the best stretches of all. */
async function findCandidates(
  input: DesignProblem,
  candidates: Candidates,
  { searches, bandSearches, steps }: Schedule,
): Promise<void> {
  const { lines } = candidates;
  const explore = (search: CorridorSearch, index: number): TaskRequest => ({
    from: { search: index % 2 === 0 ? atMeanGrade(input, search) : search },
    steps,
    isBuilt: false,
  });
  const build = (from: readonly RelaxedLine[]): TaskRequest => ({
    from: { lines: from.map(({ points }) => points) },
    steps,
    isBuilt: true,
  });

  // Under the further rules, mending so rough a line can take longer than all that follows.
  const isPreview = hasFurtherRules(input.standard);
  await candidates.gather([
    { from: { search: FIRST_SEARCH }, steps: FIRST_STEPS, isBuilt: true, isPreview },
    ...searches.map(explore),
    ...suggestedLines(input, steps),
  ]);
  if (lines.length === 0) return;
  for (const round of bandSearches) {
    await candidates.gather([
      { ...build(lines), isPreview },
      ...round.map((bandSearch, index) => explore(around(input, lines[0], bandSearch), index)),
    ]);
  }
  const [built] = await candidates.gather([build(lines)]);
  if (built.road?.breaches.length !== 0)
    await candidates.gather(lines.slice(1, 3).map((relaxed) => build([relaxed])));
}

/** Where the cheapest line is longer than a design may be, a dearer one may not be. */
async function shorten(candidates: Candidates, steps: number): Promise<void> {
  const cheapest = candidates.lines.at(0);
  const length = lengthThrough(cheapest?.points ?? []);
  if (!cheapest || length < NEARLY_TOO_LONG) return;
  for (const { search, surcharge } of SHORTCUTS) {
    if (candidates.hasRoad) return;
    const lengthSurcharge = (surcharge * cheapest.cost) / length;
    await candidates.gather([{ from: { search }, steps, isBuilt: true, lengthSurcharge }]);
  }
}

/** The length of the shortest line, or 0 where there is none. */
function shortestOf({ lines }: Candidates): number {
  return lines.length > 0 ? Math.min(...lines.map(({ points }) => lengthThrough(points))) : 0;
}

/** Under a limit on the mean, a search that may take the full grade spends it early. So every other one climbs evenly. */
function atMeanGrade(
  { standard: { maxGrade, maxMeanGrade = maxGrade } }: DesignInput,
  search: CorridorSearch,
): CorridorSearch {
  return maxMeanGrade < maxGrade
    ? { ...search, gradeShare: (search.gradeShare * maxMeanGrade) / maxGrade }
    : search;
}

function around(
  { standard }: DesignInput,
  { points }: RelaxedLine,
  { band, ...search }: BandSearch,
): CorridorSearch {
  const reach = Math.max(1.5 * standard.minRadius, 4 * standard.width, band * lengthThrough(points));
  return { ...search, ground: { line: points, reach } };
}

function taskCount({ searches, bandSearches }: Schedule): number {
  return 2 + searches.length + bandSearches.length + bandSearches.flat().length;
}

function failure(input: DesignInput, candidates: Candidates): DesignNotFound {
  const { best, lines, deadEnd, fault } = candidates;
  if (best) return unbuilt(input, best);
  if (shortestOf(candidates) > MAX_ROAD_LENGTH) return tooLong(input, shortestOf(candidates));
  // An error is no proof that there is no road, so it must not be stored as that answer.
  if (fault !== undefined) throw new Error(fault);
  return deadEnd && lines.length === 0 ? blocked(input, deadEnd) : unbuilt(input);
}
