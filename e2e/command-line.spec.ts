import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { newRoute } from '../lib/scenario/records/route';
import { trasa } from '../testing/command-line';
import { scratchFolder } from '../testing/folders';
import { DEGREES, geoTiff } from '../testing/geotiff';
import { RIDGE, ridgeTiff } from '../testing/ridge';
import { expect, test } from './support/test';

let folder;
test.beforeEach(() => {
  folder = scratchFolder();
  writeFileSync(join(folder.path, 'ridge.tif'), ridgeTiff());
});
test.afterEach(() => folder.remove());

const route = (name, trace, waypoints = [RIDGE.west, RIDGE.east]) => ({ name, waypoints, trace });
const design = (name, settings, waypoints = [RIDGE.west, RIDGE.east]) => ({
  name,
  waypoints,
  design: { effort: 'draft', ...settings },
});

function scenario(routes, terrain: object = { file: 'ridge.tif' }) {
  const path = join(folder.path, 'scenario.json');
  writeFileSync(
    path,
    JSON.stringify({ format: 'trasa-scenario', version: 1, name: 'Ridge', terrain, routes }),
  );
  return path;
}

test('solve finds the very route that the editor does', async ({ planner }) => {
  const out = join(folder.path, 'result.JSON');
  const run = trasa('solve', scenario([route('Under', { tunnels: {} })]), '--json', '--out', out);
  expect(run.status).toBe(0);
  const [solved] = JSON.parse(run.stdout).routes;
  expect(solved).toMatchObject({ name: 'Under', status: 'ok', seconds: expect.any(Number) });
  expect(solved.points.at(-1).s).toBe(solved.length);
  expect(solved.points.map(({ kind }) => kind)).toContain('tunnel');
  expect(readFileSync(out, 'utf8')).toBe(run.stdout);
  expect((await planner.crossRidge()).cost).toBe(Math.round(solved.cost));
});

test('solve mends a route’s earlier road and says so, but searches afresh at other prices', () => {
  const { west } = RIDGE;
  const solved = (...args) => JSON.parse(trasa('solve', ...args, '--json').stdout).routes[0];
  const first = solved(scenario([design('Main', {}, [west, { ...west, x: west.x + 1200 }])]));
  const goal = { x: west.x + 1200, y: west.y + 40 };
  const path = scenario([{ ...design('Main', {}, [west, goal]), earlier: { alignment: first.alignment } }]);
  const mended = solved(path);
  expect([first.mended, mended.mended]).toEqual([undefined, true]);
  expect(mended.stations.at(-1).y).toBeCloseTo(goal.y, 2);
  expect(trasa('solve', path).stdout).toContain('Main: mended from its "earlier" road');

  const rates = join(folder.path, 'rates.csv');
  writeFileSync(rates, 'Item,Rate\nPavement,70');
  const repriced = solved(path, '--prices', rates);
  expect([repriced.status, repriced.mended]).toEqual(['ok', undefined]);
});

test('solve reports every route in order, and exits 2 where one was not found', () => {
  const path = scenario([route('Over', { maxGrade: 2, cellSize: 100 }), route('Under', { tunnels: {} })]);
  const run = trasa('solve', path, '--json');
  const [failed, found] = JSON.parse(run.stdout).routes;
  expect([run.status, failed.status, found.status]).toEqual([2, 'no-route', 'ok']);
  expect(failed.points).toBeUndefined();
  const table = trasa('solve', path).stdout;
  expect(table).toContain(`Over: ${failed.reason}`);
  expect(table).toContain('possible with tunnels');
  expect(table).toMatch(new RegExp(`Under +${found.cost.toFixed(2)}`));
});

test('solve designs the very road that the editor does @package', async ({ planner }) => {
  const { standard, prices } = newRoute('').design;
  const run = trasa('solve', scenario([design('Road', { standard, prices })]), '--json');
  expect(run.status).toBe(0);
  await planner.openRidge();
  await planner.choose('Effort', 'Draft');
  await planner.placeEnds();
  expect((await planner.road()).price).toBe(Math.round(JSON.parse(run.stdout).routes[0].estimate.works));
});

