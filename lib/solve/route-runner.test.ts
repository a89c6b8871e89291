import { expect, test, vi } from 'vitest';
import { BEND, CONTENT, DESIGNED, PLAIN } from '../../testing/scenarios';
import { buildRoad } from '../road';
import { finish } from '../jobs/job';
import { solveTrace } from '../solvers';
import { designProblem } from '../scenario/design-problem';
import { readScenario } from '../scenario/document/read-scenario';
import { seedDocument } from '../scenario/document/seed-document';
import { moveWaypoint } from '../scenario/edits/waypoint-edits';
import { landOf } from '../scenario/land';
import { traceProblem } from '../scenario/trace-problem';
import { RouteRunner } from './route-runner';

/** A runner whose searches end only when the test says so. */
function setUp(stored = new Map()) {
  const doc = seedDocument(CONTENT, 'terrain');
  const route = readScenario(doc).routes[0];
  const world = { stored, searches: [], online: true, run: undefined };
  const shelf = {
    find: async (hash) => (world.online ? (stored.get(hash) ?? null) : Promise.reject(new Error('offline'))),
    add: async (hash, result) =>
      world.online ? void stored.set(hash, result) : Promise.reject(new Error('offline')),
  };
  const solve = async (scenario, solved, signal, report) => {
    await new Promise((end) => world.searches.push({ signal, report, end }));
    return { method: 'trace', ...finish(solveTrace(traceProblem(landOf(scenario, PLAIN.field), solved))) };
  };
  const runner = new RouteRunner(shelf, solve, (runs) => (world.run = runs[route.id]));
  const moveGoal = (x) => {
    moveWaypoint(doc, route.id, route.waypoints[1].id, { x, y: 0 });
    runner.follow(readScenario(doc));
  };
  const search = (index) => vi.waitUntil(() => world.searches[index]);
  const phase = (name) => vi.waitUntil(() => world.run.phase === name);
  return { world, runner, route, moveGoal, search, phase };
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
