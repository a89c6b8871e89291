// The cheapest profile on a grid, by dynamic programming over (station, level, grade, structure).
//
// The road is cut into stages of a few stations. Each stage is one parabola, with its intersection point in the
// middle, so any choice of levels for those points is a profile that the product can build as it stands.
import { endsOf, SHORTEST_STRUCTURE, tunnelGradeLimit, type ProfilePoint } from '../../../lib/road';
import type { StationPrices } from './station-prices';

export interface Stage {
  /** The indexes of its first station, and of the one after its last. */
  first: number;
  end: number;
  /** Of its intersection point and its parabola, m. */
  s: number;
  length: number;
}

export interface Grid {
  stages: readonly Stage[];
  /** Metres between levels. */
  step: number;
  /** Those that each stage's point may take: `base` and whole steps from it, `low` to `high`. */
  levels: readonly Levels[];
  /** The most by which the steps of two neighbours may differ. Only the grade limit binds where this is absent. */
  mostSteps?: number;
}

export interface Levels {
  base: number;
  low: number;
  high: number;
}

export interface PricedProfile {
  points: ProfilePoint[];
  /** Beyond what every profile pays. */
  price: number;
}

/** The states at one point: each of its levels, with each rise in steps by which that is reached. */
interface Layer extends Levels {
  s: number;
  leastRise: number;
  rises: number;
  /** The grade that leads here is `grade + rise * gradePerRise`, as rise over run. */
  grade: number;
  gradePerRise: number;
}

const ROUNDING = 1e-9;
/** Of a state's phase. Then come those of a bridge, by its stages so far, and then those of a tunnel. */
const ON_GROUND = 0;

/** Undefined where no profile on the grid keeps the rules. */
export function cheapestOnGrid(prices: StationPrices, grid: Grid): PricedProfile | undefined {
  const layers = layersOf(prices, grid);
  if (layers.some(({ low, high, rises }) => high < low || rises < 1)) return undefined;
  const { stages, step } = grid;
  const leastStations = Math.ceil(SHORTEST_STRUCTURE / prices.stations[1].s - ROUNDING);
  const leastStages = Math.max(1, Math.round(leastStations / (stages[0].end - stages[0].first)));
  const phases = 1 + 2 * leastStages;
  const sizeOf = ({ low, high, rises }: Layer): number => (high - low + 1) * rises * phases;

  let costs = new Float64Array(sizeOf(layers[0])).fill(Infinity);
  for (let rise = 0; rise < layers[0].rises; rise++) {
    const level = layers[0].leastRise + rise;
    if (level >= layers[0].low && level <= layers[0].high)
      costs[((level - layers[0].low) * layers[0].rises + rise) * phases + ON_GROUND] = 0;
  }
  const cameFrom = stages.map((stage, index) => {
    const size = sizeOf(layers[index + 1]);
    const next = { costs: new Float64Array(size).fill(Infinity), from: new Uint16Array(size) };
    crossStage(prices, stage, layers[index], layers[index + 1], step, leastStages, costs, next);
    ({ costs } = next);
    return next.from;
  });

  let [state, price] = [-1, Infinity];
  costs.forEach((cost, index) => {
    if (cost < price && (index % phases) % leastStages === 0) [state, price] = [index, cost];
  });
  if (state < 0) return undefined;
  const [start, goal] = endsOf(prices.input);
  const points: ProfilePoint[] = [{ s: layers[stages.length].s, z: goal.z, length: 0 }];
  for (let index = stages.length - 1, level = 0; index >= 0; index--) {
    const [here, next] = [layers[index], layers[index + 1]];
    level -= next.leastRise + (Math.floor(state / phases) % next.rises);
    state = (level - here.low) * here.rises * phases + cameFrom[index][state];
    points.push({ s: here.s, z: here.base + level * step, length: stages[index].length });
  }
  return { points: [{ s: 0, z: start.z, length: 0 }, ...points.reverse()], price };
}

