import { seededRandom, type Random } from '../lib/geometry/random';
import {
  completeStandard,
  FAMILIES,
  hasFurtherRules,
  PRESETS,
  type DesignWaypoint,
  type WrittenStandard,
} from '../lib/road';
import type { DesignProblem } from '../lib/solvers';
import type { Zone } from '../lib/land';
import { DEFAULT_SIMPLEX } from '../lib/scenario/records/generator';
import { generateSimplex } from '../lib/terrain/generators/simplex';
import { boxOf, heightAt } from '../lib/terrain/height-field';
import { box } from './box';
import { rectangle, soilOnRock, withWorks } from './ground';

/** Hills, a standard and prices drawn from a seed, and at times a river, a reserve, a via point and tie-ins. */
export function randomDesignProblem(seed: number, written?: WrittenStandard): DesignProblem {
  const random = seededRandom(seed);
  const between = (low: number, high: number): number => low + (high - low) * random();
  const preset = PRESETS[seed % PRESETS.length];
  const basic = { ...preset.standard, spirals: random() < 0.5 };
  const standard = completeStandard(written ?? basic);
  standard.maxGrade *= between(0.8, 1.2);
  const size = (1200 + 9 * standard.minRadius) * between(0.8, 1.3);
  const relief = ((size * standard.maxGrade) / 100) * between(0.3, 2.2);
  const field = generateSimplex({
    ...DEFAULT_SIMPLEX,
    seed,
    size,
    relief,
    samples: 129,
    baseFrequency: between(0.7, 1.6),
  });
  const at = (u: number): DesignWaypoint => ({ x: u * size, y: between(0.25, 0.75) * size });
  const waypoints =
    random() < 0.3 ? [at(0.15), { ...at(0.5), tolerance: between(5, 60) }, at(0.85)] : [at(0.15), at(0.85)];
  for (const end of [waypoints[0], waypoints[waypoints.length - 1]]) {
    if (random() < 0.3) end.heading = between(30, 150);
    if (random() < 0.3) end.grade = between(-0.5, 0.5) * standard.maxGrade;
    if (random() < 0.2) end.level = heightAt(field, end.x, end.y) + between(-2, 2);
  }
  const prices = {
    ...preset.prices,
    tunnel: preset.prices.tunnel * between(0.1, 1),
    bridge: between(300, 3000),
  };
  return {
    land: { field, zones: randomZones(random, size) },
    waypoints,
    standard,
    prices,
    effort: 'draft',
    alternatives: 0,
  };
}

/** The same under a standard with the full rules, from each family in turn. */
export function randomProblemWithFullRules(seed: number): DesignProblem {
  const members = FAMILIES[seed % FAMILIES.length].standards.filter(({ standard }) =>
    hasFurtherRules(standard),
  );
  const { standard } = members[Math.floor(seededRandom(seed + 1e6)() * members.length)];
  return randomDesignProblem(seed, standard);
}

function randomZones(random: Random, size: number): Zone[] {
  const south = (0.2 + 0.3 * random()) * size;
  const river: Zone = {
    name: 'River',
    rule: 'water',
    width: 4 + 20 * random(),
    headroom: random() < 0.5 ? 4 : undefined,
    geometry: {
      type: 'LineString',
      coordinates: [0, 0.25, 0.5, 0.75, 1].map((v) => [(0.62 + 0.1 * random()) * size, v * size]),
    },
  };
  const reserve = box('avoid', [0.29 * size, 0.37 * size], [south, south + 0.25 * size]);
  const meadow = { ...box('cost', [0.4 * size, 0.6 * size], [0.4 * size, 0.7 * size]), price: 500 };
  return [river, reserve, meadow].filter(() => random() < 0.5);
}

/** The same with layers and an area of clay, land, haul by two classes, walls by choice, piers and a design storm. */
export function withAllWorks<Problem extends DesignProblem>(problem: Problem): Problem {
  const { field } = problem.land;
  const { west, south, east, north } = boxOf(field);
  const clay = { name: 'Clay', cut: 12, cutSlope: 2.5, usable: 0.2, compaction: 0.9 };
  const { materials, geology } = soilOnRock(2.5, 0.2);
  const middle = rectangle([0.6 * west + 0.4 * east, 0.4 * west + 0.6 * east], [south, (south + north) / 2]);
  const works = {
    materials: [...materials, clay],
    geology: [
      ...geology,
      { name: 'Clay', geometry: middle, layers: [{ material: 'Clay', thickness: 8 }, { material: 'Rock' }] },
    ],
    rainfall: 30,
  };
  const land = withWorks(problem.land, works);
  const { fullPrices } = PRESETS[2];
  return {
    ...problem,
    land: { ...land, geology: problem.land.geology ?? land.geology },
    prices: { ...fullPrices, ...problem.prices, tunnelWidth: problem.standard.width },
  };
}
