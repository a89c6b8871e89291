import { expect, test } from 'vitest';
import { coast, nearPairs, separation, strayCrossings } from '../../testing/towns';
import { contentOf, readScenarioFile, writeScenarioFile } from '../formats/scenario-file';
import { distance } from '../geometry/point';
import { finish } from '../jobs/job';
import { DEFAULT_TRACE, isBuildable } from '../solvers';
import { footprintOf, surveyAround } from '../towns';
import { readScenario } from './document/read-scenario';
import { seedDocument } from './document/seed-document';
import { buildTown, generateTowns } from './generate-towns';
import { packPlan, unpackPlan } from './packed-plan';
import { townPlanOf, townPlansOf } from './town-plans';

const LAND = coast();
const NOTHING = { roads: [], streets: [] };
const OPTIONS = { count: 3, seed: 4, highways: { trace: { ...DEFAULT_TRACE, cellSize: 60 } } };
const TOWNS = finish(generateTowns(LAND, OPTIONS));

test('towns stand apart on buildable ground, the first by the water, and repeat from their seed', () => {
  expect(new Set(TOWNS.map(({ name }) => name)).size).toBe(3);
  expect(new Set(TOWNS.map(({ settlement }) => settlement.character.history)).size).toBe(3);
  for (const town of TOWNS) {
    expect(isBuildable(LAND, town)).toBe(true);
    expect(TOWNS.filter((other) => distance(town, other) < 500)).toEqual([town]);
    expect(strayCrossings(townPlanOf(town).streets)).toEqual([]);
  }
  expect(surveyAround(LAND, TOWNS[0]).water).toBeGreaterThan(0);
  expect(finish(generateTowns(LAND, OPTIONS))).toEqual(TOWNS);
});

test('a town keeps clear of its neighbour', () => {
  const [first] = TOWNS;
  const { streets, buildings } = townPlanOf(first);
  const land = { ...LAND, buildings: buildings.map(footprintOf) };
  const rim = buildings.reduce((a, b) => (b.y > a.y ? b : a));
  const site = { name: 'Next door', kind: 'town', x: rim.x + 40, y: rim.y + 40 };
  const built = finish(
    buildTown(land, { roads: [], streets }, site, { seed: 1, overrides: { population: 2000 } }),
  );
  const plan = townPlanOf({ ...site, ...built });
  const all = [...land.buildings, ...plan.buildings.map(footprintOf)];
  expect(nearPairs(all).filter(([a, b]) => separation(all[a], all[b]) < 0)).toEqual([]);
  expect(strayCrossings([...streets, ...plan.streets])).toEqual([]);
});

test('land that is all water is refused, with the reason', () => {
  const flooded = { ...LAND, waterLevel: 5000 };
  expect(() => finish(generateTowns(flooded, OPTIONS))).toThrow(/needs dry, open ground/);
  expect(() => finish(buildTown(flooded, NOTHING, TOWNS[0], { seed: 1 }))).toThrow(/No street can start/);
});

test('towns pass whole through a scenario file and a document', () => {
  const read = (content) =>
    readScenario(seedDocument({ name: 'Coast', zones: [], routes: [], ...content }, 'a'.repeat(64)));
  const file = readScenarioFile(
    new TextEncoder().encode(writeScenarioFile(read({ sites: TOWNS }), 'terrain.bin')),
  );
  const scenario = read(contentOf(file, {}));
  expect(scenario.sites).toMatchObject(TOWNS);
  expect(townPlansOf(scenario)).toEqual(TOWNS.map(townPlanOf));
  expect(townPlansOf({ sites: scenario.sites.map((site) => ({ ...site, name: 'Renamed' })) })).toBe(
    townPlansOf(scenario),
  );
});

test('a plan of version 1 reads as it was written, and a damaged one as nothing', () => {
  const plan = {
    streets: [{ from: { x: 401_000.25, y: 24_702_000 }, to: { x: 400_970, y: 24_702_010.5 }, width: 5.5 }],
    buildings: [
      {
        x: -3.07,
        y: 12,
        facing: -1.571,
        width: 9.4,
        depth: 8,
        floors: 2,
        use: 'farm',
        architecture: 'stone',
      },
    ],
  };
  const text = '1:AgLygp8mgIvisxKhL7QQzAi12J4m04jisxLFGNgOwAwEBgI=';
  expect(packPlan(plan)).toBe(text);
  expect(unpackPlan(text)).toEqual(plan);
  const tooTall = packPlan({ ...plan, buildings: [{ ...plan.buildings[0], floors: 9000 }] });
  for (const damaged of [text.slice(0, -8), text.replace('1:', '2:'), '1:*', '1://///w8A', '', tooTall])
    expect(unpackPlan(damaged)).toBeUndefined();
});
