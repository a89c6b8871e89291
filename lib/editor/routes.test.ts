import { expect, test } from 'vitest';
import { PLACES, terrainOf, TestServer, type TestEditor } from '../../testing/test-editor';
import { moveProfilePoint, PRESETS, routeFigures, setRadius, type Road } from '../road';
import { changeRecord } from '../scenario/edits/record-edits';
import {
  applyPreset,
  changeDesign,
  changeTrace,
  setMethod,
  unlockAlignment,
} from '../scenario/edits/route-edits';
import { changeScenario } from '../scenario/edits/scenario-edits';
import { changeWaypoint } from '../scenario/edits/waypoint-edits';
import { runShortcut } from '../shortcuts';
import { CHART_KEYS } from './charts';
import { openTangents } from './locked-line';
import {
  activeDesign,
  activeRun,
  alternativesOf,
  freshRoad,
  latestDraft,
  shownRank,
  shownRoad,
} from './shown-line';
import { effectiveTool, offeredTools, TOOLS } from './tools';
import { selectedZone } from './zones';

const server = new TestServer();
const { west, near, east, hole } = PLACES;

const traced = (trace = {}) =>
  server.open({
    routes: [{ name: 'Main', waypoints: [west, east], trace: { cellSize: 50, tunnels: {}, ...trace } }],
  });
const designed = (waypoints = [west, near], design = {}) =>
  server.open({ routes: [{ name: 'Main', waypoints, design: { effort: 'draft', ...design } }] });
const placesOf = ({ route }: TestEditor) => route.waypoints.map(({ x, y }) => ({ x, y }));
const hintOf = ({ state }: TestEditor) => TOOLS[effectiveTool(state)].hint(state, 'Click');
const corner = (index: number, isNew?: boolean) => ({ kind: 'corner', ring: 0, index, isNew }) as const;
const planPoint = { kind: 'point', part: 'plan', index: 1 } as const;
const SQUARE = [
  { x: 400, y: 400 },
  { x: 600, y: 400 },
  { x: 600, y: 800 },
  { x: 400, y: 800 },
];

/** A locked line on the plain, with one curve. */
async function lockedBend() {
  const plan = [
    { ...west, radius: 0 },
    { x: 350, y: 750, radius: 120 },
    { ...near, radius: 0 },
  ];
  const z = 100 + Math.sin(west.y / 150);
  const profile = [0, 580].map((s) => ({ s, z, length: 0 }));
  const me = await designed([west, near], { alignment: { plan, profile } });
  const locked = await me.road();
  expect(locked.breaches).toEqual([]);
  return { me, locked, line: me.editor.line };
}

test('two clicks make a route with no tool chosen, and W adds a via point on the nearest leg', async () => {
  const me = await server.open();
  expect(hintOf(me)).toBe('Click the terrain to place the start');
  me.click(west);
  expect(hintOf(me)).toBe('Click the terrain to place the goal');
  me.click(east, near);
  expect(placesOf(me)).toEqual([west, east]);
  me.press('W');
  me.click({ x: 1500.04, y: 700 });
  me.press('W');
  me.click(near);
  expect(placesOf(me)).toEqual([west, near, { x: 1500, y: 700 }, east]);
  expect(me.state.tool).toBe('select');
  me.press('Delete');
  expect(placesOf(me)).toEqual([west, { x: 1500, y: 700 }, east]);
});

test('undo and redo take one edit at a time', async () => {
  const me = await traced();
  expect(me.state).toMatchObject({ canUndo: false, canRedo: false });
  expect(me.editor.waypoints.addWritten('500, 500\n900, 500')).toMatch(/^Added 2 waypoints/);
  me.drag(me.waypoint(0), near);
  me.press('Ctrl+Z');
  expect(placesOf(me)).toEqual([west, { x: 500, y: 500 }, { x: 900, y: 500 }, east]);
  me.press('Ctrl+Z');
  expect(placesOf(me)).toEqual([west, east]);
  expect(me.state).toMatchObject({ canUndo: false, canRedo: true });
  me.press('Ctrl+Shift+Z', 'Ctrl+Y');
  expect(placesOf(me)[0]).toEqual(near);
});

