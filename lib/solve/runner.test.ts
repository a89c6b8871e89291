import { expect, test, vi } from 'vitest';
import { inProcessJobs } from '../../testing/jobs';
import { BEND, CONTENT, DESIGNED, PLAIN } from '../../testing/scenarios';
import { alone } from '../collab/claims';
import { storedResultSchema } from '../formats/stored/result';
import { finish } from '../jobs/job';
import { buildRoad } from '../road';
import { designProblem } from '../scenario/problems';
import { readScenario } from '../scenario/document/read-scenario';
import { seedDocument } from '../scenario/document/seed-document';
import { addRecord, changeRecord, removeRecords } from '../scenario/edits/record-edits';
import { moveWaypoint } from '../scenario/edits/waypoint-edits';
import { landOf } from '../scenario/land';
import { DEFAULT_TRACE, solveTrace } from '../solvers';
import { SolveRunner } from './runner';

/** A runner whose searches end only when the test says so. */
function setUp(stored = new Map()) {
  const doc = seedDocument(CONTENT, 'terrain');
  const route = readScenario(doc).routes[0];
  const world = { stored, searches: [], online: true, run: undefined };
  const results = {
    find: async (hash) => (world.online ? (stored.get(hash) ?? null) : Promise.reject(new Error('offline'))),
    add: async (hash, result) =>
      world.online ? void stored.set(hash, result) : Promise.reject(new Error('offline')),
  };
  const trace = async (problem, { signal, onProgress: report }) => {
    await new Promise((end) => world.searches.push({ problem, signal, report, end }));
    return { result: finish(solveTrace(problem)) };
  };
  const runner = new SolveRunner({
    jobs: { search: { trace } },
    field: PLAIN.field,
    results,
    team: alone(true),
    onChange: ({ routes }) => (world.run = routes[route.id]),
  });
  const moveGoal = (x) => {
    moveWaypoint(doc, route.id, route.waypoints[1].id, { x, y: 0 });
    runner.follow(readScenario(doc));
  };
  const search = (index) => vi.waitUntil(() => world.searches[index]);
  const phase = (name) => vi.waitUntil(() => world.run.phase === name);
  return { doc, world, runner, route, moveGoal, search, phase };
}

test('a newer edit cancels the older search, whose late result changes nothing', async () => {
  const { world, moveGoal, search, phase } = setUp();
  moveGoal(80);
  const older = await search(0);
  moveGoal(50);
  expect(older.signal.aborted).toBe(true);
  (await search(1)).end();
  await phase('done');
  older.end();
  await vi.waitUntil(() => world.stored.size === 2);
  expect(world.run.outcome.result.length).toBe(50);
});

test('a stored result is fetched, and not solved again', async () => {
  const first = setUp();
  first.moveGoal(80);
  (await first.search(0)).end();
  await first.phase('done');
  const second = setUp(first.world.stored);
  second.moveGoal(80);
  await second.phase('done');
  expect(second.world.searches).toEqual([]);
  expect(second.world.run.outcome).toEqual(first.world.run.outcome);
});

test('a search that is run again has the names that were changed since', async () => {
  const { doc, world, runner, route, moveGoal, search } = setUp();
  moveGoal(80);
  await search(0);
  changeRecord(doc, 'zones', readScenario(doc).zones[0].id, { name: 'Renamed' });
  runner.follow(readScenario(doc));
  expect(world.searches[0].signal.aborted).toBe(false);
  runner.solveAgain('routes', route.id);
  expect((await search(1)).problem.land.zones[0].name).toBe('Renamed');
});

test('a result that was found offline is shared on return', async () => {
  const { world, runner, moveGoal, search, phase } = setUp();
  world.online = false;
  moveGoal(80);
  (await search(0)).end();
  await phase('done');
  expect(world.stored.size).toBe(0);
  world.online = true;
  runner.shareResults();
  expect(world.stored.size).toBe(1);
});

