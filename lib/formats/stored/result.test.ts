import fc from 'fast-check';
import { expect, test } from 'vitest';
import { BEND, DESIGNED, PLAIN } from '../../../testing/scenarios';
import { buildRoad } from '../../road';
import { designProblem } from '../../scenario/problems';
import { landOf } from '../../scenario/land';
import { validate } from '../../scenario/validate';
import { MAX_JSON_MEGABYTES } from '../../server/http/body';
import { generateSimplex } from '../../terrain/generators/simplex';
import { DEFAULT_SIMPLEX } from '../../scenario/records/generator';
import { heightAt } from '../../terrain/height-field';
import { fromStoredResult, storedResultSchema, toStoredResult } from './result';

test('the ground that was reached survives JSON', () => {
  const property = fc.property(fc.uint8Array({ minLength: 12, maxLength: 12, max: 1 }), (cells) => {
    const reached = { columns: 4, rows: 3, spacing: 10, west: 0, south: 0, cells };
    const result = {
      method: 'trace',
      status: 'no-route',
      reason: 'Too steep.',
      leg: 0,
      cellSize: 10,
      expanded: 5,
      reached,
    } as const;
    const json = JSON.stringify(toStoredResult(result, 1));
    expect(fromStoredResult(storedResultSchema.parse(JSON.parse(json)))).toEqual(result);
  });
  fc.assert(property, { seed: 1 });
});

const input = designProblem(landOf(DESIGNED, PLAIN.field), DESIGNED.routes[0]);
const jsonOf = (result) => JSON.stringify(toStoredResult({ method: 'design', ...result }, 1));
const read = (json) => fromStoredResult(validate(storedResultSchema, JSON.parse(json)));
const tooTight = buildRoad(input, { ...BEND, plan: BEND.plan.with(1, { x: 50, y: 20, radius: 5 }) });

test('a design comes back whole, and so does a line that breaks a rule', () => {
  const road = buildRoad(input, BEND);
  const reached = { columns: 2, rows: 1, spacing: 10, west: 0, south: 0, cells: Uint8Array.of(1, 0) };
  for (const result of [
    { status: 'ok', road, alternatives: [road] },
    { status: 'no-route', reason: 'Too tight.', leg: 0, drawn: tooTight },
    { status: 'no-route', reason: 'Too steep.', leg: 1, reached },
  ]) {
    expect(read(jsonOf(result))).toEqual({ method: 'design', ...result });
  }
});

test('a road with a breach cannot be stored as a success', () => {
  expect(() => read(jsonOf({ status: 'ok', road: tooTight, alternatives: [] }))).toThrow(
    'result.road breaks a rule',
  );
});

test('200 km of winding road and five alternatives fit in one request', () => {
  const field = generateSimplex({ ...DEFAULT_SIMPLEX, size: 190_000, relief: 4000, samples: 257 });
  // A curve every 400 m in plan and in profile, and the road a few metres off the ground.
  const plan = Array.from({ length: 501 }, (_, index) => ({
    x: 1000.1 + 360.3 * index,
    y: 90_000 + (index % 2) * 245 + 20 * Math.sin(index),
    radius: index % 500 === 0 ? 0 : 250 + 30 * Math.cos(index),
  }));
  const profile = plan.map(({ x, y }, index) => ({
    s: 400 * index,
    z: heightAt(field, x, y) + Math.sin(2 * index),
    length: index % 500 === 0 ? 0 : 150,
  }));
  const standard = { ...input.standard, designSpeed: 60, spirals: true };
  const land = { field, zones: [] };
  const built = buildRoad({ ...input, land, standard, waypoints: [plan[0], plan[500]] }, { plan, profile });
  const road = { ...built, breaches: [] };
  expect(road.length).toBeGreaterThan(195_000);

  const json = jsonOf({ status: 'ok', road, alternatives: Array(5).fill(road) });
  expect(json.length).toBeLessThan(MAX_JSON_MEGABYTES * 2 ** 20);
  expect(read(json).alternatives[4].stations.at(-1234)).toEqual(road.stations.at(-1234));
});

test('a column that is cut short anywhere, or holds other values than its road needs, is refused by name', () => {
  const stored = JSON.parse(jsonOf({ status: 'ok', road: buildRoad(input, BEND), alternatives: [] }));
  const { stations } = stored.result.road;
  const readWith = (change) => () =>
    read(JSON.stringify(stored, (key, value) => (key === 'stations' ? { ...value, ...change } : value)));
  for (let length = 0; length < stations.y.replace(/=+$/, '').length; length++)
    expect(readWith({ y: stations.y.slice(0, length) })).toThrow('result.road.stations.y is cut short');
  for (const count of [stations.count - 1, stations.count + 1])
    expect(readWith({ count })).toThrow(`it must hold ${count} values`);
  expect(readWith({ kind: stations.x })).toThrow('stations.kind is cut short or damaged');
  const road = { ...stored.result.road, stations: { ...stations, y: '' } };
  const branch = { from: 0, to: 0, basis: 0, cost: 0, length: 0, road };
  const nodes = [{ kind: 'site', x: 0, y: 0, z: 0 }];
  for (const [method, result, path] of [
    ['design', { ...stored.result, alternatives: [road] }, 'alternatives[0]'],
    ['design', { status: 'no-route', reason: '', leg: 0, drawn: road }, 'drawn'],
    [
      'network',
      { cost: 0, length: 0, cellSize: 1, nodes, branches: [branch], unreached: [] },
      'branches[0].road',
    ],
  ])
    expect(() => read(JSON.stringify({ ...stored, method, result }))).toThrow(
      `${path}.stations.y is cut short`,
    );
  expect(readWith({ count: 2 ** 40 })).toThrow('stations.count');
});