test('a waypoint off the terrain or in a hole is refused by name, and nothing is lost', async () => {
  const me = await traced();
  const before = await me.trace();
  expect(() => me.editor.waypoints.move(me.waypoint(-1).id, hole)).toThrow(
    'The goal (200, 100) is in a hole',
  );
  expect(() => me.editor.waypoints.addWritten('500, 500\n200, 100')).toThrow(/Via point 2 .* hole/);
  me.drag(me.waypoint(0), { x: -50, y: 600 });
  expect(me.notice).toEqual({
    tone: 'fault',
    text: expect.stringMatching(/The start .* is off the terrain/),
  });
  expect(me.state).toMatchObject({ drag: undefined, preview: undefined, canUndo: false });
  expect(await me.trace()).toBe(before);
  me.drag(me.waypoint(0), near);
  expect(me.notice).toBeUndefined();
});

test.each([
  ['trace', traced],
  ['design', () => designed([west, { x: 250, y: 600 }])],
])('a coarse route follows a dragged waypoint of a %s, and only its release is an edit', async (_, open) => {
  const me = await open();
  const before = await me.result();
  const to = { x: 250, y: 750 };
  me.hold(me.waypoint(-1), to);
  const { points } = await me.until(({ preview }) => preview);
  expect(Math.hypot(points.at(-1).x - to.x, points.at(-1).y - to.y)).toBeLessThan(50);
  me.press('Delete', 'Escape');
  me.release();
  expect(me.state).toMatchObject({ drag: undefined, preview: undefined, canUndo: false });
  expect(await me.result()).toBe(before);

  me.hold(me.waypoint(-1), to);
  await me.until(({ preview }) => preview);
  me.release();
  expect(placesOf(me)).toEqual([west, to]);
  expect(me.state.preview).toBeDefined();
  expect(await me.result()).not.toEqual(before);
  expect(me.state.preview).toBeUndefined();
});

test('dragging the + of a leg inserts a via point there', async () => {
  const me = await traced();
  me.drag({ ...me.waypoint(-1), isNew: true }, near);
  expect(placesOf(me)).toEqual([west, near, east]);
  expect(me.state.selection).toEqual(me.waypoint(1));
});

test('a sketch takes Backspace and Enter before the editor does, and Escape gives it up', async () => {
  const me = await traced();
  me.press('A');
  expect(me.state).toMatchObject({ tool: 'area', tab: 'land' });
  me.click(...SQUARE.slice(0, 3));
  me.press('Backspace', 'Enter');
  expect(me.state.sketch).toEqual(SQUARE.slice(0, 2));
  expect(me.notice.text).toMatch('This zone needs at least 3 points.');
  me.press('Backspace', 'Backspace');
  expect(me.editor.tools.press({ key: 'Enter' })).toBe(false);
  me.click(...SQUARE);
  me.press('Escape');
  expect(me.state).toMatchObject({ tool: 'select', sketch: [], canUndo: false });
});

test('a drag inside a sketch ends without ending the sketch', async () => {
  const me = await traced();
  me.press('L');
  me.click(SQUARE[0]);
  me.drag(me.waypoint(0), near);
  me.click(SQUARE[1]);
  expect(me.state.sketch).toEqual(SQUARE.slice(0, 2));
});

test('the tools for networks are offered on their tab, and no tool answers its key in a drive', async () => {
  const me = await traced();
  expect(offeredTools(me.state)).toEqual(['select', 'waypoint', 'area', 'line', 'comment']);
  me.press('P');
  expect(offeredTools(me.state)).toEqual(Object.keys(TOOLS));
  me.press('V');
  me.editor.waypoints.select(me.waypoint(0).id);
  me.editor.camera.modeChanged(false);
  me.press('W', 'Delete', '?');
  expect(me.state).toMatchObject({ tool: 'select', canUndo: false, showsShortcuts: true });
});

test('a field of the state cannot have two owners', async () => {
  const { editor } = await server.open();
  expect(() => editor.claim({ tab: 'land' })).toThrow('tab has an owner');
});