test('a design has its stations, quantities and alternatives, with headings in degrees', () => {
  const waypoints = [{ ...RIDGE.west, heading: 45 }, RIDGE.east];
  const path = scenario([design('Road', { alternatives: 1, currency: 'kr' }, waypoints)]);
  const out = join(folder.path, 'result.json');
  const table = trasa('solve', path, '--out', out).stdout;
  const [road] = JSON.parse(readFileSync(out, 'utf8')).routes;
  expect(road.alternatives).toHaveLength(1);
  const keysOf = (each) => Object.keys(each).filter((key) => key !== 'warnings');
  expect(keysOf(road.alternatives[0])).toEqual(keysOf(road));
  for (const { status, cost, length, stations, quantities, elements } of [road, ...road.alternatives]) {
    expect(status).toBe('ok');
    expect(stations[0]).toMatchObject({ s: 0, ...RIDGE.west, kind: 'road' });
    expect(stations.at(-1).s).toBeCloseTo(length, 6);
    expect(elements.plan[0].heading).toBeCloseTo(45, 1);
    expect(Object.values<number>(quantities.costs).reduce((sum, item) => sum + item)).toBeCloseTo(cost, 2);
  }
  expect(table).toMatch(new RegExp(`Road, alternative 1 +${road.alternatives[0].cost.toFixed(0)} kr`));
});

test('a printed alignment can be locked, and one that breaks a rule is no route', () => {
  const ends = [RIDGE.west, { x: 402_300, y: 4_702_600 }];
  const [found] = JSON.parse(trasa('solve', scenario([design('Road', {}, ends)]), '--json').stdout).routes;
  const { alignment } = found;
  const path = scenario([
    design('Same', { alignment }, ends),
    design('Stricter', { alignment, standard: { maxGrade: 0.1 } }, ends),
  ]);
  const run = trasa('solve', path, '--json');
  const [same, stricter] = JSON.parse(run.stdout).routes;
  expect([run.status, same.status, stricter.status]).toEqual([2, 'ok', 'no-route']);
  expect(same.cost / found.cost).toBeCloseTo(1, 6);
  expect(stricter.stations).toBeUndefined();
  const breach = stricter.drawn.breaches.find(({ rule }) => rule === 'maxGrade');
  expect(trasa('solve', path).stdout).toContain(breach.message);
});

test('solve works on generated terrain', () => {
  const ends = [
    { x: 0, y: 0 },
    { x: 600, y: 0 },
  ];
  const path = scenario([route('Level', { cellSize: 50 }, ends)], {
    generator: 'simplex',
    relief: 0,
    size: 1000,
    samples: 33,
  });
  expect(JSON.parse(trasa('solve', path, '--json').stdout).routes[0].cost).toBeCloseTo(600, 6);
});

test('an export is in the system of the terrain’s file, unless flags choose another', () => {
  const tiff = { columns: 40, rows: 40, value: () => 100, keys: DEGREES };
  writeFileSync(
    join(folder.path, 'a.tif'),
    geoTiff({ ...tiff, corner: [2.98, 42.02], cell: [0.001, 0.001] }),
  );
  const path = scenario(
    [
      design(
        'Level',
        {},
        [42, 42.01].map((lat) => ({ lon: 3, lat })),
      ),
    ],
    { file: 'a.tif' },
  );
  const out = join(folder.path, 'road.csv');
  const start = (...flags) => {
    expect(trasa('solve', path, '--out', out, ...flags).status).toBe(0);
    const cells = readFileSync(out, 'utf8').split('\r\n')[1].split(',');
    return [Number(cells[2]), ...cells.slice(-2)];
  };
  expect(start()).toEqual([expect.closeTo(3, 7), 'EPSG:4326', 'm']);
  expect(start('--crs', 'terrain')).toEqual([expect.closeTo(500_000, 2), 'EPSG:32631', 'm']);
  expect(start('--crs', 'EPSG:32631', '--unit', 'us-ft')).toEqual([
    expect.closeTo((500_000 * 3937) / 1200, 2),
    'EPSG:32631',
    'us-ft',
  ]);
});

test('a scenario whose x and y are on a grid that stretches the ground keeps that grid, and is warned', () => {
  const tiff = { columns: 40, rows: 40, value: () => 100, keys: { 1024: 1, 3072: 3413 } };
  writeFileSync(join(folder.path, 'a.tif'), geoTiff({ ...tiff, corner: [0, -1_000_000], cell: [50, 50] }));
  const ends = [425, 1425].map((x) => ({ x, y: -1_001_025 }));
  const run = trasa('solve', scenario([route('Level', {}, ends)], { file: 'a.tif' }), '--json');
  expect(JSON.parse(run.stdout).routes[0].points[0]).toMatchObject(ends[0]);
  expect(run.stderr).toContain('Lengths on its grid are up to 2.4 %');
});