/** One for each stage, and one for the goal. */
function layersOf({ input, stations }: StationPrices, grid: Grid): Layer[] {
  const { stages, step, mostSteps = Infinity } = grid;
  const [start, goal] = endsOf(input);
  const { s: length } = stations[stations.length - 1];
  const only = (base: number): Levels => ({ base, low: 0, high: 0 });
  const points = [
    { s: 0, ...only(start.z) },
    ...stages.map(({ s }, index) => {
      if (index === 0 && start.slope !== undefined) return { s, ...only(start.z + start.slope * s) };
      if (index === stages.length - 1 && goal.slope !== undefined)
        return { s, ...only(goal.z - goal.slope * (length - s)) };
      return { s, ...grid.levels[index] };
    }),
    { s: length, ...only(goal.z) },
  ];
  const steepest = input.standard.maxGrade / 100 + ROUNDING;
  return points.slice(1).map(({ s, base, low, high }, index) => {
    const run = s - points[index].s;
    const [grade, gradePerRise] = [(base - points[index].base) / run, step / run];
    const leastRise = Math.max(-mostSteps, Math.ceil((-steepest - grade) / gradePerRise));
    const mostRise = Math.min(mostSteps, Math.floor((steepest - grade) / gradePerRise));
    return { s, base, low, high, leastRise, rises: mostRise - leastRise + 1, grade, gradePerRise };
  });
}

/** Tries every parabola of a stage from every state. `next.from` is the rise and phase that each came from. */
function crossStage(
  prices: StationPrices,
  { first, end, s, length }: Stage,
  here: Layer,
  there: Layer,
  step: number,
  leastStages: number,
  costs: Float64Array,
  next: { costs: Float64Array; from: Uint16Array },
): void {
  const { stations, steepest, input } = prices;
  const { crestK, sagK } = input.standard;
  const { ends } = prices.costs;
  const [mostFall, mostGain] = [length / (100 * crestK) + ROUNDING, length / (100 * sagK) + ROUNDING];
  const tunnelGrade = tunnelGradeLimit(input.standard) / 100 + ROUNDING;
  const phases = 1 + 2 * leastStages;
  const relax = (state: number, cost: number, from: number): void => {
    if (cost >= next.costs[state]) return;
    next.costs[state] = cost;
    next.from[state] = from;
  };
  /** `state` and `from` are those of the structure's first phase. */
  const prolong = (state: number, price: number, row: number, from: number): void => {
    for (let built = 0; built < leastStages; built++)
      relax(state + Math.min(built + 1, leastStages - 1), costs[row + from + built] + price, from + built);
  };

  for (let level = here.low; level <= here.high; level++) {
    const row = (level - here.low) * here.rises * phases;
    for (let rise = 0; rise < here.rises; rise++) {
      const from = rise * phases;
      // The cheapest of the phases after which anything may begin: the ground, or a structure that is long enough.
      let [free, isReached] = [from, false];
      for (let phase = 0; phase < phases; phase++) isReached ||= costs[row + from + phase] < Infinity;
      if (!isReached) continue;
      for (let phase = leastStages; phase < phases; phase += leastStages)
        if (costs[row + from + phase] < costs[row + free]) free = from + phase;

      const gradeIn = here.grade + (here.leastRise + rise) * here.gradePerRise;
      const entry = here.base + level * step - (gradeIn * length) / 2;
      const least = Math.ceil((gradeIn - mostFall - there.grade) / there.gradePerRise);
      const most = Math.floor((gradeIn + mostGain - there.grade) / there.gradePerRise);
      const last = Math.min(most, there.leastRise + there.rises - 1, there.high - level);
      for (let onward = Math.max(least, there.leastRise, there.low - level); onward <= last; onward++) {
        const gradeOut = there.grade + onward * there.gradePerRise;
        const bend = (gradeOut - gradeIn) / length;
        let road = 0;
        let bridge = 0;
        let tunnel = Math.max(Math.abs(gradeIn), Math.abs(gradeOut)) > tunnelGrade ? Infinity : 0;
        for (let index = first; index < end; index++) {
          const along = stations[index].s - s + length / 2;
          const z = entry + along * (gradeIn + (bend * along) / 2);
          if (Math.abs(gradeIn + bend * along) > steepest[index] + ROUNDING)
            road = bridge = tunnel = Infinity;
          if (road < Infinity) road += prices.road(index, z);
          if (bridge < Infinity) bridge += prices.bridge(index, z);
          if (tunnel < Infinity) tunnel += prices.tunnel(index, z);
        }
        const state = ((level + onward - there.low) * there.rises + onward - there.leastRise) * phases;
        relax(state + ON_GROUND, costs[row + free] + road, free);
        if (bridge < Infinity) {
          relax(state + 1, costs[row + free] + ends.bridge + bridge, free);
          prolong(state + 1, bridge, row, from + 1);
        }
        if (tunnel < Infinity) {
          relax(state + 1 + leastStages, costs[row + free] + ends.tunnel + tunnel, free);
          prolong(state + 1 + leastStages, tunnel, row, from + 1 + leastStages);
        }
      }
    }
  }
}
