import { describe, expect, test } from 'vitest';
import { box } from '../../testing/box';
import { HILL, TestServer, type TestEditor } from '../../testing/test-editor';
import { readBundle, writeBundle } from '../formats/bundle';
import { contentOf, readScenarioFile, writeScenarioFile } from '../formats/scenario-file';
import { encodeTerrain } from '../formats/stored/terrain';
import { closestApproach } from '../geometry/nearest-on-line';
import { distance, type Point } from '../geometry/point';
import type { Road } from '../road';
import { addGeology } from '../scenario/edits/ground-edits';
import { addRecord, changeRecord, removeRecords } from '../scenario/edits/record-edits';
import { changeDesign, setMethod, unlockAlignment } from '../scenario/edits/route-edits';
import { changeWaypoint } from '../scenario/edits/waypoint-edits';
import { inputHash, landHash } from '../scenario/input-hash';
import { isMended } from '../scenario/route-result';
import { solveScenario } from '../solve/solve-scenario';
import { offeredRoad } from './mending';
import { activeRun, previewedRoad, roadOf, shownRoad } from './shown-line';

const server = new TestServer();
const [START, GOAL] = [100, 900].map((x) => ({ x, y: 600 }));
const [MOVED, MOVED_AGAIN] = [640, 670].map((y) => ({ ...GOAL, y }));
const MIDDLE = { x: 500, y: 600 };
const FAR = { x: 1700, y: 200 };

const squareAt = ({ x, y }: Point, half = 15) => box('avoid', [x - half, x + half], [y - half, y + half]);
const gapTo = ({ stations }: Road, point: Point) => closestApproach(stations, point).gap;
const lineOf = async (someone: TestEditor) => (await someone.road()).alignment;
const hasMendedRoad = async (someone: TestEditor) => isMended(await someone.result());
const fullSearchOf = (someone: TestEditor) =>
  someone.until(({ fullSearches }) => roadOf(fullSearches[someone.route.id]?.outcome?.result));

async function designed(waypoints: object[] = [START, GOAL], rest = {}) {
  const me = await server.open({
    routes: [{ name: 'Main', waypoints, design: { effort: 'draft' } }],
    ...rest,
  });
  await me.road();
  return me;
}

/** With its goal moved once. */
async function mended() {
  const me = await designed();
  me.drag(me.waypoint(-1), MOVED);
  expect(await hasMendedRoad(me)).toBe(true);
  return me;
}

