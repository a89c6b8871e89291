// The best profile for a fixed plan: exact on a grid of all levels, then on ever finer grids round that optimum.
// It shares the cross-section and the prices with the product, and nothing with its search.
import {
  buildRoad,
  endsOf,
  layProfile,
  profileAt,
  stretchOf,
  type DesignInput,
  type ProfilePoint,
  type Road,
  type Standard,
  type Station,
} from '../../../lib/road';
import { cheapestOnGrid, type Grid, type PricedProfile, type Stage } from './cheapest-on-grid';
import { StationPrices } from './station-prices';

/** The optimum of one grid, as the product builds, prices and checks it. */
export interface GridRoad {
  /** Metres between the grid's points, and between its levels. */
  spacing: number;
  step: number;
  road: Road;
}

/** Metres between the levels of the first grid, at the most, and the least that its stages are sized for. */
const COARSE_STEP = { most: 0.25, least: 0.1 };
/** Metres beyond the limits of cut and fill, for structures that the given road does not have. */
const MARGIN = 10;
/** Metres of depth between the cross-sections that the finer grids measure. */
const FINE_DEPTHS = 0.02;
/** In steps: how far a finer grid reaches to each side, and how far from its middle's grade. */
const BAND = { levels: 16, rises: 4 };
/** Each size of stage has these steps in turn, as shares of its widest. */
const STEP_SHARES = [1, 1 / 4, 1 / 16];
/** A grid is centred again on its optimum for as long as that saves this share of the price. */
const WORTH_A_PASS = 1e-4;

/** From the coarsest grid to the finest. Of the road's own profile, only its ends and its reach from the ground count. */
export function bestProfiles(input: DesignInput, road: Road): GridRoad[] {
  const size = coarsestSize(input.standard, road.stations[1].s);
  const grid = gridOfAllLevels(input, road.stations, size);
  const coarse = cheapestOnGrid(new StationPrices(input, road.stations, COARSE_STEP.most), grid);
  if (!coarse) return [];
  return [built(input, road, coarse.points, grid), ...refined(input, road, coarse.points, size)];
}

/** The same finer grids round the road's own profile, in case the coarsest grid chose the wrong structures. */
export function bestProfilesNear(input: DesignInput, road: Road): GridRoad[] {
  const size = coarsestSize(input.standard, road.stations[1].s) / 2;
  // Points on a profile keep its limits of grade and curvature, which points on its tangents may not.
  const points = stagesOf(road.stations, size).map(({ s, length }) => ({
    s,
    z: profileAt(road.elements.profile, s).z,
    length,
  }));
  const { profile } = road.alignment;
  return refined(input, road, [profile[0], ...points, profile[profile.length - 1]], size);
}

function refined(input: DesignInput, road: Road, from: ProfilePoint[], coarsest: number): GridRoad[] {
  const prices = new StationPrices(input, road.stations, FINE_DEPTHS);
  const roads: GridRoad[] = [];
  let points = from;
  for (let size = coarsest; size >= 1; size /= 2) {
    const stages = stagesOf(road.stations, size);
    const widest = widestStep(input.standard, size * road.stations[1].s);
    let best: PricedProfile | undefined;
    for (const step of STEP_SHARES.map((share) => share * widest)) {
      for (let isGain = true; isGain;) {
        const found = cheapestOnGrid(prices, gridAround(points, stages, step, road.length));
        if (!found) break;
        isGain = found.price < (best?.price ?? Infinity) - WORTH_A_PASS * road.cost;
        ({ points } = best = found);
      }
    }
    if (best) roads.push(built(input, road, points, { stages, step: widest * Math.min(...STEP_SHARES) }));
  }
  return roads;
}

function built(
  input: DesignInput,
  { alignment: { plan }, length }: Road,
  profile: ProfilePoint[],
  { stages, step }: Pick<Grid, 'stages' | 'step'>,
): GridRoad {
  return { spacing: length / stages.length, step, road: buildRoad(input, { plan, profile }) };
}

/** Metres. With this, the gentler of the two vertical curves still bends a stage by two steps. */
function widestStep({ crestK, sagK }: Standard, stageLength: number): number {
  return Math.min(COARSE_STEP.most, stageLength ** 2 / (200 * Math.max(crestK, sagK)));
}

/** Stations in a stage. It is a power of two, so that each finer grid holds the optimum of the one before. */
function coarsestSize(standard: Standard, spacing: number): number {
  let size = 4;
  while (widestStep(standard, size * spacing) < COARSE_STEP.least) size *= 2;
  return size;
}

function stagesOf(stations: readonly Station[], size: number): Stage[] {
  return Array.from({ length: Math.ceil(stations.length / size) }, (_, index) => {
    const [first, end] = [index * size, Math.min(stations.length, (index + 1) * size)];
    const [{ from }, { to }] = [stretchOf(stations, first), stretchOf(stations, end - 1)];
    return { first, end, s: (from + to) / 2, length: to - from };
  });
}

function gridOfAllLevels(input: DesignInput, stations: readonly Station[], size: number): Grid {
  const { standard } = input;
  const stages = stagesOf(stations, size);
  const stageLength = size * stations[1].s;
  // A mountain road holds the grade limit for kilometres, so that is a whole number of steps.
  const climb = (stageLength * standard.maxGrade) / 100;
  const step = climb / Math.ceil(climb / widestStep(standard, stageLength));
  const base = endsOf(input)[0].z;
  const levels = stages.map(({ first, end }) => {
    const heights = stations.slice(first, end).flatMap(({ ground, z }) => [ground - base, z - base]);
    return {
      base,
      low: Math.floor((Math.min(...heights) - standard.maxCut - MARGIN) / step),
      high: Math.ceil((Math.max(...heights) + standard.maxFill + MARGIN) / step),
    };
  });
  return { stages, step, levels };
}

function gridAround(points: ProfilePoint[], stages: Stage[], step: number, roadLength: number): Grid {
  const { elements } = layProfile(points, roadLength);
  const levels = stages.map(({ s, length }) => {
    // A parabola's intersection point lies as far from its middle as its chord does, on the other side.
    const [from, middle, to] = [-1, 0, 1].map((side) => profileAt(elements, s + (side * length) / 2).z);
    return { base: 2 * middle - (from + to) / 2, low: -BAND.levels, high: BAND.levels };
  });
  return { stages, step, levels, mostSteps: BAND.rises };
}
