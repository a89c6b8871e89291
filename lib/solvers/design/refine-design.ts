import { distance, type Point3 } from '../../geometry/point';
import {
  buildRoad,
  closestApproach,
  cuttableReach,
  endsOf,
  isBetter,
  joinParts,
  partOf,
  passagesOf,
  SHORTEST_STRUCTURE,
  type Alignment,
  type DesignInput,
  type Reach,
  type Road,
} from '../../road';
import { Candidates, type SolveOptions } from './candidates';
import { SCHEDULES } from './effort';
import { buildAll, endMeeting, leadsOf } from './kept-legs';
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
  if (!reaches) road = await refined(input, road, options);
  // From the goal back, so that the stations of those still to come do not change.
  for (const each of reaches?.toReversed() ?? []) road = await refinedWithin(input, road, each, options);
  if (road.breaches.length === 0) return { status: 'ok', road, alternatives: [] };
  return { ...broken(input, road, 'The best line near this one'), drawn: reaches && road };
}

async function refined(input: DesignInput, asDrawn: Road, options: SolveOptions): Promise<Road> {
  const { steps } = SCHEDULES.thorough;
  const candidates = new Candidates(input, options, 2);
  const points = betweenEnds(input, asDrawn);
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

/** A part's ends may lie a little way along the old line, which leaves a straight beside its neighbours. */
function betweenEnds(input: DesignInput, { stations, length }: Road): Point3[] {
  const [start, goal] = endsOf(input);
  const [from, to] = [distance(start, stations[0]), length - distance(goal, stations[stations.length - 1])];
  const line =
    from + length - to < 0.1
      ? stations
      : [start, ...stations.filter(({ s }) => s > from + 1 && s < to - 1), goal];
  return line.map(({ x, y, z }) => ({ x, y, z }));
}

/** Those that may move. Undefined where that is the whole line. */
function freeReaches({ waypoints, standard }: DesignInput, road: Road, reach?: Reach): Reach[] | undefined {
  const kept = waypoints.flatMap(({ leg }) => (leg?.kept ? [leg.kept.plan] : []));
  if (!reach && kept.length === 0) return undefined;
  const { from, to } = cuttableReach(road.alignment, standard, reach ?? { from: 0, to: road.length });
  const fixed = kept.map((plan) => {
    const [first, last] = [plan[0], plan[plan.length - 1]].map(
      (end) => closestApproach(road.stations, end).s,
    );
    // Stations are chords, so an end that is found on them may lie just inside a curve.
    return cuttableReach(road.alignment, standard, { from: first + 0.1, to: last - 0.1 });
  });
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

  for (const lead of leadsOf(standard)) {
    const start = head.length > 0 ? endMeeting(head[0], standard, 'goal', lead) : waypoints[0];
    const goal =
      tail.length > 0 ? endMeeting(tail[0], standard, 'start', lead) : waypoints[waypoints.length - 1];
    if (distance(start, goal) < SHORTEST_STRUCTURE) break;
    const own = [{ ...start, leg: waypoints[first].leg }, ...waypoints.slice(first + 1, last + 1), goal];
    const part = { ...input, waypoints: own };
    const [asDrawn] = await buildAll(part, [old], options);
    const found = await refined(part, asDrawn, options);
    const alignment = joinParts(
      [
        ...head.map((fixed) => ({ alignment: fixed, isFixed: true })),
        { alignment: found.alignment, isFixed: false },
        ...tail.map((fixed) => ({ alignment: fixed, isFixed: true })),
      ],
      standard,
    );
    const [whole] = await buildAll(input, [alignment], options);
    if (found.alignment !== asDrawn.alignment && isBetter(whole, road)) return whole;
    if (whole.breaches.length <= road.breaches.length) break;
  }
  return road;
}