describe('an edit', () => {
  test('and its mending are one step, and undo and redo bring back the same roads', async () => {
    const me = await designed();
    const lines = [await lineOf(me)];
    for (const goal of [MOVED, MOVED_AGAIN]) {
      me.drag(me.waypoint(-1), goal);
      expect(await hasMendedRoad(me)).toBe(true);
      expect(me.route.earlier).toEqual({ alignment: lines.at(-1) });
      lines.push(await lineOf(me));
      expect(distance(lines.at(-1).plan.at(-1), goal)).toBeLessThan(0.01);
    }
    for (const index of [1, 0]) {
      me.press('Ctrl+Z');
      expect(await lineOf(me)).toEqual(lines[index]);
    }
    expect([me.state.canUndo, me.route.earlier]).toEqual([false, undefined]);
    for (const index of [1, 2]) {
      me.press('Ctrl+Shift+Z');
      expect(await lineOf(me)).toEqual(lines[index]);
    }
    expect(me.state.canRedo).toBe(false);
  });

  test('of a far zone, parcel or area of geology moves nothing', async () => {
    const me = await mended();
    const { doc } = me.editor;
    const line = await lineOf(me);
    const { geometry } = squareAt(FAR);
    const edits = [
      () => addRecord(doc, 'zones', squareAt(FAR)),
      () => me.editor.zones.deleteAll(),
      () => addRecord(doc, 'parcels', { name: 'Farm', price: 50, geometry }),
      () => addGeology(doc, { name: 'Crag', layers: [{ material: 'Rock' }], geometry }),
    ];
    for (const edit of edits) {
      edit();
      expect(await lineOf(me)).toEqual(line);
      expect(me.route.earlier.touched).toBeUndefined();
    }
  });

  test('that is no input of the road leaves it as the full search found it', async () => {
    const me = await designed([START, GOAL], { zones: [squareAt(MIDDLE)] });
    changeRecord(me.editor.doc, 'zones', me.state.scenario.zones[0].id, { name: 'Pond' });
    changeRecord(me.editor.doc, 'routes', me.route.id, { name: 'High road' });
    expect(me.route.earlier).toBeUndefined();
  });

  test('that puts a zone on the road bends it, and one that takes the zone away straightens it', async () => {
    const me = await designed();
    const before = await me.road();
    const id = addRecord(me.editor.doc, 'zones', squareAt(MIDDLE));
    const bent = await me.road();
    expect(await hasMendedRoad(me)).toBe(true);
    expect(gapTo(bent, MIDDLE)).toBeGreaterThan(15);
    removeRecords(me.editor.doc, 'zones', [id]);
    expect((await me.road()).cost - before.cost).toBeLessThan((bent.cost - before.cost) / 2);
    expect(await hasMendedRoad(me)).toBe(true);
  });

  test('that puts a dear zone on the road bends it, and a cheap one is paid for', async () => {
    const me = await designed();
    const before = await me.road();
    const id = addRecord(me.editor.doc, 'zones', { ...squareAt(MIDDLE), rule: 'cost', price: 0.1 });
    expect(gapTo(await me.road(), MIDDLE)).toBeLessThan(15);
    expect((await me.road()).cost).not.toBe(before.cost);
    changeRecord(me.editor.doc, 'zones', id, { price: 10_000 });
    expect(gapTo(await me.road(), MIDDLE)).toBeGreaterThan(15);
    expect(await hasMendedRoad(me)).toBe(true);
  });

  test('that comes before the last is mended counts as well', async () => {
    const me = await designed();
    const place = { x: 250, y: 600 };
    addRecord(me.editor.doc, 'zones', squareAt(FAR));
    addRecord(me.editor.doc, 'zones', { ...squareAt(place), rule: 'cost', price: 10_000 });
    me.drag(me.waypoint(-1), MOVED);
    expect(gapTo(await me.road(), place)).toBeGreaterThan(15);
    expect(await hasMendedRoad(me)).toBe(true);
  });

  test('that adds a via point or deletes one is mended', async () => {
    const me = await designed();
    const via = { ...MIDDLE, y: 660 };
    me.editor.waypoints.add(via);
    const bent = await me.road();
    expect(gapTo(bent, via)).toBeLessThan(30);
    expect(await hasMendedRoad(me)).toBe(true);
    me.editor.waypoints.delete(me.waypoint(1).id);
    expect((await me.road()).cost).toBeLessThan(bent.cost);
    expect(await hasMendedRoad(me)).toBe(true);
  });

  test('that frees an end of its heading, or widens a via point’s tolerance, lets the road straighten', async () => {
    const me = await designed([{ ...START, heading: 20 }, { ...MIDDLE, y: 680, tolerance: 5 }, GOAL]);
    for (const [index, rules] of [{ heading: undefined }, { tolerance: 100 }].entries()) {
      const { length } = await me.road();
      changeWaypoint(me.editor.doc, me.route.id, me.waypoint(index).id, rules);
      expect((await me.road()).length).toBeLessThan(length - 5);
      expect(await hasMendedRoad(me)).toBe(true);
    }
  });

  test('is mended where a via point with a wide tolerance lies far from the road', async () => {
    const me = await designed([START, { ...MIDDLE, y: 900, tolerance: 400 }, GOAL]);
    me.drag(me.waypoint(-1), MOVED);
    expect(await hasMendedRoad(me)).toBe(true);
  });

  test('that leaves no road is mended from the last once it is put right', async () => {
    const me = await mended();
    const id = addRecord(me.editor.doc, 'zones', squareAt(MOVED));
    expect(await me.result()).toMatchObject({ status: 'no-route' });
    expect(me.state.fullSearches).toEqual({});
    removeRecords(me.editor.doc, 'zones', [id]);
    expect(await hasMendedRoad(me)).toBe(true);
  });
});

