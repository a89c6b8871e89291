// After an edit, only the stretches of a road that it touches are designed again.
import { closestApproach } from '../../../geometry/nearest-on-line';
import { lengthThrough, type Point3 } from '../../../geometry/point';
import type { Job } from '../../../jobs/job';
import {
  buildRoad,
  endsOf,
  isBetter,
  objectiveOf,
  partOf,
  stationsOf,
  type Alignment,
  type DesignInput,
  type Reach,
  type Road,
  type Station,
} from '../../../road';
import { BANDS, FINE_BAND, search } from '../effort';
import { spacingFor } from '../objective/stage';
import { checkDesignInput, type Earlier } from '../problem';
import { mendJoints, seekLine, type LineTask } from '../seek-line';
import { varied } from '../varied';
import { waypointsFault } from '../waypoint-faults';
import { cutsAround } from './cuts';
import { damageByWaypoints, damageIn, isWorthMending, NO_SHIFT, stationsOfEnds, type Damage } from './damage';
import { zonesOfRest } from './neighbours';
import { between, windowOn, withWholeStructures } from './window';

/** One try. Each has wider windows than the one before. */
interface Round {
  /** Of the road to each side of the damage. */
  samples: number;
  /** Whether a lattice looks for another way through each window, too. */
  isSearched: boolean;
  /** Whether each window keeps clear of the rest of the road. */
  heedsRest?: boolean;
}

const ROUNDS: Round[] = [
  { samples: 20, isSearched: false },
  { samples: 45, isSearched: false },
  { samples: 110, isSearched: true },
];
/** Metres of road to each side, for each metre that it has to move. */
const PER_SHIFT = 4;
/** Times what a window cost before. Where it now costs more, a wider one may do much better. */
const DEARER = 1.4;
const STEPS = 10;
const NODES_PER_SAMPLE = 8;
/** Samples to each side of a rule that is broken at a joint, over which the profile may change. */
const AT_JOINT = 10;

/**
 * The earlier road, changed only where it has to be. Undefined where that gives no road, and a full search is needed.
 * With `isQuick` there is no search on a lattice.
 */
export function* mendRoad(
  input: DesignInput,
  earlier: Earlier,
  isQuick = false,
): Job<void, Road | undefined> {
  checkDesignInput(input);
  const { alignment, touched = [] } = earlier;
  const stations = stationsOf(input, alignment);
  if (!stations || waypointsFault(input) || !isWorthMending(input, stations)) return undefined;
  const moves = damageByWaypoints(input, stations);
  const damage = [...damageIn(touched, stations), ...moves];
  let heedsRest = false;
  const addBreaches = (road: Road): void => {
    for (const breach of road.breaches) {
      heedsRest ||= breach.rule === 'clearOfItself';
      const [from, to] = [breach.from, breach.to].map(
        (s) =>
          closestApproach(
            stations,
            road.stations[Math.min(road.stations.length - 1, Math.round(s / road.stations[1].s))],
          ).s,
      );
      damage.push({ from: Math.min(from, to), to: Math.max(from, to), shift: NO_SHIFT, isBreach: true });
    }
  };
  if (damage.length === 0) {
    const road = buildRoad(input, alignment);
    if (road.breaches.length === 0) return road;
    addBreaches(road);
  }

  let best: Road | undefined;
  let mayStay = moves.length === 0 && touched.length > 0;
  for (const round of ROUNDS.filter(({ isSearched }) => !(isQuick && isSearched))) {
    const mended = yield* mendOnce(input, alignment, stations, damage, { ...round, heedsRest });
    if (!mended) continue;
    mayStay &&= !mended.isBarred;
    const road = yield* withJointsMended(input, mended.alignment);
    if (road.breaches.length > 0) addBreaches(road);
    else if (!best || isBetter(road, best)) best = road;
    if (best && !mended.isDear) break;
  }
  if (!mayStay) return best;
  // A window knows neither the haul nor the long grades of the whole, so the road may be better as it was.
  const unchanged = buildRoad(input, alignment);
  return unchanged.breaches.length === 0 && !(best && isBetter(best, unchanged)) ? unchanged : best;
}

interface Mended {
  alignment: Alignment;
  /** Whether a window costs much more than it did. */
  isDear: boolean;
  /** Whether a zone bars the earlier line. */
  isBarred: boolean;
}

