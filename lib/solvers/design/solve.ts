import { lengthThrough } from '../../geometry/point';
import { buildRoad, MAX_ROAD_LENGTH, type Alignment, type DesignInput } from '../../road';
import { TASKS_PER_ALTERNATIVE, withAlternatives } from './alternatives';
import { Candidates, type SolveOptions } from './candidates';
import { FALLBACKS, SCHEDULES, SHORTCUTS } from './effort';
import { solveAroundKept } from './kept-legs';
import { blocked, broken, tooLong, unbuilt } from './no-road';
import { checkDesignInput, type DesignNotFound, type DesignProblem, type DesignResult } from './problem';
import { mendNearest, seekRoad } from './seek';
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
    schedule.searches.length + 1 + schedule.builds + TASKS_PER_ALTERNATIVE * problem.alternatives,
  );
  await seekRoad(problem, candidates, schedule);
  const tried = candidates.best;
  await shorten(candidates, schedule.steps);
  for (const searches of FALLBACKS) {
    if (candidates.hasRoad || shortestOf(candidates) > MAX_ROAD_LENGTH) break;
    await candidates.gather(
      searches.map((search) => ({ from: { search }, steps: schedule.steps, isBuilt: true })),
    );
    // Where even a search of the whole terrain finds no way through, gentler ones will not either.
    if (candidates.lines.length === 0) break;
  }
  if (candidates.best !== tried) await mendNearest(candidates);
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

function failure(input: DesignInput, candidates: Candidates): DesignNotFound {
  const { best, lines, deadEnd, fault } = candidates;
  if (best) return unbuilt(input, best);
  if (shortestOf(candidates) > MAX_ROAD_LENGTH) return tooLong(input, shortestOf(candidates));
  // An error is no proof that there is no road, so it must not be stored as that answer.
  if (fault !== undefined) throw new Error(fault);
  return deadEnd && lines.length === 0 ? blocked(input, deadEnd) : unbuilt(input);
}