describe('a full search', () => {
  test.each<[string, (me: TestEditor) => unknown]>([
    [
      'a change of a rule',
      ({ editor, route }) => changeDesign(editor.doc, route.id, { standard: { maxGrade: 5 } }),
    ],
    [
      'a change of a price',
      ({ editor, route }) => changeDesign(editor.doc, route.id, { prices: { cut: 99 } }),
    ],
    [
      'asking for alternatives',
      ({ editor, route }) => changeDesign(editor.doc, route.id, { alternatives: 1 }),
    ],
    ['a long move', (me) => me.drag(me.waypoint(-1), { ...GOAL, y: 900 })],
    [
      'a long move straight after a short one',
      (me) => [MOVED_AGAIN, { ...GOAL, y: 900 }].map((to) => me.drag(me.waypoint(-1), to)),
    ],
    ['a zone over much of the road', ({ editor }) => addRecord(editor.doc, 'zones', squareAt(MIDDLE, 200))],
    ['a price for all land', ({ editor }) => addRecord(editor.doc, 'parcels', { name: 'All', price: 5 })],
    [
      'a rule for a leg',
      (me) =>
        changeWaypoint(me.editor.doc, me.route.id, me.waypoint(0).id, { leg: { structure: 'noTunnel' } }),
    ],
    [
      'a reversal',
      ({ editor, route }) =>
        editor.doc.transact(() =>
          route.waypoints.forEach(({ id }, index) => editor.waypoints.move(id, [MOVED, START][index])),
        ),
    ],
    ['a kept leg', ({ editor }) => editor.legs.keepLeg(0)],
    ['a lock', ({ editor }) => editor.line.lock()],
    ['a switch to a trace', ({ editor, route }) => setMethod(editor.doc, route.id, 'trace')],
  ])('follows %s, and undo brings the mended road back', async (_, edit) => {
    const me = await mended();
    const [{ earlier }, line] = [me.route, await lineOf(me)];
    edit(me);
    expect([me.route.earlier, me.state.fullSearches]).toEqual([undefined, {}]);
    while (me.route.waypoints.at(-1).y !== MOVED.y || !me.route.earlier) {
      expect(me.state.canUndo).toBe(true);
      me.press('Ctrl+Z');
    }
    expect([me.route.earlier, await lineOf(me)]).toEqual([earlier, line]);
  });

  test('follows the unlocking of a line, and every edit of a route with alternatives', async () => {
    const me = await mended();
    me.editor.line.lock();
    await me.road();
    unlockAlignment(me.editor.doc, me.route.id);
    expect(await hasMendedRoad(me)).toBe(false);
    changeDesign(me.editor.doc, me.route.id, { alternatives: 1 });
    await me.road();
    me.drag(me.waypoint(-1), MOVED_AGAIN);
    expect(me.route.earlier).toBeUndefined();
  });

  test('stands in where mending fails, and is not run a second time', async () => {
    const plan = [FAR, { ...FAR, y: 900 }];
    const alignment = { plan, profile: [0, 700].map((s) => ({ s, z: 100 })) };
    const route = { name: 'Main', waypoints: [START, GOAL], design: { effort: 'draft' as const } };
    const me = await server.open({ routes: [{ ...route, earlier: { alignment } }] });
    expect(await hasMendedRoad(me)).toBe(false);
    expect(await lineOf(me)).toEqual(await lineOf(await designed()));
    expect(me.state.fullSearches).toEqual({});
  });
});

describe('a drag', () => {
  test('is followed by the priced road that the drop then gives', async () => {
    const me = await designed();
    me.hold(me.waypoint(-1), MOVED);
    const held = await me.until(previewedRoad);
    expect(shownRoad(me.state)).toBe(held);
    expect([me.state.canUndo, me.editor.builtLines.chosen()]).toEqual([false, undefined]);
    me.release();
    expect(shownRoad(me.state)).toBe(held);
    const dropped = await me.road();
    expect([dropped.alignment, dropped.cost]).toEqual([held.alignment, held.cost]);
    expect(me.state.preview).toBeUndefined();
  });

  test('that goes far is followed by a coarse line, and Escape brings the road back', async () => {
    const me = await designed();
    const road = await me.road();
    me.hold(me.waypoint(-1), { ...GOAL, y: 900 });
    expect((await me.until(({ preview }) => preview)).road).toBeUndefined();
    me.press('Escape');
    me.hold(me.waypoint(-1), MOVED);
    await me.until(previewedRoad);
    me.press('Escape');
    expect(shownRoad(me.state)).toBe(road);
  });
});

