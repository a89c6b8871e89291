import { distance, type Point3 } from '../../geometry/point';
import {
  buildRoad,
  cuttableReach,
  isBetter,
  joinParts,
  partOf,
  passagesOf,
  reachOf,
  SHORTEST_STRUCTURE,
  type Alignment,
  type DesignInput,
  type Reach,
  type Road,
} from '../../road';
import { Candidates, type SolveOptions } from './candidates';
import { SCHEDULES } from './effort';
import { betweenEnds, buildAll, endMeeting, straightsToTry } from './kept-legs';
import { broken } from './no-road';
import { checkDesignInput, type DesignResult } from './problem';

/**
 * The cheapest road near a line as it is drawn. It is that line itself where nothing near it is cheaper.
 * Kept legs stay as they are, and so does all beyond the curves that `reach` touches. Where that leaves a rule
 * broken, the road comes as `drawn`.
 */
export async function refineDesign(
  input: DesignInput,
  drawn: Alignment,
  { reach, ...options }: SolveOptions & { reach?: Reach } = {},
): Promise<DesignResult> {
  checkDesignInput(input);
  let road = buildRoad(input, drawn);
  const reaches = freeReaches(input, road, reach);
  if (!reaches)
    road = await refined(
      input,
      road,
      road.stations.map(({ x, y, z }) => ({ x, y, z })),
      options,
    );
  // From the goal back, so that the stations of those still to come do not change.
  for (const each of reaches?.toReversed() ?? []) road = await refinedWithin(input, road, each, options);
  if (road.breaches.length === 0) return { status: 'ok', road, alternatives: [] };
  return { ...broken(input, road, 'The best line near this one'), drawn: reaches && road };
}

async function refined(
  input: DesignInput,
  asDrawn: Road,
  points: Point3[],
  options: SolveOptions,
): Promise<Road> {
  const { steps } = SCHEDULES.thorough;
  const candidates = new Candidates(input, options, 2);
  await candidates.gather([{ from: { drawn: points }, steps, isBuilt: true }]);
  if (!candidates.hasRoad && asDrawn.breaches.length > 0) {
    // A line that is far from keeping the rules may need a bend that no descent can add.
    const line = asDrawn.stations.filter((_, index) => index % 4 === 0).map(({ x, y }) => ({ x, y }));
    const reach = Math.max(4 * input.standard.minRadius, 0.04 * asDrawn.length);
    const search = { ...SCHEDULES.standard.searches[0], ground: { line, reach } };
    await candidates.gather([{ from: { search }, steps, isBuilt: true }]);
  }
  return candidates.best && isBetter(candidates.best, asDrawn) ? candidates.best : asDrawn;
}

/** Those that may move. Undefined where that is the whole line. */
function freeReaches({ waypoints, standard }: DesignInput, road: Road, reach?: Reach): Reach[] | undefined {
  const kept = waypoints.flatMap(({ leg }) => leg?.kept ?? []);
  if (!reach && kept.length === 0) return undefined;
  const { from, to } = cuttableReach(road.alignment, standard, reach ?? { from: 0, to: road.length });
  const fixed = kept.map((part) => reachOf(part, road, standard));
  return [{ to: 0 }, ...fixed]
    .map((before, index) => ({ from: Math.max(from, before.to), to: Math.min(to, fixed[index]?.from ?? to) }))
    .filter((each) => each.to - each.from > SHORTEST_STRUCTURE);
}

async function refinedWithin(
  input: DesignInput,
  road: Road,
  reach: Reach,
  options: SolveOptions,
): Promise<Road> {
  const { standard, waypoints } = input;
  const fixedPart = (from: number, to: number): Alignment[] =>
    to - from > 1e-3 ? [partOf(road.alignment, standard, { from, to })] : [];
  const [head, tail] = [fixedPart(0, reach.from), fixedPart(reach.to, road.length)];
  const passed = passagesOf(waypoints, road.stations).map(({ segment }) => road.stations[segment].s);
  const [first, last] = [reach.from, reach.to].map((end) => passed.filter((s) => s < end).length);
  const old = partOf(road.alignment, standard, reach);

  for (const straight of straightsToTry(standard)) {
    const start = head.length > 0 ? endMeeting(head[0], standard, 'goal', straight) : waypoints[0];
    const goal =
      tail.length > 0 ? endMeeting(tail[0], standard, 'start', straight) : waypoints[waypoints.length - 1];
    if (distance(start, goal) < SHORTEST_STRUCTURE) break;
    const own = [{ ...start, leg: waypoints[first].leg }, ...waypoints.slice(first + 1, last + 1), goal];
    const part = { ...input, waypoints: own };
    const [asDrawn] = await buildAll(part, [{ alignment: old, fixed: [] }], options);
    const found = await refined(part, asDrawn, betweenEnds(part, asDrawn), options);
    if (found === asDrawn) break;
    const joined = joinParts(
      [
        ...head.map((fixed) => ({ alignment: fixed, isFixed: true })),
        { alignment: found.alignment, isFixed: false },
        ...tail.map((fixed) => ({ alignment: fixed, isFixed: true })),
      ],
      standard,
    );
    const [whole] = await buildAll(input, [joined], options);
    if (isBetter(whole, road)) return whole;
    if (whole.breaches.length <= road.breaches.length) break;
  }
  return road;
}
