import { expect, test } from 'vitest';
import { PLACES, TestServer } from '../../testing/test-editor';
import { moveProfilePoint, setRadius } from '../road';
import { changeDesign, unlockAlignment } from '../scenario/edits/route-edits';
import { runShortcut } from '../shortcuts';
import { CHART_KEYS } from './charts';
import { openTangents } from './locked-line';
import { activeDesign, freshRoad, latestDraft, shownRoad } from './shown-line';

const server = new TestServer();
const { west, near } = PLACES;

const planPoint = { kind: 'point', part: 'plan', index: 1 } as const;

/** A locked line on the plain, with one curve. */
async function lockedBend() {
  const plan = [
    { ...west, radius: 0 },
    { x: 350, y: 750, radius: 120 },
    { ...near, radius: 0 },
  ];
  const z = 100 + Math.sin(west.y / 150);
  const profile = [0, 580].map((s) => ({ s, z, length: 0 }));
  const me = await server.designed([west, near], { alignment: { plan, profile } });
  const locked = await me.road();
  expect(locked.breaches).toEqual([]);
  return { me, locked, line: me.editor.line };
}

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
