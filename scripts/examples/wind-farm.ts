import { toDecimetre } from '../../lib/geometry/point';
import { simplified } from '../../lib/geometry/simplify';
import { lineOfExisting } from '../../lib/landscape/network-lines';
import { lineOfTrace } from '../../lib/road';
import { finish } from '../../lib/jobs/job';
import type { Land, Position } from '../../lib/land';
import { buildTown } from '../../lib/scenario/generate-towns';
import { landOf } from '../../lib/scenario/land';
import type { Site } from '../../lib/scenario/records/site';
import { designOf, scenarioOn, type ExampleSource } from './example-source';

const TOWNS = [
  { id: 'saltby', name: 'Saltby', x: 1750, y: 1750, seed: 3, population: 1800 },
  { id: 'eider-haven', name: 'Eider Haven', x: 2130, y: 3300, seed: 8, population: 2600 },
  { id: 'millbeck', name: 'Millbeck', x: 2850, y: 2450, seed: 5, population: 900 },
];
const [SALTBY, HAVEN, MILLBECK] = TOWNS.map(({ x, y }) => ({ x, y }));
const COAST_ROAD = [
  { x: 1500, y: 20 },
  { x: 1420, y: 900 },
  SALTBY,
  { x: 2400, y: 2050 },
  MILLBECK,
  { x: 2650, y: 2900 },
  HAVEN,
  { x: 2020, y: 4100 },
  { x: 1500, y: 4980 },
];

// prettier-ignore
const TURBINES = [[1500, 2450], [1950, 2450], [2900, 3650], [3350, 4000], [3350, 3200], [3850, 3650], [3800, 2850], [4300, 3200]];

export const windFarm: ExampleSource = () => {
  const turbines = TURBINES.map(([x, y], index) => ({
    id: `t${index + 1}`,
    name: `T${index + 1}`,
    kind: 'turbine' as const,
    x,
    y,
    hubHeight: 150,
    rotorDiameter: 170,
  }));
  const { scenario, terrain } = scenarioOn(
    {
      generator: 'simplex',
      form: 'coast',
      seed: 4,
      size: 5000,
      samples: 385,
      relief: 300,
      baseFrequency: 1.8,
      roughness: 0.34,
      variation: 1.6,
      waterLevel: 22,
    },
    {
      name: 'Wind farm among towns',
      sites: turbines,
      networks: [
        {
          name: 'Access roads',
          sites: ['eider-haven', ...turbines.map(({ id }) => id)],
          design: designOf('forest'),
        },
      ],
    },
  );
  const land = landOf(scenario, terrain.field);
  const coordinates = coastRoad(land);
  const roads = [lineOfExisting(land.field, coordinates, 0) ?? []].flat();
  const towns = TOWNS.map(({ seed, population, ...place }): Site => {
    const site: Site = { ...place, kind: 'town' };
    return {
      ...site,
      ...finish(buildTown(land, { roads, streets: [] }, site, { seed, overrides: { population } })),
    };
  });
  const references = [{ name: 'Coast road', coordinates, existing: true }];
  return { terrain, scenario: { ...scenario, references, sites: [...towns, ...turbines] } };
};

/** The road that is there already, as a smooth line through its places. */
function coastRoad(land: Land): Position[] {
  const nodes = COAST_ROAD.map((point) => ({ ...point, s: 0, z: 0, kind: 'road' as const }));
  const line = lineOfTrace(nodes, land).points.map(toDecimetre);
  return simplified(
    line.map(({ x, y }): Position => [x, y]),
    0.5,
  );
}
