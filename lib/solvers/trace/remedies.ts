import { isInputError } from '../../input-error';
import type { Job } from '../../jobs/job';
import { CostsToGo } from './costs-to-go';
import { EffortCounter, type Work } from './effort';
import { emptyMask } from './lattice';
import { Travel } from './kernel';
import { legsBetween } from './legs';
import { buildMoveGraph } from './move-graph';
import { checkProblem, type Remedy, type TraceProblem, type TraceProgress } from './problem';
import { DEFAULT_SPANS, type TraceSettings } from './settings';
import { cellSizeFor } from './sizing';
import { solveTrace } from './solve';

type Change = Partial<TraceSettings>;
/** Pauses between slices, and gives up the progress of any solve inside it. */
type Trial<Result> = Generator<unknown, Result, void>;

/** A limit that can be eased in steps, none of which takes a route away. */
interface Limit {
  key: 'maxGrade' | 'maxTurn';
  step: number;
  most: number;
  summary(value: number): string;
}

const GRADE: Limit = { key: 'maxGrade', step: 0.5, most: 50, summary: (grade) => `possible at ${grade} %` };
const TURN: Limit = {
  key: 'maxTurn',
  step: 15,
  most: 180,
  summary: (angle) => `possible with turns of up to ${angle}°`,
};

/** About a second of work. */
const SLICES_TO_HALFWAY = 100;

/** Changes of settings that give a route where there is none. Each was checked by solving it. */
export function* findRemedies(problem: TraceProblem): Job<TraceProgress, Remedy[]> {
  checkProblem(problem);
  const searched = emptyMask(problem.land.field);
  const trials = tryEverything(problem);
  for (let slices = 1; ; slices++) {
    const step = trials.next();
    if (step.done) return step.value;
    yield { fraction: slices / (slices + SLICES_TO_HALFWAY), searched: () => searched };
  }
}

function* tryEverything(problem: TraceProblem): Trial<Remedy[]> {
  const { tunnels, bridges } = DEFAULT_SPANS;
  const { settings } = problem;
  const byLimit = [yield* ease(problem, GRADE), yield* ease(problem, TURN)];
  const bySpan: (Remedy | null)[] = [
    settings.tunnels ? null : yield* attempt(problem, { tunnels }, 'possible with tunnels'),
    settings.bridges ? null : yield* attempt(problem, { bridges }, 'possible with bridges'),
  ];
  if (!settings.tunnels && !settings.bridges && !bySpan.some(Boolean)) {
    bySpan.push(yield* attempt(problem, { tunnels, bridges }, 'possible with tunnels and bridges'));
  }
  return [...byLimit, ...bySpan].filter((remedy) => remedy !== null);
}

/** The least step of the limit that has a route. Quick tests without turns come first, to spare solves. */
function* ease(problem: TraceProblem, { key, step, most, summary }: Limit): Trial<Remedy | null> {
  const changeTo = (steps: number): Change => ({ [key]: steps * step });
  const last = most / step;
  const first = Math.floor(problem.settings[key] / step) + 1;
  if (first > last || !(yield* isConnected(problem, changeTo(last)))) return null;
  const connected = yield* leastThatWorks(first, last, (steps) => isConnected(problem, changeTo(steps)));

  const remedies = new Map<number, Remedy | null>();
  const solved = yield* leastThatWorks(connected, last, function* (steps) {
    remedies.set(steps, yield* attempt(problem, changeTo(steps), summary(steps * step)));
    return remedies.get(steps) !== null;
  });
  return remedies.get(solved) ?? null;
}

/** Gallops up from `first`, then bisects. Returns `last + 1` if nothing works. */
function* leastThatWorks(
  first: number,
  last: number,
  works: (value: number) => Trial<boolean>,
): Trial<number> {
  let fails = first - 1;
  let succeeds = last + 1;
  for (let stride = 1; succeeds - fails > 1; stride *= 2) {
    const value = succeeds > last ? Math.min(last, fails + stride) : (fails + succeeds) >> 1;
    if (yield* works(value)) succeeds = value;
    else fails = value;
  }
  return succeeds;
}

function* attempt(problem: TraceProblem, change: Change, summary: string): Trial<Remedy | null> {
  try {
    const result = yield* solveTrace(changed(problem, change));
    return result.status === 'ok' ? { summary, change, cost: result.cost, length: result.length } : null;
  } catch (error) {
    // Spans may not fit in memory at the problem's cell size. Then they are no remedy.
    if (isInputError(error)) return null;
    throw error;
  }
}

/** Whether every leg has a route when turns are free. It searches from both ends, as one is often shut in. */
function* isConnected(original: TraceProblem, change: Change): Work<boolean> {
  // With length as the only cost, a search heads straight for its target.
  const problem = changed(original, { ...change, lengthWeight: 1, slopeWeight: 0 });
  const effort = new EffortCounter();
  const graph = yield* buildMoveGraph(problem.land, problem.settings, cellSizeFor(problem), effort);
  for (const { from, to } of legsBetween(graph.lattice, problem.waypoints)) {
    const searches = [
      CostsToGo.byNodes(graph, from, to, Travel.Leaving, effort),
      CostsToGo.byNodes(graph, to, from, Travel.Arriving, effort),
    ];
    while (searches.every((search) => search.costToTarget === Infinity)) {
      if (searches.some((search) => search.isExhausted)) return false;
      for (const search of searches) yield* search.scout(1000);
    }
  }
  return true;
}

/** Remedies are solved by A*, whose answer is the optimum, unless the route asks for a greedy search. */
function changed(problem: TraceProblem, change: Change): TraceProblem {
  const algorithm = problem.settings.algorithm === 'greedy' ? 'greedy' : 'astar';
  return { ...problem, settings: { ...problem.settings, algorithm, ...change } };
}