test('zones are drawn, reshaped and obeyed, and so is the water level', async () => {
  const me = await traced({ bridges: {} });
  const { doc } = me.editor;
  const cost = async () => (await me.trace()).cost;
  const corners = () => selectedZone(me.state).geometry.coordinates[0].length - 1;
  const free = await cost();
  me.press('A');
  me.click(...SQUARE);
  me.press('Enter');
  expect([me.state.tool, corners()]).toEqual(['select', 4]);
  const avoiding = await cost();
  changeRecord(doc, 'zones', selectedZone(me.state).id, { rule: 'cost', price: 0.1 });
  expect(await cost()).toBeGreaterThan(free);
  expect(await cost()).toBeLessThan(avoiding);

  me.drag(corner(2), { x: 600, y: 450 });
  me.drag(corner(3), { x: 400, y: 450 });
  expect(await cost()).toBe(free);
  me.drag(corner(1, true), { x: 500, y: 350 });
  expect(corners()).toBe(5);
  me.press('Delete');
  me.editor.zones.select(selectedZone(me.state).id, corner(0));
  me.press('Delete');
  me.editor.zones.select(selectedZone(me.state).id, corner(0));
  me.press('Delete');
  expect([corners(), me.notice.text]).toEqual([3, 'This zone needs at least 3 points.']);
  me.click(east);
  expect(me.state.selection).toBeUndefined();
  me.click({ x: 580, y: 440 });
  me.press('Delete');
  expect(me.state.scenario.zones).toEqual([]);

  me.press('L');
  me.click(SQUARE[1], SQUARE[2]);
  me.press('Enter');
  changeRecord(doc, 'zones', selectedZone(me.state).id, { rule: 'water', width: 60 });
  expect(await cost()).toBeGreaterThan(free);
  const { relief } = me.state;
  changeScenario(doc, { waterLevel: 120 });
  expect(await me.result()).toMatchObject({ status: 'no-route', reason: expect.stringMatching('water') });
  await me.until((state) => state.relief !== relief);
});

test('a long search shows its progress and its front, and yields to Cancel or a newer edit', async () => {
  const me = await traced();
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
  const me = await traced({ tunnels: undefined, maxGrade: 2 });
  expect(await me.result()).toMatchObject({ status: 'no-route', leg: 0, reached: expect.anything() });
  expect(hintOf(me)).toMatch('No road was found');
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
  const me = await traced();
  const { cost } = await me.trace();
  const { astar, dijkstra, greedy } = await me.editor.routes.compareAlgorithms(me.route);
  expect(astar.result.cost).toBeCloseTo(cost, 1);
  expect(dijkstra.result.cost).toBeCloseTo(astar.result.cost, 6);
  expect(greedy.result.cost).toBeGreaterThanOrEqual(astar.result.cost);
  expect(astar.result.expanded).toBeLessThan(dijkstra.result.expanded);
});

test('a route keeps its design while it is a trace, and a preset brings its own road back', async () => {
  const me = await designed([west, { x: 250, y: 600 }]);
  const [{ doc }, { id }] = [me.editor, me.route];
  applyPreset(doc, id, PRESETS[1]);
  const usual = await me.road();
  changeDesign(doc, id, { prices: { pavement: 1 } });
  const cheap = await me.road();
  expect(cheap.cost).toBeLessThan(usual.cost);
  setMethod(doc, id, 'trace');
  await me.trace();
  setMethod(doc, id, 'design');
  expect(await me.road()).toEqual(cheap);
  applyPreset(doc, id, PRESETS[1]);
  expect(await me.road()).toEqual(usual);
});

test('a tie-in, a tolerance and headroom each change the road', async () => {
  const me = await designed();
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
  const me = await designed([west, near], { effort: 'thorough', alternatives: 5 });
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
  const [other] = alternativesOf(activeRun(me.state));
  const middleOf = ({ stations }: Road) => stations[stations.length >> 1];
  // From straight above, at one pixel to the metre.
  const pointer = (road: Road) => ({ pixel: middleOf(road), toScreen: (point) => point });
  expect(other.cost).toBeGreaterThanOrEqual(best.cost);
  expect([routes.hover(pointer(other)), routes.hover(pointer(best))]).toEqual([true, false]);
  expect(me.state.cursor).toBeCloseTo(middleOf(best).s, 0);
  tools.click(middleOf(other), pointer(other));
  expect(shownRank(me.state)).toBe(1);
  expect(builtLines.standing()[0].points.at(-1).s).toBeCloseTo(other.length, 2);
  expect(other.length).not.toBeCloseTo(best.length, 0);

  routes.keepAlternative(me.route, other, 1);
  expect(me.route.name).toBe('Main, alternative 1');
  expect(await me.result()).toMatchObject({ status: 'ok', road: { cost: expect.closeTo(other.cost, -1) } });
});

test('a drag in plan is priced as it goes, and is one edit that undo takes back', async () => {
  const { me, locked } = await lockedBend();
  const standing = me.editor.builtLines.standing();
  expect(me.editor.builtLines.standing()).toBe(standing);
  me.hold(planPoint, { x: 350, y: 850 });
  await me.until((state) => shownRoad(state).cost > locked.cost);
  expect(latestDraft(me.state).priceBefore).toBe(locked.cost);
  expect([standing.length, me.editor.builtLines.standing().length, me.state.canUndo]).toEqual([1, 0, false]);
  me.press('Escape');
  expect(shownRoad(me.state)).toBe(locked);

  me.drag(planPoint, { x: 350, y: 680 });
  expect((await me.road()).length).toBeLessThan(locked.length);
  expect(await (await me.invite('viewer')).road()).toEqual(await me.road());
  me.press('Ctrl+Z');
  expect(await me.road()).toEqual(locked);
});

