import { expect, test, vi } from 'vitest';
import { terrainOf } from '../../testing/scenarios';
import { PLACES, TestServer } from '../../testing/test-editor';
import { waterWarnings } from '../road';
import { changeScenario } from '../scenario/edits/scenario-edits';
import { hydrologyFor } from '../solve/solve';
import { routeLines } from './inspected';
import { shownRoad } from './shown-line';

const server = new TestServer();
const CORNERS = [
  { x: 100, y: 100 },
  { x: 400, y: 100 },
  { x: 400, y: 400 },
];

test('geology is drawn with its materials in one step, reshaped, and deleted', async () => {
  const planner = await server.open();
  planner.press('G');
  planner.click(...CORNERS);
  planner.press('Enter');
  const { geology, materials } = planner.state.scenario;
  expect([planner.state.tab, geology.length, materials.map(({ name }) => name)]).toEqual([
    'ground',
    1,
    ['Soil', 'Rock'],
  ]);
  planner.drag({ kind: 'corner', ring: 0, index: 1 }, { x: 500, y: 50 });
  expect(planner.state.scenario.geology[0].geometry.coordinates[0][1]).toEqual([500, 50]);
  planner.click({ x: 350, y: 200 });
  planner.press('Delete');
  expect(planner.state.scenario.geology).toBeUndefined();
  for (let step = 0; step < 3; step++) planner.editor.undo();
  expect([planner.state.scenario.geology, planner.state.scenario.materials]).toEqual([undefined, undefined]);
});

test('a pit is placed and dragged, and a viewer can do neither', async () => {
  const planner = await server.open();
  planner.editor.ground.choosePit('borrow');
  planner.click(CORNERS[0]);
  const [{ id }] = planner.state.scenario.pits;
  planner.drag({ kind: 'pit', id }, CORNERS[1]);
  expect(planner.state.scenario.pits).toMatchObject([{ kind: 'borrow', ...CORNERS[1] }]);
  const viewer = await planner.invite('viewer');
  viewer.editor.ground.choosePit('spoil');
  viewer.drag({ kind: 'pit', id }, CORNERS[2]);
  expect([viewer.state.tool, viewer.state.scenario.pits.length, viewer.state.scenario.pits[0].y]).toEqual([
    'select',
    1,
    100,
  ]);
});

test('a road on a lake is warned of, and leaves it once it is marked as water', async () => {
  const middle = { x: (PLACES.west.x + PLACES.east.x) / 2, y: PLACES.west.y };
  const terrain = terrainOf((x, y) => Math.max(0, 0.01 * (Math.hypot(x - middle.x, y - middle.y) - 150)));
  const planner = await server.open(
    { routes: [{ name: 'Main', waypoints: [PLACES.west, PLACES.east], design: { effort: 'draft' } }] },
    terrain,
  );
  const lakes = async () => {
    await planner.road();
    await vi.waitFor(() => expect(planner.state.hydrology).toBeDefined());
    return waterWarnings(planner.editor.land, planner.state.hydrology, routeLines(planner.state), 20).flatMap(
      ({ lake }) => lake ?? [],
    );
  };
  planner.editor.water.markLake((await lakes())[0]);
  expect(await lakes()).toEqual([]);
});

test('the flow is found once, and a locked line is priced with its crossings as it is dragged', async () => {
  const middle = (PLACES.west.x + PLACES.east.x) / 2;
  const terrain = terrainOf((x, y) => 0.03 * Math.abs(x - middle) + 0.02 * y);
  const design = { effort: 'draft' as const, prices: { haul: 2, borrow: 9 } };
  const planner = await server.open(
    { routes: [{ name: 'Main', waypoints: [PLACES.west, PLACES.east], design }] },
    terrain,
  );
  await vi.waitFor(() => expect(planner.state.hydrology).toBeDefined());
  const { hydrology } = planner.state;
  changeScenario(planner.editor.doc, { rainfall: 30 });
  const before = await planner.road();
  planner.editor.line.lock();
  await planner.road();
  const { s, z } = before.alignment.profile[1];
  planner.hold({ kind: 'point', part: 'profile', index: 1 }, { x: s, y: z + 3 });
  await vi.waitFor(() =>
    expect(shownRoad(planner.state).quantities.borrow).toBeGreaterThan((before.quantities.borrow ?? 0) + 100),
  );
  expect(shownRoad(planner.state).crossings).toHaveLength(before.crossings.length);
  expect(await hydrologyFor(planner.editor.host.jobs, planner.editor.landscape.field)).toBe(hydrology);
});
