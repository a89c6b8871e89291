import { expect, test } from 'vitest';
import { terrainOf } from '../../testing/scenarios';
import { PLACES, TestEditor, TestServer } from '../../testing/test-editor';
import { PRESETS, routeFigures, type Road } from '../road';
import { changeRecord } from '../scenario/edits/record-edits';
import { applyPriceList, changeDesign, changeTrace, setMethod } from '../scenario/edits/route-edits';
import { changeScenario } from '../scenario/edits/scenario-edits';
import { changeWaypoint } from '../scenario/edits/waypoint-edits';
import { USUAL_HEADROOM } from '../scenario/records/zone';
import { activeRun, freshRoad, otherRoads, shownOther, shownRoad } from './shown-line';
import { selectedZone } from './zones';

const server = new TestServer();
const { west, near } = PLACES;

test('a long search shows its progress and its front, and yields to Cancel or a newer edit', async () => {
  const me = await server.traced();
  const { doc, runner } = me.editor;
  const quick = await me.trace();
  changeTrace(doc, me.route.id, { cellSize: 3, reach: 6, algorithm: 'dijkstra', tunnels: undefined });
  await me.until((state) => activeRun(state).progress.fraction > 0 && activeRun(state).progress.searched);
  runner.cancel('routes', me.route.id);
  expect(activeRun(me.state).phase).toBe('cancelled');
  runner.solveAgain('routes', me.route.id);
  expect(activeRun(me.state).phase).toBe('searching');
  me.press('Ctrl+Z');
  expect(await me.trace()).toEqual(quick);
  changeTrace(doc, me.route.id, { cellSize: 0.1 });
  await expect(me.result()).rejects.toThrow('cell size');
});

test('no trace is an answer, with a remedy that works', async () => {
  const me = await server.traced({ tunnels: undefined, maxGrade: 2 });
  expect(await me.result()).toMatchObject({ status: 'no-route', leg: 0, reached: expect.anything() });
  expect(me.hint).toMatch('No road was found');
  const remedies = await me.editor.routes.findRemedies(me.route);
  remedies.find(({ summary }) => /possible at/i.test(summary)).apply();
  const { steepestGrade } = routeFigures((await me.trace()).points);
  expect(steepestGrade).toBeGreaterThan(2);
  expect(steepestGrade).toBeLessThanOrEqual(me.route.trace.maxGrade);
});

test('no design is an answer, with a remedy that works', async () => {
  const waypoints = [30, 200].map((x) => ({ x, y: 70 }));
  const design = { effort: 'draft', standard: { maxGrade: 2 } } as const;
  const me = await server.open(
    { routes: [{ name: 'Main', waypoints, design }] },
    terrainOf((x) => x / 35, 3),
  );
  expect((await me.result()).status).toBe('no-route');
  (await me.editor.routes.findRemedies(me.route)).find(({ summary }) => /possible at/i.test(summary)).apply();
  const { steepestGrade } = routeFigures((await me.road()).stations);
  expect(steepestGrade).toBeGreaterThan(2);
  expect(steepestGrade).toBeLessThanOrEqual(me.route.design.standard.maxGrade + 1e-6);
});

test('A* and Dijkstra are compared at the same cost, and A* expands less', async () => {
  const me = await server.traced();
  const { cost } = await me.trace();
  const { astar, dijkstra, greedy } = await me.editor.routes.compareAlgorithms(me.route);
  expect(astar.result.cost).toBeCloseTo(cost, 1);
  expect(dijkstra.result.cost).toBeCloseTo(astar.result.cost, 6);
  expect(greedy.result.cost).toBeGreaterThanOrEqual(astar.result.cost);
  expect(astar.result.expanded).toBeLessThan(dijkstra.result.expanded);
});

test('a route keeps its design while it is a trace, and a preset brings its own road back', async () => {
  const me = await server.designed([west, { x: 250, y: 600 }]);
  const [{ doc }, { id }] = [me.editor, me.route];
  applyPriceList(doc, id, PRESETS[1]);
  const usual = await me.road();
  changeDesign(doc, id, { prices: { pavement: 1 } });
  const cheap = await me.road();
  expect(cheap.cost).toBeLessThan(usual.cost);
  setMethod(doc, id, 'trace');
  await me.trace();
  setMethod(doc, id, 'design');
  expect(await me.road()).toEqual(cheap);
  applyPriceList(doc, id, PRESETS[1]);
  expect(await me.road()).toEqual(usual);
});

test('a tie-in, a tolerance and headroom each change the road', async () => {
  const me = await server.designed();
  const [{ doc }, { id }] = [me.editor, me.route];
  const straight = await me.road();
  changeWaypoint(doc, id, me.waypoint(0).id, { heading: 40 });
  expect((await me.road()).length).toBeGreaterThan(straight.length + 1);
  me.press('Ctrl+Z');
  expect(await me.road()).toEqual(straight);

  me.editor.waypoints.add({ x: 350, y: 750 });
  const through = await me.road();
  changeWaypoint(doc, id, me.waypoint(1).id, { tolerance: 100 });
  expect((await me.road()).length).toBeLessThan(through.length);
  me.press('Delete', 'L');
  me.click({ x: 350, y: 0 }, { x: 350, y: 1200 });
  me.press('Enter');
  changeRecord(doc, 'zones', selectedZone(me.state).id, { rule: 'water' });
  const low = await me.road();
  expect(low.structures).toMatchObject([{ kind: 'bridge' }]);
  changeRecord(doc, 'zones', selectedZone(me.state).id, { headroom: 8 });
  expect((await me.road()).cost).toBeGreaterThan(low.cost);
});