function* mendOnce(
  input: DesignInput,
  earlier: Alignment,
  stations: readonly Station[],
  damage: readonly Damage[],
  round: Round,
): Job<void, Mended | undefined> {
  let [alignment, isDear, isBarred] = [earlier, false, false];
  const [first, last] = stationsOfEnds(input, stations);
  // From the goal back, so that the stations of those still to come do not change.
  for (const reach of windowsFor(input, earlier, stations, damage, round).reverse()) {
    const { waypoints, join } = windowOn(input, alignment, stations, reach);
    const part = varied(input, { waypoints });
    const own = { from: Math.max(first, reach.from), to: Math.min(last, reach.to) };
    const [start, goal] = endsOf(part);
    const rest = round.heedsRest
      ? zonesOfRest(stations, reach, input.standard, (reach.to - reach.from) / 3)
      : [];
    const land = rest.length > 0 ? { ...input.land, zones: [...input.land.zones, ...rest] } : input.land;
    const found = yield* designPart(
      varied(part, { land }),
      between(start, shifted(stations, own, damage), goal),
      round,
    );
    const before = buildRoad(part, partOf(earlier, input.standard, reach));
    isBarred ||= before.breaches.some(({ rule }) => rule === 'zone');
    const mustChange = damage.some(
      ({ from, to, isBreach }) => isBreach && to >= reach.from && from <= reach.to,
    );
    // An edit beside the road may leave it as good as any.
    const isUnharmed = before.breaches.length === 0 && damageByWaypoints(part, before.stations).length === 0;
    if (isUnharmed && !mustChange && !(found && isBetter(found, before))) continue;
    if (!found) return undefined;
    isDear ||= objectiveOf(found) > DEARER * objectiveOf(before);
    ({ alignment } = join(found.alignment));
  }
  return { alignment, isDear, isBarred };
}

/** In order, and apart. */
function windowsFor(
  input: DesignInput,
  earlier: Alignment,
  stations: readonly Station[],
  damage: readonly Damage[],
  { samples }: Round,
): Reach[] {
  const spacing = spacingFor(input);
  const [first, last] = stationsOfEnds(input, stations);
  const reaches = damage.map(({ from, to, shift: { x, y, z } }) => {
    const toMove = PER_SHIFT * Math.sqrt(x * x + y * y) + (100 * Math.abs(z)) / input.standard.maxGrade;
    const margin = Math.max(samples * spacing, toMove);
    const wanted = withWholeStructures(input, stations, { from: from - margin, to: to + margin }, margin);
    const cuts = cutsAround(earlier, input.standard, wanted, spacing);
    return {
      from: cuts.from <= first ? 0 : cuts.from,
      to: cuts.to >= last ? stations[stations.length - 1].s : cuts.to,
    };
  });
  const windows: Reach[] = [];
  for (const reach of reaches.sort((a, b) => a.from - b.from)) {
    const before = windows.at(-1);
    if (before && reach.from < before.to + samples * spacing) before.to = Math.max(before.to, reach.to);
    else windows.push(reach);
  }
  return windows;
}

/** The stations in a reach, each moved by the shifts there, which fade to nothing at the next shift or the reach's ends. */
function shifted(stations: readonly Station[], { from, to }: Reach, damage: readonly Damage[]): Point3[] {
  const shifts = damage.filter((each) => each.shift !== NO_SHIFT && each.from >= from && each.from <= to);
  const knots = [
    { from, shift: NO_SHIFT },
    ...shifts.toSorted((a, b) => a.from - b.from),
    { from: to, shift: NO_SHIFT },
  ];
  return stations
    .filter(({ s }) => s > from && s < to)
    .map(({ s, x, y, z }) => {
      const next = knots.findIndex((knot) => knot.from > s);
      const [a, b] = [knots[next - 1], knots[next]];
      const along = (s - a.from) / (b.from - a.from);
      const share = along * along * (3 - 2 * along);
      const by = (axis: keyof Point3): number => a.shift[axis] + share * (b.shift[axis] - a.shift[axis]);
      return { x: x + by('x'), y: y + by('y'), z: z + by('z') };
    });
}

function* designPart(part: DesignInput, drawn: Point3[], { isSearched }: Round): Job<void, Road | undefined> {
  let task: LineTask = { from: { drawn }, bands: [FINE_BAND, FINE_BAND], steps: STEPS, isBuilt: !isSearched };
  const { relaxed, road } = yield* seekLine(part, task);
  if (!isSearched || !relaxed) return road;
  const ground = {
    line: relaxed.points.filter((_, index) => index % 4 === 0),
    reach: lengthThrough(drawn) / 4,
  };
  const lattice = { ...search(0, NODES_PER_SAMPLE * relaxed.points.length, 1), ground };
  task = { from: { search: lattice }, bands: BANDS, rival: relaxed.points, steps: STEPS, isBuilt: true };
  return (
    (yield* seekLine(part, task)).road ??
    (yield* seekLine(part, { from: { lines: [relaxed.points] }, steps: STEPS, isBuilt: true })).road
  );
}

/** A window knows nothing of the sight lines and the long grades that reach past its ends. */
function* withJointsMended(input: DesignInput, alignment: Alignment): Job<void, Road> {
  const road = buildRoad(input, alignment);
  if (road.breaches.length === 0) return road;
  const margin = AT_JOINT * spacingFor(input);
  const ends = road.breaches
    .toSorted((a, b) => a.from - b.from)
    .flatMap(({ from, to }) => [from - margin, to + margin]);
  const gaps = [0, ...ends, road.length];
  const fixed = gaps.flatMap((from, index) =>
    index % 2 === 0 && gaps[index + 1] > from ? [{ from, to: gaps[index + 1] }] : [],
  );
  return yield* mendJoints(input, road, fixed, 2 * STEPS);
}
