import { expect, test } from 'vitest';
import { PLACES, TestEditor, TestServer } from '../../testing/test-editor';
import { worksCost } from '../cost';
import { readBundle, writeBundle } from '../formats/bundle';
import { toStoredResult } from '../formats/stored/result';
import { changeLeg } from '../scenario/edits/leg-edits';
import { changeRecord } from '../scenario/edits/record-edits';
import { changeScenario } from '../scenario/edits/scenario-edits';
import { personOf } from '../server/access/person';
import { freshRoad, otherRoads, shownOther } from './shown-line';
import { solvedIn } from './studies';

const server = new TestServer();

/** To either side of the ridge. A study's first solve goes over it, and its second goes under. */
const ENDS = [950, 1650].map((x) => ({ x, y: 600 }));
const standard = { designSpeed: 30, minRadius: 25, crestK: 2, sagK: 4, maxGrade: 15 };

const studyOf = (tab: TestEditor) => tab.state.studies[tab.route.id];
const whenSolved = (tab: TestEditor, count: number) =>
  tab.until(() => solvedIn(studyOf(tab)) === count && studyOf(tab));

async function acrossRidge() {
  const me = await server.designed(ENDS, { standard });
  await me.road();
  return me;
}

async function explored() {
  const me = await acrossRidge();
  await me.editor.studies.explore(me.route, 2);
  return me;
}

/** The results that a tab stores from now on. */
function writesOf(tab: TestEditor) {
  const bodies: string[] = [];
  tab.network = (request, init) => {
    if (typeof init?.body === 'string' && init.body.includes('solverVersion')) bodies.push(init.body);
    return request();
  };
  return bodies;
}

test('Explore gives its options as the results come, and a traffic figure gives their break-even', async () => {
  const me = await acrossRidge();
  const seen: unknown[] = [];
  me.editor.watch(
    () => studyOf(me),
    (study) => seen.push([solvedIn(study), study.options.map(({ name }) => name), study.runsIn]),
  );
  await me.editor.studies.explore(me.route, 2);
  expect(seen).toEqual([
    [0, [], undefined],
    [0, [], 'browser'],
    [1, ['Pass'], 'browser'],
    [2, ['Pass', 'Summit tunnel'], 'browser'],
    [2, ['Pass', 'Summit tunnel'], undefined],
  ]);
  expect(await me.editor.appraisal.report()).toBeUndefined();

  const study = studyOf(me);
  changeScenario(me.editor.doc, { traffic: 500 });
  expect(studyOf(me)).toBe(study);
  const { options, best } = await me.editor.appraisal.report();
  const tunnel = options.find(({ name }) => name === 'Main, summit tunnel');
  expect(options[best]).not.toBe(tunnel);
  changeScenario(me.editor.doc, { traffic: Math.ceil(2 * tunnel.breakEven) });
  expect((await me.editor.appraisal.report()).best).toBe(options.indexOf(tunnel));
});

test('a cancelled study keeps what it has solved, and exploring again solves only the rest', async () => {
  const me = await acrossRidge();
  const { studies } = me.editor;
  me.editor.watch(
    () => studyOf(me)?.results[0],
    () => studies.cancel(me.route.id),
  );
  await studies.explore(me.route, 2);
  const [first, second] = studyOf(me).results;
  expect([first.status, second, studyOf(me).runsIn, me.notice]).toEqual([
    'ok',
    undefined,
    undefined,
    undefined,
  ]);

  const stored = writesOf(me);
  await studies.explore(me.route);
  expect(studyOf(me).results[0]).toBe(first);
  expect(solvedIn(studyOf(me))).toBe(2);
  await expect.poll(() => stored.length).toBe(1);
});

test.each([
  ['a moved goal', (me: TestEditor) => me.drag(me.waypoint(-1), { x: 400, y: 700 })],
  // The first solve forbids tunnels anyway, so it alone is still wanted.
  ['a ban on tunnels', (me: TestEditor) => changeLeg(me.editor.doc, me.route, 0, { structure: 'noTunnel' })],
  ['an undo', (me: TestEditor) => me.press('Ctrl+Z')],
])('%s stops a study that is under way', async (_, edit) => {
  const me = await server.designed([PLACES.west, PLACES.near]);
  const exploring = me.editor.studies.explore(me.route, 2);
  expect(studyOf(me).runsIn).toBe('browser');
  edit(me);
  expect(studyOf(me)?.runsIn).toBeUndefined();
  await exploring;
  expect([me.editor.studies.outcomes(), me.notice]).toEqual([[], undefined]);
});

