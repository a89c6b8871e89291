import { distance } from '../../geometry/point';
import {
  buildRoad,
  isBetter,
  objectiveOf,
  partOf,
  reachOf,
  SHORTEST_STRUCTURE,
  type Alignment,
  type DesignInput,
  type Reach,
  type Road,
} from '../../road';
import { Candidates, type SolveOptions } from './candidates';
import { BANDS, FINE_BAND, SCHEDULES } from './effort';
import { betweenEnds, buildAll, straightsToTry } from './kept-legs';
import { cutsAround } from './mend/cuts';
import { windowOn } from './mend/window';
import { broken } from './no-road';
import { checkDesignInput, type DesignResult } from './problem';

/** What a pass must save, as a share of the price of what may move. Refining ends with one that does not, so doing it again changes nothing. */
const WORTH_A_PASS = 0.002;
/** Only ends a search that would go on gaining, as where a drawn line is far from any good one. */
const MOST_PASSES = 30;
const EXPECTED_TASKS = 6;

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
  const progress = new Candidates(input, options, EXPECTED_TASKS);
  for (let pass = 0; pass < MOST_PASSES; pass++) {
    const reaches = freeReaches(input, road, reach);
    let next = reaches ? road : await refined(input, road, progress);
    // From the goal back, so that the stations of those still to come do not change.
    for (const each of reaches?.toReversed() ?? [])
      next = await refinedWithin(input, next, each, progress, options);
    const share = (reaches?.reduce((sum, { from, to }) => sum + to - from, 0) ?? road.length) / road.length;
    const isGain =
      next.breaches.length < road.breaches.length ||
      objectiveOf(next) < (1 - WORTH_A_PASS * share) * objectiveOf(road);
    if (!isGain) break;
    // What follows the reach has not moved, so the reach's end keeps its distance from the goal.
    reach &&= { from: reach.from, to: Math.max(reach.from, reach.to + next.length - road.length) };
    road = next;
  }
  if (road.breaches.length === 0) return { status: 'ok', road, alternatives: [] };
  return {
    ...broken(input, road, 'The best line near this one'),
    drawn: freeReaches(input, road, reach) && road,
  };
}

/** One pass: a descent alone, which keeps the line's character, and one after a band search, which may cross a ridge. */
async function refined(input: DesignInput, asDrawn: Road, candidates: Candidates): Promise<Road> {
  const { waypoints, standard } = input;
  const { steps, searches } = SCHEDULES.standard;
  const drawn = betweenEnds(input, asDrawn);
  const task = { from: { drawn }, steps, isBuilt: true, waypoints };
  const results = await candidates.run([task, { ...task, bands: BANDS }]);
  if (asDrawn.breaches.length > 0 && results.every(({ road }) => road?.breaches.length !== 0)) {
    // A line that is far from keeping the rules may need a bend that no descent can add.
    const line = drawn.filter((_, index) => index % 4 === 0);
    const reach = Math.max(4 * standard.minRadius, 0.04 * asDrawn.length);
    const search = { ...searches[0], ground: { line, reach } };
    results.push(...(await candidates.run([{ ...task, from: { search }, bands: [FINE_BAND] }])));
  }
  return results.reduce((best, { road }) => (road && isBetter(road, best) ? road : best), asDrawn);
}

/** Those that may move. Undefined where that is the whole line. */
function freeReaches({ waypoints, standard }: DesignInput, road: Road, reach?: Reach): Reach[] | undefined {
  const kept = waypoints.flatMap(({ leg }) => leg?.kept ?? []);
  if (!reach && kept.length === 0) return undefined;
  const { from, to } = reach ? cutsAround(road.alignment, standard, reach, 0) : { from: 0, to: road.length };
  const fixed = kept.map((part) => reachOf(part, road, standard));
  return [{ to: 0 }, ...fixed]
    .map((before, index) => ({ from: Math.max(from, before.to), to: Math.min(to, fixed[index]?.from ?? to) }))
    .filter((each) => each.to - each.from > SHORTEST_STRUCTURE);
}

async function refinedWithin(
  input: DesignInput,
  road: Road,
  reach: Reach,
  candidates: Candidates,
  options: SolveOptions,
): Promise<Road> {
  const old = partOf(road.alignment, input.standard, reach);
  for (const straight of straightsToTry(input.standard)) {
    const { waypoints, join } = windowOn(input, road.alignment, road.stations, reach, straight);
    if (distance(waypoints[0], waypoints[waypoints.length - 1]) < SHORTEST_STRUCTURE) break;
    const part = { ...input, waypoints };
    const [asDrawn] = await buildAll(part, [{ alignment: old, fixed: [] }], options);
    const found = await refined(part, asDrawn, candidates);
    if (found === asDrawn) break;
    const [whole] = await buildAll(input, [join(found.alignment)], options);
    if (isBetter(whole, road)) return whole;
    if (whole.breaches.length <= road.breaches.length) break;
  }
  // Where no other plan fits between the ends, the profile alone may still gain.
  const fixed = [
    { from: 0, to: reach.from },
    { from: reach.to, to: road.length },
  ].filter(({ from, to }) => to > from);
  const [{ road: regraded }] = await candidates.run([{ regraded: { alignment: road.alignment, fixed } }]);
  return regraded && isBetter(regraded, road) ? regraded : road;
}