test('a valid road shows while the search goes on, which can be cancelled or kept', async () => {
  const me = await server.designed([west, near], { effort: 'thorough', alternatives: 5 });
  const improving = () => me.until((state) => activeRun(state).progress.road);
  expect((await improving()).breaches).toEqual([]);
  me.editor.runner.cancel('routes', me.route.id);
  expect([activeRun(me.state).phase, shownRoad(me.state)]).toEqual(['cancelled', undefined]);
  me.editor.runner.solveAgain('routes', me.route.id);
  await improving();
  const soFar = freshRoad(me.state);
  me.editor.line.lock();
  expect(await me.result()).toMatchObject({
    status: 'ok',
    road: { length: expect.closeTo(soFar.length, 0) },
  });
});

test('an alternative is chosen by a click on it, stands in the landscape, and is kept as a route', async () => {
  const wall = {
    type: 'LineString',
    coordinates: [
      [450, 560],
      [450, 660],
    ],
  };
  const me = await server.open({
    zones: [{ name: 'Wall', rule: 'avoid', width: 60, geometry: wall }],
    routes: [
      { name: 'Main', waypoints: [west, { x: 800, y: 600 }], design: { effort: 'draft', alternatives: 1 } },
    ],
  });
  const { routes, tools, builtLines } = me.editor;
  const best = await me.road();
  const [named] = otherRoads(me.state);
  const other = named.road;
  const middleOf = ({ stations }: Road) => stations[stations.length >> 1];
  // From straight above, at one pixel to the metre.
  const pointer = (road: Road) => ({ pixel: middleOf(road), toScreen: (point) => point });
  expect(other.cost).toBeGreaterThanOrEqual(best.cost);
  expect([routes.hasOtherRoadAt(pointer(other)), routes.hasOtherRoadAt(pointer(best))]).toEqual([
    true,
    false,
  ]);
  me.editor.charts.hover(pointer(best));
  expect(me.state.cursor).toBeCloseTo(middleOf(best).s, 0);
  tools.click(middleOf(other), pointer(other));
  expect(shownOther(me.state)).toBe(named);
  expect(named.label).toBe('Alternative 1');
  expect(builtLines.standing()[0].points.at(-1).s).toBeCloseTo(other.length, 2);
  expect(other.length).not.toBeCloseTo(best.length, 0);

  routes.keepAlternative(me.route, named);
  expect(me.route.name).toBe('Main, alternative 1');
  expect(await me.result()).toMatchObject({ status: 'ok', road: { cost: expect.closeTo(other.cost, -1) } });
});

test('a duplicate keeps the settings of the other method, and so does a copy of the whole scenario', async () => {
  const me = await server.traced({ maxGrade: 7 });
  const { doc, routes } = me.editor;
  setMethod(doc, me.route.id, 'design');
  changeDesign(doc, me.route.id, { prices: { pavement: 11_000 }, currency: 'JPY' });
  const { design } = me.route;
  setMethod(doc, me.route.id, 'trace');
  routes.duplicate(me.route);
  me.press('Ctrl+Z', 'Ctrl+Y');
  expect(me.route).toMatchObject({ name: 'Route 1', trace: { maxGrade: 7 } });
  setMethod(doc, me.route.id, 'design');
  expect(me.route.design).toEqual(design);
  routes.duplicate(me.route);
  setMethod(doc, me.route.id, 'trace');
  expect(me.route).toMatchObject({ name: 'Route 2', trace: { maxGrade: 7 } });

  await me.editor.session.whenSaved();
  const { id } = await server.instance.services.scenarios.duplicate(me.person, me.id);
  const copy = await new TestEditor(server, id, me.person).opened();
  setMethod(copy.editor.doc, copy.route.id, 'design');
  expect(copy.route.design).toEqual(design);
});

test('new water has headroom for a bridge, and a cost zone does not inherit it', async () => {
  const me = await server.designed([west, { x: 500, y: 600 }]);
  const { zones } = me.editor;
  zones.add('LineString', [
    [300, 0],
    [300, 1200],
  ]);
  const zone = () => me.state.scenario.zones[0];
  zones.setRule(zone(), 'water');
  const over = (await me.road()).stations.filter(({ x }) => Math.abs(x - 300) < 10);
  expect(Math.min(...over.map(({ z, ground }) => z - ground))).toBeGreaterThan(USUAL_HEADROOM - 0.01);
  zones.setRule(zone(), 'cost');
  expect(zone().headroom).toBeUndefined();
});

test('a first water level brings a headroom, which a bridge keeps, and one without stays so', async () => {
  const valley = terrainOf((x) => Math.min(101, 97 + Math.abs(x - 300) / 10));
  const routes = [
    { name: 'Main', waypoints: [west, { x: 500, y: 600 }], design: { effort: 'draft' as const } },
  ];
  const me = await server.open({ routes }, valley);
  const lowestDeck = async () =>
    Math.min(...(await me.road()).stations.filter(({ kind }) => kind === 'bridge').map(({ z }) => z));
  me.editor.zones.setWaterLevel(100);
  expect(await lowestDeck()).toBeGreaterThan(100 + USUAL_HEADROOM - 0.01);

  changeScenario(me.editor.doc, { waterHeadroom: undefined });
  me.editor.zones.setWaterLevel(99.9);
  expect(me.state.scenario.waterHeadroom).toBeUndefined();
  expect(await lowestDeck()).toBeLessThan(102);
});