test('a plan point is inserted by a drag and deleted by a key, and unlocking frees the line', async () => {
  const { me, locked } = await lockedBend();
  const [tangent] = openTangents(locked.alignment.plan, activeDesign(me.state), 1);
  me.drag({ ...planPoint, index: tangent.ahead, tangent }, { x: 190, y: 670 });
  expect((await me.road()).alignment.plan).toMatchObject([west, { x: 190, y: 670 }, { x: 350 }, near]);
  me.press('Delete');
  expect((await me.road()).length).toBeCloseTo(locked.length, 3);
  unlockAlignment(me.editor.doc, me.route.id);
  expect((await me.road()).length).toBeCloseTo(500, -1);
});

test('a locked line follows its ends, and is no success once it breaks a rule', async () => {
  const { me, locked } = await lockedBend();
  me.drag(me.waypoint(-1), { x: 650, y: 570 });
  expect((await me.road()).length).toBeCloseTo(locked.length + 58, -1);
  changeDesign(me.editor.doc, me.route.id, { standard: { minRadius: 300 } });
  expect(await me.result()).toMatchObject({
    status: 'no-route',
    drawn: { breaches: [{ message: /radius/ }] },
  });
});

test('a broken rule shows at once, in plan and in profile, and can be gone to', async () => {
  const { me, line } = await lockedBend();
  line.selectPoint('plan', 1);
  const curve = me.state.cursor;
  line.edit((alignment, standard) => setRadius(alignment, standard, 1, 8));
  const [breach] = (await me.road()).breaches;
  expect(breach.message).toMatch('The radius is 8 m');
  me.editor.charts.pointAt(0);
  me.editor.charts.goTo(breach);
  expect(Math.abs(me.state.cursor - curve)).toBeLessThan(20);
  expect(me.state.sight.length).toBeGreaterThan(1);
  me.press('Ctrl+Z');
  expect((await me.road()).breaches).toEqual([]);

  line.addPoint('profile', 30);
  expect(me.state.selection).toMatchObject({ part: 'profile', index: 1 });
  me.hold({ kind: 'point', part: 'profile', index: 1 }, { x: 30, y: 110 });
  await me.until((state) => freshRoad(state).breaches.some(({ message }) => /The grade is/.test(message)));
});

test('a refinement that has begun is given up by Cancel or by an edit, and a whole one mends the line', async () => {
  const { me, line, locked } = await lockedBend();
  const { refinement } = line;
  /** Runs `stop` on the first report of progress, after which the refinement must change nothing. */
  async function interrupted(stop: () => void) {
    line.refine();
    await new Promise((stopped) => {
      const end = refinement.subscribe(
        ({ progress }) => progress > 0 && progress < 1 && stopped((end(), stop())),
      );
    });
    expect(refinement.getState()).toMatchObject({ isRunning: false, result: undefined, fault: undefined });
  }
  line.addPoint('profile', 30);
  line.edit((alignment, standard) => moveProfilePoint(alignment, standard, 1, { s: 30, z: 110 }));
  const broken = await me.road();
  await interrupted(refinement.getState().cancel);
  expect(await me.road()).toBe(broken);
  await interrupted(() => me.drag(planPoint, { x: 350, y: 740 }));
  expect((await me.road()).alignment.plan[1].y).toBe(740);

  line.refine();
  await me.until(() => !refinement.getState().isRunning);
  expect((await me.result()).status).toBe('ok');
  expect((await me.road()).cost).toBeLessThan(locked.cost);
  me.press('Ctrl+Z');
  expect((await me.road()).alignment.plan[1].y).toBe(740);
});

test('the charts zoom about the cursor, and pan to keep it in sight', async () => {
  const { editor } = await server.open();
  const press = (key: string) => runShortcut(CHART_KEYS, { key }, { editor, length: 1000 });
  press('+');
  expect(editor.state.zoom).toEqual({ from: 250, to: 750 });
  press('End');
  press('ArrowLeft');
  expect(editor.state).toMatchObject({ cursor: 990, zoom: { from: 500, to: 1000 } });
  press('-');
  expect(editor.state.zoom).toBeUndefined();
});