test('bad input is reported, and the last road stays as a stale one', async () => {
  const { world, moveGoal, search, phase } = setUp();
  moveGoal(80);
  (await search(0)).end();
  await phase('done');
  moveGoal(500);
  (await search(1)).end();
  await phase('failed');
  expect(world.run.fault).toContain('The goal (500, 0) is off the terrain');
  expect(world.run.outcome.inputHash).not.toBe(world.run.inputHash);
});

test('the best road so far stays through later reports, and goes with its inputs', async () => {
  const road = buildRoad(designProblem(landOf(DESIGNED, PLAIN.field), DESIGNED.routes[0]), BEND);
  const { world, moveGoal, search } = setUp();
  moveGoal(80);
  const { report } = await search(0);
  report({ fraction: 0.2, road });
  report({ fraction: 0.4 });
  expect(world.run.progress).toEqual({ fraction: 0.4, road });
  moveGoal(50);
  report({ fraction: 0.6, road });
  expect(world.run.progress).toEqual({ fraction: 0 });
});

/** A route and a network, solved by the real jobs. */
function withNetwork() {
  const sites = [
    { id: 'a', name: 'Mill', kind: 'interest', x: 0, y: 0 },
    { id: 'b', name: 'Ford', kind: 'interest', x: 80, y: 0 },
    { id: 'c', name: 'Mast', kind: 'turbine', x: 40, y: 60 },
  ];
  const doc = seedDocument({ ...CONTENT, zones: [], sites }, 'terrain');
  const id = addRecord(doc, 'networks', { name: 'Access', sites: ['a', 'b'], trace: DEFAULT_TRACE });
  const stored = new Map();
  const { search } = inProcessJobs();
  const connect = vi.fn(search.network);
  const world = { runs: undefined, claims: [] };
  const runner = new SolveRunner({
    jobs: { search: { trace: search.trace, network: connect } },
    field: PLAIN.field,
    results: {
      find: async (hash) => stored.get(hash) ?? null,
      add: async (hash, result) =>
        void stored.set(hash, storedResultSchema.parse(JSON.parse(JSON.stringify(result)))),
    },
    team: {
      ...alone(true),
      announce: (claims) => world.claims.push(claims.map(({ inputHash }) => inputHash)),
    },
    onChange: (runs) => (world.runs = runs),
  });
  const settle = async () => {
    runner.follow(readScenario(doc));
    const runs = () => Object.values({ ...world.runs.routes, ...world.runs.networks });
    await vi.waitUntil(() => runs().every(({ phase }) => phase === 'done'), 20_000);
  };
  return { doc, id, runner, world, connect, settle };
}

test('a network starts from its last result unless it is afresh, and its result is stored whole', async () => {
  const { doc, id, world, connect, settle } = withNetwork();
  await settle();
  for (const change of [{ sites: undefined }, { restarts: 1 }, { sites: ['a', 'b'], restarts: undefined }]) {
    changeRecord(doc, 'networks', id, change);
    await settle();
  }
  const first = { ...(await connect.mock.results[0].value), method: 'network' };
  expect(connect.mock.calls.map(([{ previous }]) => previous)).toEqual([undefined, first, undefined]);
  expect(world.runs.networks[id].outcome.result).toEqual(first);
  expect(first.length).toBeCloseTo(80);
});

test('routes and networks keep their claims side by side, and a deleted one takes only its own', () => {
  const { doc, id, runner, world } = withNetwork();
  runner.follow(readScenario(doc));
  const { routes, networks } = world.runs;
  const [route, network] = [Object.values(routes)[0].inputHash, networks[id].inputHash];
  removeRecords(doc, 'networks', [id]);
  runner.follow(readScenario(doc));
  expect(world.claims).toEqual([[route], [route, network], [route]]);
  expect(world.runs.networks).toEqual({});
  expect(world.runs.routes).toBe(routes);
  runner.close();
});
