import { clamp } from '../geometry/clamp';
import { distance, type Point } from '../geometry/point';
import { seededRandom } from '../geometry/random';
import type { Job } from '../jobs/job';
import type { Land } from '../land';
import type { Character } from './character/traits';
import { blocksOf, type Kerb } from './lots/blocks';
import { LotCutter, type Lot } from './lots/lots';
import { peopleHousedIn, residentsOf, Zoning } from './lots/zoning';
import { STREET_WIDTHS } from './streets/constraints';
import { layExisting, type Existing } from './streets/lay-existing';
import { isRoad, StreetGraph, type Edge, type Junction } from './streets/street-graph';
import { StreetGrowth } from './streets/street-growth';
import { pathsToCentre, streetsInUse } from './streets/paths-to-centre';
import type { Street, TownPlan } from './model/town-plan';

export interface TownInput {
  site: Point;
  seed: number;
  character: Character;
}

/** A plan, and the lots that its buildings stand on. Only the plan is stored. */
export interface PlannedTown {
  plan: TownPlan;
  lots: Lot[];
}

const MOST_BUILDINGS = 6000;
/** Metres from the site. */
const TOWN_REACH = 2000;
const LONGEST_STREETS = 120_000;
/** The town has lots for this many times its people, and leaves the remotest empty. */
const SPARE = 1.3;
const MOST_ROUNDS = 6;
const KERBS_TRIED_FOR_SEAT = 40;

/** Grows streets and cuts lots until the people are housed or the ground gives out. Yields the share done. */
export function* planTown(land: Land, existing: Existing, input: TownInput): Job<number, PlannedTown> {
  const { site, seed, character } = input;
  const graph = new StreetGraph();
  layExisting(graph, land, existing, site, TOWN_REACH + 200);
  const growth = new StreetGrowth(graph, land, site, TOWN_REACH, character.pattern, seededRandom(seed));
  const { centre } = growth;
  const guess = 300 + (14 * character.population) / (0.5 + character.floors / 2);
  /** Metres of street, and the share of their radius that the town is expected to fill. */
  let [length, filled] = [Math.min(LONGEST_STREETS, guess), 1];
  for (let round = 1; ; round++) {
    growth.growTo(length);
    const ways = pathsToCentre(graph, centre);
    // Half by the way there and half as the crow flies, so that a town is neither a diamond nor a disc.
    const remotenessAt = (at: Junction): number =>
      ((ways.get(at)?.remoteness ?? Infinity) + distance(at, centre)) / 2;
    const radius = filled * radiusOf(graph, remotenessAt);
    const zoning = new Zoning(character, centre, radius, seededRandom(seed + 1));
    const offered: Lot[] = [];
    for (const lots of lotsByBlock(graph, land, zoning, remotenessAt)) {
      offered.push(...lots);
      yield 1 - 0.4 ** (round - 1 + Math.min(1, (8 * offered.length) / length));
    }

    const homes = peopleHousedIn(offered.map(({ building }) => building));
    const supply = Math.max(homes / Math.max(1, character.population), offered.length / MOST_BUILDINGS);
    const canGrow = !growth.isExhausted && length < LONGEST_STREETS && round < MOST_ROUNDS;
    if (supply < 0.9 * SPARE && canGrow)
      length = Math.min(LONGEST_STREETS, length * clamp(SPARE / supply, 1.15, 3));
    // With far too many lots, only the dense middle would be built, and the town would lack its outskirts.
    else if (supply > 1.5 * SPARE && round === 1) filled = Math.sqrt((1.25 * SPARE) / supply);
    else {
      const lots = lotsFor(character, offered);
      const fronted = lots.map(({ street }) => street);
      const streets = streetsInUse(graph, ways, fronted).map(streetOf);
      return { plan: { streets, buildings: lots.map(({ building }) => building) }, lots };
    }
  }
}

function radiusOf({ edges }: StreetGraph, remotenessAt: (at: Junction) => number): number {
  const ends = edges.filter((edge) => !isRoad(edge)).map(({ b }) => remotenessAt(b));
  return Math.max(100, ends.sort((a, b) => a - b)[Math.floor(0.65 * ends.length)] ?? 0);
}

/** The seat of government comes first, as near to the centre as it fits. */
function* lotsByBlock(
  graph: StreetGraph,
  land: Land,
  zoning: Zoning,
  remotenessAt: (at: Junction) => number,
): Generator<Lot[]> {
  const remotenessOf = ({ from, to }: Kerb): number => (remotenessAt(from) + remotenessAt(to)) / 2;
  const cutter = new LotCutter(graph, land);
  const blocks = blocksOf(graph.edges);
  const seat = zoning.seat();
  const central = blocks.flat().sort((a, b) => remotenessOf(a) - remotenessOf(b));
  for (const kerb of central.slice(0, KERBS_TRIED_FOR_SEAT)) {
    const lots = cutter.cut([kerb], (_, count) => (count === 0 ? seat : undefined));
    yield lots;
    if (lots.length > 0) break;
  }
  for (const block of blocks) yield cutter.cut(block, zoning.block(remotenessOf));
}

/** The town's farms, and the most central other lots that house its people, in the order in which they were cut. */
function lotsFor({ population, farming }: Character, offered: readonly Lot[]): Lot[] {
  const byRemoteness = offered.toSorted((a, b) => a.remoteness - b.remoteness);
  const isFarm = ({ building }: Lot): boolean => building.use === 'farm';
  const farms = byRemoteness.filter(isFarm).slice(0, (farming / 300) * Math.sqrt(population));
  const taken = new Set<Lot>();
  let housed = 0;
  for (const lot of [...farms, ...byRemoteness.filter((each) => !isFarm(each))]) {
    if (housed >= population || taken.size === MOST_BUILDINGS) break;
    taken.add(lot);
    housed += residentsOf(lot.building);
  }
  return offered.filter((lot) => taken.has(lot));
}

function streetOf({ a, b, width }: Edge): Street {
  return { from: { x: a.x, y: a.y }, to: { x: b.x, y: b.y }, width: Math.min(width, STREET_WIDTHS.main) };
}
