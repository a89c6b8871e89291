import { completeStandard, PRESETS } from '../lib/road';
import { DEFAULT_SPANS, DEFAULT_TRACE, solveDesign, solveTrace } from '../lib/solvers';
import { finish } from '../lib/jobs/job';
import type { Land, PeopleRules } from '../lib/land';
import { DEFAULT_SIMPLEX } from '../lib/scenario/records/generator';
import { generateSimplex } from '../lib/terrain/generators/simplex';
import { villageAt } from '../testing/people';
import { heading, inSeconds, row } from './measure';

const RUNS = 2;
const WAYPOINTS = [
  { x: 3500, y: 4700 },
  { x: 8500, y: 7300 },
];
/** Of 1,024 houses each. Three lie on the straight line between the waypoints. */
const TOWNS = [
  { x: 4700, y: 5300 },
  { x: 6000, y: 6000 },
  { x: 7300, y: 6700 },
  { x: 5200, y: 7000 },
  { x: 7000, y: 5000 },
].map((place) => ({ ...place, population: 3000 }));

type Solve = (land: Land, rules: PeopleRules) => { status: string } | Promise<{ status: string }>;

const [LOCAL] = PRESETS.filter(({ id }) => id === 'local');
const METHODS: Record<string, Solve> = {
  Trace: (land, rules) =>
    finish(
      solveTrace({ land, waypoints: WAYPOINTS, settings: { ...DEFAULT_TRACE, ...DEFAULT_SPANS, ...rules } }),
    ),
  Design: (land, rules) =>
    solveDesign({
      land,
      waypoints: WAYPOINTS,
      standard: completeStandard(LOCAL.standard),
      prices: { ...LOCAL.prices, ...rules },
      effort: 'draft',
      alternatives: 0,
    }),
};

/** Each search among buildings and people, and on empty land, on one thread, in processor time. */
export async function benchPeople(): Promise<void> {
  const empty = { field: generateSimplex(DEFAULT_SIMPLEX), zones: [] };
  // New lists each time, so that the index and the map are built inside the measurement.
  const cases = (): [string, Land, PeopleRules][] => [
    ['empty land', empty, {}],
    ['5,120 buildings', { ...empty, buildings: TOWNS.flatMap((town) => villageAt(town, 32)) }, {}],
    ['toward people', { ...empty, towns: [...TOWNS] }, { peopleWeight: 2 }],
    ['away from people', { ...empty, towns: [...TOWNS] }, { peopleWeight: -2 }],
  ];
  heading('People: time, as a multiple of the time on empty land');
  for (const [method, solve] of Object.entries(METHODS)) {
    const least = new Map<string, number>();
    for (const [name, land, rules] of Array.from({ length: RUNS }, cases).flat()) {
      const before = process.cpuUsage();
      const { status } = await solve(land, rules);
      const { user, system } = process.cpuUsage(before);
      if (status !== 'ok') throw new Error(`${method}, ${name}: there is no route.`);
      least.set(name, Math.min(least.get(name) ?? Infinity, (user + system) / 1e6));
    }
    const [baseline] = least.values();
    for (const [name, seconds] of least)
      row(`${method}, ${name}`, (seconds / baseline).toFixed(2), inSeconds(seconds));
  }
}