test('a viewer cannot start a study, and teammates see one without solving it', async () => {
  const me = await acrossRidge();
  const [viewer, you] = [await me.invite('viewer'), await me.invite()];
  await viewer.editor.studies.explore(viewer.route, 2);
  expect([viewer.route.study, viewer.state.studies]).toEqual([undefined, {}]);

  const stored = writesOf(you);
  await me.editor.studies.explore(me.route, 2);
  expect(await whenSolved(viewer, 2)).toEqual(studyOf(me));
  expect(await whenSolved(you, 2)).toEqual(studyOf(me));
  await you.editor.studies.explore(you.route);
  expect(stored).toEqual([]);
});

test('a version, a fork and a .trasa file each hold the results of a study', async () => {
  const me = await explored();
  const { api, studies, versions } = me.editor;
  const study = studyOf(me);
  await whenSolved(await me.invite('viewer'), 2);

  const { scenario } = me.state;
  const results = Object.fromEntries(
    studies.outcomes().map((each) => [each.inputHash, toStoredResult(each.result, each.solverVersion)]),
  );
  const file = writeBundle({ content: scenario, terrain: await api.terrain(scenario.terrainId), results });
  const stranger = personOf(null);
  const imported = await server.instance.services.scenarios.create(stranger, readBundle(file));
  expect(await whenSolved(await new TestEditor(server, imported.id, stranger).opened(), 2)).toEqual(study);

  await versions.save('Explored');
  const [version] = await api.versions();
  studies.discard(me.route);
  const fork = await api.forkVersion(version.id);
  expect(await whenSolved(await new TestEditor(server, fork.id, me.person).opened(), 2)).toEqual(study);
  versions.preview(version.id);
  await me.until(({ isVersion }) => isVersion);
  expect(await whenSolved(me, 2)).toEqual(study);
});

test('an option is shown, and kept as a locked route with the same tunnel and price, in one edit', async () => {
  const me = await explored();
  const { routes } = me.editor;
  const option = otherRoads(me.state).find(({ label }) => label === 'Summit tunnel');
  routes.show(me.route.id, option.road);
  expect([shownOther(me.state), freshRoad(me.state)]).toEqual([option, option.road]);

  routes.keepAlternative(me.route, option);
  expect(me.route).toMatchObject({
    name: 'Main, summit tunnel',
    design: { alignment: option.road.alignment },
  });
  expect(me.route.study).toBeUndefined();
  const kept = await me.road();
  expect(kept.breaches).toEqual([]);
  expect(kept.quantities.tunnel).toBeCloseTo(option.road.quantities.tunnel, 0);
  expect(worksCost(kept) / worksCost(option.road)).toBeCloseTo(1, 4);
  const { options } = await me.editor.appraisal.compare();
  expect(options.filter(({ name }) => name === option.name).map(({ road }) => road)).toEqual([kept]);

  me.press('Ctrl+Z');
  expect(me.state.scenario.routes).toMatchObject([{ name: 'Main', study: 2 }]);
  expect(otherRoads(me.state)).toContainEqual(option);
});

test('a study outlasts a new name, and undo brings it back after an edit or a discard', async () => {
  const me = await explored();
  const { doc, studies } = me.editor;
  const study = studyOf(me);
  await whenSolved(await me.invite('viewer'), 2);
  changeRecord(doc, 'routes', me.route.id, { name: 'Col' });
  expect(studyOf(me)).toBe(study);
  expect(otherRoads(me.state).at(-1).name).toBe('Col, summit tunnel');

  me.drag(me.waypoint(-1), { x: 1000, y: 700 });
  expect([studyOf(me), studies.outcomes()]).toEqual([{ results: [undefined, undefined], options: [] }, []]);
  me.press('Ctrl+Z');
  expect(await whenSolved(me, 2)).toEqual(study);

  studies.discard(me.route);
  expect([me.state.studies, otherRoads(me.state)]).toEqual([{}, []]);
  me.press('Ctrl+Z');
  expect(await whenSolved(me, 2)).toEqual(study);
});