test('bad input exits 1 with one line that names the cause', async ({ server }) => {
  expect((await fetch(`${server.url}/api/health`)).status).toBe(200);
  for (const [args, cause] of [
    [() => ['solve', join(folder.path, 'none.json')], 'There is no file'],
    [() => ['solve', scenario([route('A', { maxGrad: 4 })])], '"maxGrad"'],
    [() => ['solve', scenario([route('A', {})], { file: 'scenario.json' })], 'not a GeoTIFF'],
    [
      () => ['solve', scenario([route('A', {}, [RIDGE.west, RIDGE.hole])])],
      'Route "A": The goal (400600, 4700600) is in a hole',
    ],
    [
      () => ['solve', scenario([route('A', {}, [{ x: 0, y: 0 }, RIDGE.east])])],
      'The start (0, 0) is off the terrain',
    ],
    [
      () => ['solve', scenario([design('A', {}, [RIDGE.west, RIDGE.hole])])],
      'Route "A": The goal (400600, 4700600) is in a hole',
    ],
    [() => ['solve', scenario([design('A', {}, [RIDGE.west])])], 'a start and a goal'],
    [() => ['solve', scenario([{ ...design('A', {}), trace: {} }])], 'both "design" and "trace"'],
    [() => ['solve', scenario([route('A', { cellSize: 0.1 })])], 'cell size'],
    [() => ['solve', scenario([]), '--out', 'road.docx'], 'cannot write road.docx'],
    [() => ['solve', scenario([]), '--out', 'road.dxf', '--unit', 'yd'], 'm, ft or us-ft'],
    [() => ['solve', scenario([]), '--out', 'road.dxf', '--crs', 'EPSG:1'], 'EPSG:1 is not one'],
    [() => ['solve', scenario([]), '--crs', 'terrain'], 'need --out'],
    [() => ['solve', '--fast'], '--fast'],
    [() => ['pave'], 'no command "pave"'],
    [() => ['serve', '--port', 'http'], 'port must be a whole number'],
    [() => ['serve', '--port', server.port, '--data', folder.path], `Port ${server.port} is in use`],
    [() => ['serve', '--port', '0', '--data', server.data.path], 'is in use by another Trasa'],
  ]) {
    const { status, stdout, stderr } = trasa(...args());
    expect({ status, stdout, lines: stderr.trim().split('\n') }).toEqual({
      status: 1,
      stdout: '',
      lines: [expect.stringContaining(cause)],
    });
  }
});

test('explore offers a pass and a tunnel, and appraises them against today’s road', () => {
  const { west, east } = RIDGE;
  const [line, bundle] = ['old road.geojson', 'options.trasa'].map((name) => join(folder.path, name));
  const coordinates = [west, { x: 403_000, y: 4_703_500 }, east].map(({ x, y }) => [x, y]);
  const crs = { type: 'name', properties: { name: 'EPSG:32631' } };
  writeFileSync(line, JSON.stringify({ type: 'LineString', crs, coordinates }));
  const path = scenario([design('New', { standard: { designSpeed: 30, maxGrade: 12 } })]);
  const flags = ['--solves', '2', '--traffic', '3000', '--baseline', line];
  const run = trasa('explore', path, ...flags, '--json', '--out', bundle);
  expect([run.status, run.stderr]).toEqual([0, expect.stringMatching(/old road.geojson: .*within/)]);
  const { options, base, bestByTraffic } = JSON.parse(run.stdout).appraisal;
  expect(options[base]).toMatchObject({ name: 'Today’s road', isExisting: true, works: 0 });
  const tunnels = options.filter(({ isExisting }) => !isExisting).map(({ longestTunnel }) => longestTunnel);
  expect([Math.min(...tunnels), Math.max(...tunnels) > 1000]).toEqual([0, true]);
  expect(options[bestByTraffic.at(-1).option].longestTunnel).toBeGreaterThan(1000);
  expect(JSON.parse(trasa('solve', bundle, '--json').stdout).appraisal.bestByTraffic).toEqual(bestByTraffic);
});

test('explore and worker say what they lack', () => {
  const refusals = [
    trasa('explore', scenario([route('Traced', {})])),
    trasa('explore', scenario([design('New', {})]), '--route', 'Old'),
    trasa('explore', scenario([design('New', {})]), '--solves', '61'),
    trasa('solve', scenario([design('New', {})]), '--tolerance', '2'),
    trasa('worker'),
  ];
  expect(refusals.map(({ status, stderr }) => `${status} ${stderr}`)).toEqual(
    [
      /nothing to explore/,
      /"Old". Give "New"/,
      /--solves.*60/,
      /needs --baseline/,
      /DATABASE_URL and REDIS_URL/,
    ].map(({ source }) => expect.stringMatching(`^1 .*${source}`)),
  );
});