describe('an offer', () => {
  /** Its road is mended from a detour that nothing asks for any more. */
  async function withDetour() {
    const alignment = await lineOf(await designed([START, { ...MIDDLE, y: 800 }, GOAL]));
    const route = { name: 'Main', waypoints: [START, GOAL], design: { effort: 'draft' as const } };
    return server.open({ routes: [{ ...route, earlier: { alignment } }] });
  }

  test('of a cheaper road changes nothing until it is used, which is one step for everyone', async () => {
    const me = await withDetour();
    const you = await me.invite();
    const offered = await me.until((state) => offeredRoad(state, me.route));
    const detour = await me.road();
    expect(offered.cost).toBeLessThan(detour.cost);
    expect((await you.until((state) => offeredRoad(state, you.route))).alignment).toEqual(offered.alignment);
    me.editor.routes.searchAfresh(me.route.id);
    await you.until(() => !you.route.earlier);
    for (const someone of [me, you]) {
      expect(await lineOf(someone)).toEqual(offered.alignment);
      expect([await hasMendedRoad(someone), someone.state.fullSearches]).toEqual([false, {}]);
    }
    me.press('Ctrl+Z');
    expect(await lineOf(me)).toEqual(detour.alignment);
    await me.until((state) => offeredRoad(state, me.route));
  });

  test('is used with no second search while the server is out of reach', async () => {
    const me = await withDetour();
    await me.road();
    me.network = () => Promise.reject(new TypeError('fetch failed'));
    const offered = await me.until((state) => offeredRoad(state, me.route));
    let hasSearched = false;
    me.editor.watch(
      activeRun,
      (run) => (hasSearched ||= run.phase === 'searching' && run.progress.fraction > 0),
    );
    me.editor.routes.searchAfresh(me.route.id);
    expect([await lineOf(me), hasSearched]).toEqual([offered.alignment, false]);
  });

  test('is not made of the road that is there already', async () => {
    const me = await designed();
    addRecord(me.editor.doc, 'zones', squareAt(FAR));
    await fullSearchOf(me);
    expect(offeredRoad(me.state, me.route)).toBeUndefined();
  });

  test('is not looked for by a viewer, who sees the mended road', async () => {
    const me = await withDetour();
    const you = await me.invite('viewer');
    await fullSearchOf(me);
    expect(await lineOf(you)).toEqual(await lineOf(me));
    expect([await hasMendedRoad(you), you.state.fullSearches]).toEqual([true, {}]);
  });
});

test('two people who move different ends at once see one road, and neither has lost an edit', async () => {
  const me = await designed();
  const you = await me.invite();
  await you.road();
  const start = { ...START, y: 560 };
  me.drag(me.waypoint(-1), MOVED);
  you.drag(you.waypoint(0), start);
  await me.until(() => me.route.waypoints[0].y === start.y);
  await you.until(() => you.route.waypoints[1].y === MOVED.y);
  await Promise.all([me, you].map(({ editor }) => editor.session.whenSaved()));
  expect(await lineOf(you)).toEqual(await lineOf(me));
  expect(await hasMendedRoad(me)).toBe(true);
  expect([me.state.losses, you.state.losses]).toEqual([[], []]);
});

test('a version shows its mended road, and restoring it brings that back in one step', async () => {
  const me = await mended();
  const line = await lineOf(me);
  await me.editor.versions.save('Mended');
  const version = (await me.editor.api.versions()).find(({ name }) => name === 'Mended');
  me.drag(me.waypoint(-1), MOVED_AGAIN);
  const later = await lineOf(me);
  await me.editor.versions.restore(version);
  expect(await lineOf(me)).toEqual(line);
  me.press('Ctrl+Z');
  expect(await lineOf(me)).toEqual(later);

  me.editor.versions.preview(version.id);
  await me.until(({ isVersion }) => isVersion);
  expect([await lineOf(me), me.state.fullSearches]).toEqual([line, {}]);
});

test('a copy of a route, a scenario file and a .trasa file give the same mended road', async () => {
  const me = await mended();
  addRecord(me.editor.doc, 'zones', { ...squareAt(MIDDLE, 30), rule: 'cost', price: 10_000 });
  const line = await lineOf(me);
  const { scenario } = me.state;
  const file = readScenarioFile(Buffer.from(writeScenarioFile(scenario, 'hill.tif')));
  const bundle = readBundle(writeBundle({ content: scenario, terrain: encodeTerrain(HILL), results: {} }));
  for (const content of [contentOf(file, HILL.frame), bundle.content]) {
    const [{ route, result }] = (await solveScenario(me.host.jobs, content, HILL.field)).routes;
    expect([isMended(result), roadOf(result).alignment]).toEqual([true, line]);
    expect(inputHash(landHash(scenario), route)).toBe(activeRun(me.state).inputHash);
  }
  me.editor.routes.duplicate(me.route);
  expect(await lineOf(me)).toEqual(line);
});
