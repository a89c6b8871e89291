import { lengthThrough } from '../../geometry/point';
import { TASKS_PER_ALTERNATIVE, withAlternatives } from './alternatives';
import { checkDesignInput } from './check-input';
import type { Survey } from './corridor/find-corridor';
import {
  FIRST_STEPS,
  FIRST_SURVEY,
  PROGRAMMES,
  RESCUES,
  SHORTCUTS,
  type Programme,
  type Review,
} from './effort';
import { Findings, type Order, type SolveOptions } from './findings';
import { blocked, broken, tooLong, unbuilt } from './no-road';
import { buildRoad, MAX_ROAD_LENGTH, type Alignment, type DesignInput } from '../../road';
import type { DesignProblem } from './problem';
import { isBetter } from './refine/align';
import type { DesignNotFound, DesignResult } from './result';
import type { Sketch } from './tasks';
import { waypointsFault } from './waypoint-faults';

/** Metres. A line may grow a little as it is fitted. */
const NEARLY_TOO_LONG = 0.98 * MAX_ROAD_LENGTH;

/** The cheapest road that can be found, with its alternatives. Throws an InputError for a meaningless problem. */
export async function solveDesign(problem: DesignProblem, options: SolveOptions = {}): Promise<DesignResult> {
  checkDesignInput(problem);
  if (problem.alignment) return checkDrawn(problem, problem.alignment);
  const fault = waypointsFault(problem);
  if (fault) return fault;

  const programme = PROGRAMMES[problem.effort];
  const findings = new Findings(
    problem,
    options,
    taskCount(programme) + TASKS_PER_ALTERNATIVE * problem.alternatives,
  );
  await search(problem, findings, programme);
  await shorten(findings, programme.steps);
  for (const surveys of RESCUES) {
    if (findings.hasRoad || shortestOf(findings) > MAX_ROAD_LENGTH) break;
    await findings.gather(
      surveys.map((survey) => ({ from: { survey }, steps: programme.steps, isBuilt: true })),
    );
    // Where even a search of the whole terrain finds no way through, gentler ones will not either.
    if (findings.sketches.length === 0) break;
  }
  if (!findings.best || !findings.hasRoad) return failure(problem, findings);

  const [road, ...alternatives] = await withAlternatives(problem, findings, findings.best, programme.steps);
  return { status: 'ok', road, alternatives };
}

/** The cheapest road near a line as it is drawn. It is that line itself where nothing near it is cheaper. */
export async function refineDesign(
  input: DesignInput,
  drawn: Alignment,
  options: SolveOptions = {},
): Promise<DesignResult> {
  checkDesignInput(input);
  const asDrawn = buildRoad(input, drawn);
  const { steps } = PROGRAMMES.thorough;
  const findings = new Findings(input, options, 2);
  const points = asDrawn.stations.map(({ x, y, z }) => ({ x, y, z }));
  await findings.gather([{ from: { drawn: points }, steps, isBuilt: true }]);
  if (!findings.hasRoad && asDrawn.breaches.length > 0) {
    // A line that is far from keeping the rules may need a bend that no descent can add.
    const line = asDrawn.stations.filter((_, index) => index % 4 === 0).map(({ x, y }) => ({ x, y }));
    const reach = Math.max(4 * input.standard.minRadius, 0.04 * asDrawn.length);
    await findings.gather([
      {
        from: { survey: { ...PROGRAMMES.standard.surveys[0], ground: { line, reach } } },
        steps,
        isBuilt: true,
      },
    ]);
  }
  const road = findings.best && isBetter(findings.best, asDrawn) ? findings.best : asDrawn;
  return road.breaches.length === 0
    ? { status: 'ok', road, alternatives: [] }
    : broken(input, road, 'The best line near this one');
}

function checkDrawn(input: DesignInput, alignment: Alignment): DesignResult {
  const road = buildRoad(input, alignment);
  if (road.breaches.length === 0) return { status: 'ok', road, alternatives: [] };
  return { ...broken(input, road, 'The locked line'), drawn: road };
}

/** Wide surveys; then reviews round the best line, while that is built; then the best stretches of all. */
async function search(
  input: DesignInput,
  findings: Findings,
  { surveys, reviews, steps }: Programme,
): Promise<void> {
  const { sketches } = findings;
  const scout = (survey: Survey): Order => ({ from: { survey }, steps, isBuilt: false });
  const build = (from: readonly Sketch[]): Order => ({
    from: { lines: from.map(({ points }) => points) },
    steps,
    isBuilt: true,
  });

  await findings.gather([
    { from: { survey: FIRST_SURVEY }, steps: FIRST_STEPS, isBuilt: true },
    ...surveys.map(scout),
  ]);
  if (sketches.length === 0) return;
  for (const round of reviews) {
    await findings.gather([
      build(sketches),
      ...round.map((review) => scout(around(input, sketches[0], review))),
    ]);
  }
  const [built] = await findings.gather([build(sketches)]);
  if (built.road?.breaches.length !== 0)
    await findings.gather(sketches.slice(1, 3).map((sketch) => build([sketch])));
}

/** Where the cheapest line is longer than a design may be, a dearer one may not be. */
async function shorten(findings: Findings, steps: number): Promise<void> {
  const cheapest = findings.sketches.at(0);
  const length = lengthThrough(cheapest?.points ?? []);
  if (!cheapest || length < NEARLY_TOO_LONG) return;
  for (const { survey, surcharge } of SHORTCUTS) {
    if (findings.hasRoad) return;
    const lengthSurcharge = (surcharge * cheapest.cost) / length;
    await findings.gather([{ from: { survey }, steps, isBuilt: true, lengthSurcharge }]);
  }
}

/** The length of the shortest line, or 0 where there is none. */
function shortestOf({ sketches }: Findings): number {
  return sketches.length > 0 ? Math.min(...sketches.map(({ points }) => lengthThrough(points))) : 0;
}

function around({ standard }: DesignInput, { points }: Sketch, { band, ...survey }: Review): Survey {
  const reach = Math.max(1.5 * standard.minRadius, 4 * standard.width, band * lengthThrough(points));
  return { ...survey, ground: { line: points, reach } };
}

function taskCount({ surveys, reviews }: Programme): number {
  return 2 + surveys.length + reviews.length + reviews.flat().length;
}

function failure(input: DesignInput, findings: Findings): DesignNotFound {
  const { best, sketches, deadEnd, fault } = findings;
  if (best) return unbuilt(input, best);
  if (shortestOf(findings) > MAX_ROAD_LENGTH) return tooLong(input, shortestOf(findings));
  // An error is no proof that there is no road, so it must not be stored as that answer.
  if (fault !== undefined) throw new Error(fault);
  return deadEnd && sketches.length === 0 ? blocked(input, deadEnd) : unbuilt(input);
}
