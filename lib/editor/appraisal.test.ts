import { expect, test } from 'vitest';
import { PLACES, TestEditor, TestServer } from '../../testing/test-editor';
import { gapsFrom } from '../geometry/line-gaps';
import { changeDesign, unlockAlignment } from '../scenario/edits/route-edits';
import { changeScenario } from '../scenario/edits/scenario-edits';
import { allReferences, pointsOfReference } from './references';
import { showsToday } from './shown-line';

const server = new TestServer();
const { west, near } = PLACES;

/** From `west` to `near`, by a wide bow to the north. */
const coordinates = Array.from({ length: 41 }, (_, index) => [
  west.x + (500 * index) / 40,
  west.y + 250 * Math.sin((Math.PI * index) / 40),
]);

function withOldRoad() {
  const routes = [{ name: 'Main', waypoints: [west, near], design: { effort: 'draft' as const } }];
  return server.open({ routes, references: [{ name: 'Old road', coordinates }], traffic: 20_000 });
}

/** Fits the line, and waits for every route's road. */
async function fit(me: TestEditor, as: 'existing' | 'route') {
  me.editor.references.fit(allReferences(me.state)[0], 2, as);
  await me.until(({ runs, scenario }) => {
    const { routes } = scenario;
    return routes.length === 2 && routes.every(({ id }) => runs[id].phase === 'done');
  });
}

test('a line that is fitted as today’s road is the base of the appraisal, until it is unlocked', async () => {
  const me = await withOldRoad();
  const { appraisal, doc } = me.editor;
  await fit(me, 'existing');
  expect([me.route.name, showsToday(me.state)]).toEqual(['Old road', true]);
  expect(me.notice.text).toMatch(/^The plan has \d+ curves?, and lies within/);
  const line = pointsOfReference(allReferences(me.state)[0]);
  expect(gapsFrom(line)((await me.road()).stations).mean).toBeLessThan(2);

  // The cheapest works only upgrade it, which saves nobody anything.
  expect(await appraisal.report()).toMatchObject({ base: 1, best: 1 });
  const [{ id }] = me.state.scenario.routes;
  changeDesign(doc, id, { objective: 'wholeLife' });
  await me.until(({ runs }) => runs[id].phase === 'done');
  const report = await appraisal.report();
  const [main, today] = report.options;
  expect(report).toMatchObject({ base: 1, best: 0, ratesOf: 'Main' });
  expect(today).toMatchObject({ name: 'Old road', isExisting: true, works: 0, netPresentValue: 0 });
  expect(today.asNew).toBeGreaterThan(main.works);
  expect(main.netPresentValue).toBeCloseTo(today.total - main.total, 2);
  expect(main.benefitCostRatio).toBeGreaterThan(1);

  unlockAlignment(doc, me.route.id);
  expect(showsToday(me.state)).toBe(false);
  me.press('Ctrl+Z');
  expect(showsToday(me.state)).toBe(true);
});

test('a line that is fitted as a route has its works to pay, at rates that follow the other’s', async () => {
  const me = await withOldRoad();
  const { appraisal, doc } = me.editor;
  const [{ id }] = me.state.scenario.routes;
  await fit(me, 'route');
  const { base, options } = await appraisal.report();
  expect([base, showsToday(me.state), options[1].works]).toEqual([0, false, options[1].asNew]);
  changeDesign(doc, id, { prices: { pavement: 500 } });
  expect(me.route.design.prices.pavement).toBe(500);
  me.press('Ctrl+Z', 'Ctrl+Z');
  expect(me.state.scenario.routes).toMatchObject([{ name: 'Main' }]);
});

test('the roads are compared once, however the traffic changes, and again when one of them does', async () => {
  const me = await server.designed([west]);
  const { appraisal, doc, waypoints } = me.editor;
  expect(await appraisal.compare()).toBeUndefined();
  waypoints.add(near);
  const road = await me.road();
  const comparison = appraisal.compare();
  expect((await comparison).options).toMatchObject([{ name: 'Main', road }]);
  changeScenario(doc, { traffic: 100 });
  expect(appraisal.compare()).toBe(comparison);
  me.drag(me.waypoint(-1), { x: 400, y: 600 });
  expect(await appraisal.compare()).toBeUndefined();
  const shorter = await me.road();
  expect((await appraisal.compare()).options[0].road).toBe(shorter);
});

test('a search for the least whole-life cost says that it needs traffic, and runs once it has some', async () => {
  const me = await server.designed([west, near], { objective: 'wholeLife' });
  await expect(me.result()).rejects.toThrow('needs a traffic figure');
  changeScenario(me.editor.doc, { traffic: 1000 });
  expect((await me.road()).length).toBeCloseTo(500, -1);
});

test('the corridor is mapped while it is on show, and again for a new goal but not for a new margin', async () => {
  const me = await server.designed();
  const { appraisal } = me.editor;
  const job = () => appraisal.corridorMap.getState();
  expect(job()).toMatchObject({ isRunning: false, result: undefined });
  appraisal.showCorridor(5);
  const map = await me.until(() => job().result);
  appraisal.showCorridor(10);
  expect(job().result).toBe(map);
  me.drag(me.waypoint(-1), { x: 400, y: 700 });
  expect(await me.until(() => job().result)).not.toEqual(map);
  appraisal.showCorridor(undefined);
  expect(job().result).toBeUndefined();
});
