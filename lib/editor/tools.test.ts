import { expect, test } from 'vitest';
import { PLACES, TestServer, type TestEditor } from '../../testing/test-editor';
import { changeRecord } from '../scenario/edits/record-edits';
import { changeScenario } from '../scenario/edits/scenario-edits';
import { TABS } from './panels';
import { hasRedo, hasUndo, offeredTools, TOOLS } from './tools';
import { selectedZone } from './zones';

const server = new TestServer();
const { west, near, east, hole } = PLACES;

const placesOf = ({ route }: TestEditor) => route.waypoints.map(({ x, y }) => ({ x, y }));
const corner = (index: number, isNew?: boolean) => ({ kind: 'corner', ring: 0, index, isNew }) as const;
const SQUARE = [
  { x: 400, y: 400 },
  { x: 600, y: 400 },
  { x: 600, y: 800 },
  { x: 400, y: 800 },
];

test('two clicks make a route with no tool chosen, and W adds a via point on the nearest leg', async () => {
  const me = await server.open();
  expect(me.hint).toBe('Click the terrain to place the start');
  me.click(west);
  expect(me.hint).toBe('Click the terrain to place the goal');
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
  const me = await server.traced();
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
  const me = await server.traced();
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
  ['trace', () => server.traced()],
  ['design', () => server.designed([west, { x: 250, y: 600 }])],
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
  const me = await server.traced();
  me.drag({ ...me.waypoint(-1), isNew: true }, near);
  expect(placesOf(me)).toEqual([west, near, east]);
  expect(me.state.selection).toEqual(me.waypoint(1));
});

test('a sketch takes Backspace and Enter before the editor does, and Escape gives it up', async () => {
  const me = await server.traced();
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
  const me = await server.traced();
  me.press('L');
  me.click(SQUARE[0]);
  me.drag(me.waypoint(0), near);
  me.click(SQUARE[1]);
  expect(me.state.sketch).toEqual(SQUARE.slice(0, 2));
});

test('the tools for networks are offered on their tab, and no tool answers its key in a drive', async () => {
  const me = await server.traced();
  expect(offeredTools(me.state)).toEqual(['select', 'waypoint', 'area', 'line', 'comment']);
  me.press('P');
  expect(offeredTools(me.state)).toEqual(
    Object.keys(TOOLS).filter((tool) => !/geology|parcel|pit/.test(tool)),
  );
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
  const me = await server.traced({ bridges: {} });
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

test('while something is drawn or dragged, undo takes that back and leaves the edits alone', async () => {
  const me = await server.traced();
  me.drag(me.waypoint(0), near);
  me.hold(me.waypoint(-1), west);
  me.press('Ctrl+Z');
  expect([me.state.drag, placesOf(me)]).toEqual([undefined, [near, east]]);

  me.press('A');
  me.click(...SQUARE.slice(0, 2));
  me.press('Ctrl+Z');
  expect(me.state.sketch).toEqual([SQUARE[0]]);
  me.press('Ctrl+Z', 'Ctrl+Y', 'Ctrl+Y', 'Ctrl+Y');
  expect(me.state.sketch).toEqual(SQUARE.slice(0, 2));
  me.press('Ctrl+Z');
  me.click(SQUARE[2]);
  expect([hasUndo(me.state), hasRedo(me.state)]).toEqual([true, false]);
  expect([me.state.sketch, placesOf(me)]).toEqual([
    [SQUARE[0], SQUARE[2]],
    [near, east],
  ]);
});

test('Backspace deletes nothing that another tab has selected', async () => {
  const me = await server.traced();
  const { waypoints, sites, zones, panels } = me.editor;
  sites.place([near]);
  zones.add('LineString', [
    [0, 0],
    [10, 10],
  ]);
  const { scenario } = me.state;
  const selectors = [
    () => waypoints.select(me.waypoint(-1).id),
    () => sites.select(scenario.sites[0].id),
    () => zones.select(scenario.zones[0].id),
  ];
  for (const select of selectors) {
    select();
    for (const tab of TABS.filter((other) => other !== me.state.tab)) {
      panels.show(tab);
      me.press('Backspace');
    }
  }
  expect(me.state.scenario).toBe(scenario);
});

test('the goal stays the goal when the start is deleted, for a teammate too', async () => {
  const me = await server.traced();
  const you = await me.invite();
  me.editor.waypoints.delete(me.waypoint(0).id);
  await you.until(() => you.route.waypoints.length === 1);
  expect(you.hint).toBe('Click the terrain to place the start');
  expect(() => you.editor.waypoints.move(you.waypoint(0).id, hole)).toThrow(/^The goal/);
  you.click(near);
  expect(placesOf(you)).toEqual([near, east]);
  you.editor.waypoints.delete(you.waypoint(-1).id);
  expect(you.hint).toBe('Click the terrain to place the goal');
  you.press('Ctrl+Z', 'Ctrl+Z');
  you.editor.waypoints.addWritten('100, 600\n600, 600');
  expect(placesOf(you)).toEqual([west, near, east]);
});

test('a locked line outlives the deletion of its start, and is not handed to a via point', async () => {
  const goal = { x: 400, y: 700 };
  const me = await server.designed([west, goal]);
  const { cost } = await me.road();
  me.editor.line.lock();
  me.editor.waypoints.delete(me.waypoint(0).id);
  me.click(west);
  expect((await me.road()).cost).toBeCloseTo(cost, -1);
  me.editor.waypoints.add({ x: 250, y: 650 });
  me.editor.waypoints.delete(me.waypoint(0).id);
  expect([me.route.waypoints.length, me.notice.text]).toEqual([
    3,
    expect.stringMatching('tied to the start'),
  ]);
});

test('corners are typed, as a zone is drawn and afterwards, to the millimetre', async () => {
  const me = await server.open();
  me.press('A');
  expect(me.editor.tools.addWritten('400.125, 400\n600, 400')).toMatch(/^Added 2 corners/);
  me.click(SQUARE[2]);
  me.press('Enter');
  me.editor.zones.placeCorner(corner(1), { x: 612.345, y: 400 });
  expect(selectedZone(me.state).geometry.coordinates[0].slice(0, 3)).toEqual([
    [400.125, 400],
    [612.345, 400],
    [600, 800],
  ]);
});
