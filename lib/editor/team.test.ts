import { QueryObserver } from '@tanstack/query-core';
import { expect, onTestFinished, test, vi } from 'vitest';
import { terrainOf } from '../../testing/scenarios';
import { PLACES, TestServer, type TestEditor } from '../../testing/test-editor';
import { encodePose } from '../collab/camera-pose';
import { linkPath } from '../collab/link';
import { CLOSE } from '../collab/protocol';
import { withJson } from '../collab/request';
import { encodeTerrain } from '../formats/stored/terrain';
import { routeFigures } from '../road';
import { changeTrace } from '../scenario/edits/route-edits';
import { changeScenario } from '../scenario/edits/scenario-edits';
import { personOf } from '../server/access/person';
import { canComment, NEW_THREAD } from './comments';
import { activeRun } from './shown-line';
import { offeredTools } from './tools';
import { unfinishedIn, versionsQuery } from './versions';

const server = new TestServer();
const { west, near, east } = PLACES;
const VIEW = { eye: { x: 0, y: 0, z: 900 }, target: { x: 500, y: 500, z: 100 } };

const traced = () =>
  server.open({ routes: [{ name: 'Main', waypoints: [west, east], trace: { cellSize: 50 } }] });
const goalOf = ({ route }: TestEditor) => route.waypoints.at(-1);
const textsOf = ({ state }: TestEditor) =>
  state.threads.flatMap(({ comments }) => comments.map(({ text }) => text));

/** The versions as a panel that lists them has them. */
function listOf({ editor, host }: TestEditor) {
  const list = new QueryObserver(host.queries, versionsQuery(editor.session));
  onTestFinished(list.subscribe(() => undefined));
  return (name: string) => list.getCurrentResult().data?.find((version) => version.name.startsWith(name));
}

/** The server gets the next POST, and the editor never hears of that. */
function loseAnswer(someone: TestEditor) {
  const usual = someone.network;
  someone.network = async (request, init) => {
    if (init?.method !== 'POST') return request();
    someone.network = usual;
    await request();
    throw new TypeError('fetch failed');
  };
}

async function write({ editor: { comments } }: TestEditor, threadId: string, text: string) {
  comments.type(threadId, near, text);
  await comments.send(threadId, near);
}

test('a teammate sees a cursor, a selection, a sketch, and a drag before it is an edit', async () => {
  const me = await traced();
  const you = await me.invite();
  const seen = (activity: object) => expect.poll(() => me.state.peers[0]).toMatchObject(activity);
  you.editor.team.pointAt(near);
  you.editor.waypoints.select(you.waypoint(0).id);
  await seen({ cursor: near, selection: { id: me.waypoint(0).id } });
  you.press('L');
  you.click(west, near);
  await seen({ drag: { point: near, line: [west, near] } });
  you.press('Escape');
  you.hold(you.waypoint(-1), near);
  await seen({ drag: { point: near, waypointId: me.waypoint(-1).id } });
  expect(goalOf(me)).toMatchObject(east);
  you.release();
  await me.until(({ peers }) => goalOf(me).x === near.x && !peers[0].drag);
  expect(me.state.canUndo).toBe(false);
});

test('a waypoint that a teammate deletes while it is in hand ends the drag', async () => {
  const me = await traced();
  me.editor.waypoints.add(near);
  const you = await me.invite();
  you.hold(you.waypoint(1), { x: 700, y: 700 });
  await me.until(({ peers }) => peers[0].drag);
  me.press('Ctrl+Z');
  await me.until(({ peers }) => !peers[0].drag);
  you.release();
  expect(you.state).toMatchObject({ drag: undefined, preview: undefined, canUndo: false });
});

test('a followed camera leads until Escape, or until its person leaves', async () => {
  const me = await traced();
  const you = await me.invite('viewer');
  const { clientId } = me.state.peers[0];
  me.editor.team.follow(clientId);
  you.editor.camera.moved(VIEW);
  expect(await me.until(({ pose }) => pose)).toEqual(VIEW);
  await you.until(({ peers }) => peers[0].following === clientId);
  me.press('Escape');
  you.editor.camera.moved({ ...VIEW, eye: { ...VIEW.eye, z: 500 } });
  await me.until(({ peers }) => peers[0].camera.eye.z === 500);
  expect(me.state.pose).toEqual(VIEW);
  me.editor.team.follow(clientId);
  expect(me.state.pose.eye.z).toBe(500);
  you.close();
  await me.until(({ peers, following }) => peers.length === 0 && following === undefined);
});

test('a link carries the camera, and one with a wrong key says why it does not open', async () => {
  const me = await traced();
  expect((await me.visit(await me.link('viewer', { camera: encodePose(VIEW) }))).state.pose).toEqual(VIEW);
  const stranger = await me.visit(linkPath({ id: me.id, key: 'wrong' }));
  expect(stranger.opening).toEqual({ fault: expect.stringMatching(/link/) });
});

test('one browser searches for all, and another takes over when it leaves', async () => {
  const me = await traced();
  const quick = await me.trace();
  const you = await me.invite();
  const yourRun = (holds) => you.until((state) => holds(activeRun(state)));
  const { name } = me.state.me;
  changeTrace(me.editor.doc, me.route.id, { cellSize: 3, reach: 6, algorithm: 'dijkstra' });
  await yourRun(({ phase, by, progress }) => phase === 'searching' && by === name && progress.fraction > 0);
  me.editor.runner.cancel('routes', me.route.id);
  await yourRun(({ phase, by }) => phase === 'cancelled' && by === name);
  me.editor.runner.solveAgain('routes', me.route.id);
  await yourRun(({ phase, by }) => phase === 'searching' && by === name);
  me.close();
  await yourRun(({ phase, by, progress }) => phase === 'searching' && !by && progress.searched);
  changeTrace(you.editor.doc, you.route.id, { cellSize: 50, reach: 3 });
  expect((await you.trace()).cost).toBeCloseTo(quick.cost, 6);
});

test('a comment whose answer is lost is posted once, however often it is sent', async () => {
  const me = await traced();
  const you = await me.invite('commenter');
  you.press('C');
  you.click(near);
  expect(you.state.openThread).toEqual(near);
  loseAnswer(you);
  await expect(write(you, NEW_THREAD, 'A wall')).rejects.toThrow('cannot be reached');
  expect(you.editor.comments.typed(NEW_THREAD)).toBe('A wall');
  await write(you, NEW_THREAD, 'A wall');
  const thread = await me.until(({ threads }) => threads[0]);
  expect(thread).toMatchObject({ ...near, isUnread: true });
  expect(you.state).toMatchObject({ tool: 'select', openThread: thread.id });
  await me.editor.comments.markRead(thread.id);
  await me.until(({ threads }) => !threads[0].isUnread);

  loseAnswer(me);
  await expect(write(me, thread.id, 'A low one')).rejects.toThrow('cannot be reached');
  await write(me, thread.id, 'A low one');
  await write(me, thread.id, 'Or none');
  await expect.poll(() => textsOf(you)).toEqual(['A wall', 'A low one', 'Or none']);
  you.click(east);
  expect(you.state.openThread).toBeUndefined();
});

test('a thread is resolved and reopened, and a reply outlives its deletion', async () => {
  const me = await traced();
  const you = await me.invite('commenter');
  await write(me, NEW_THREAD, 'A wall');
  const { id, comments } = me.state.threads[0];
  await me.editor.comments.resolve(id, true);
  expect(me.state.openThread).toBeUndefined();
  await you.until(({ threads }) => threads[0].isResolved);
  await you.editor.comments.resolve(id, false);
  await you.editor.comments.remove(id, comments[0].id);
  expect(you.notice.tone).toBe('fault');
  await me.until(({ threads }) => !threads[0].isResolved);

  you.editor.comments.type(id, near, 'Not that');
  await me.editor.comments.remove(id, comments[0].id);
  expect(await you.until(({ deletedThreads }) => deletedThreads[0])).toMatchObject({ id, ...near });
  await you.editor.comments.send(id, near);
  expect(you.state.deletedThreads).toEqual([]);
  await expect.poll(() => textsOf(me)).toEqual(['Not that']);
});

test('threads that cannot be fetched stay, beside the fault, until they can', async () => {
  const me = await traced();
  await write(me, NEW_THREAD, 'A wall');
  const usual = me.network;
  me.network = () => Promise.reject(new TypeError('fetch failed'));
  await me.editor.comments.refresh();
  await me.until(({ threadsFault }) => threadsFault?.includes('cannot be reached'));
  expect(textsOf(me)).toEqual(['A wall']);
  me.network = usual;
  await me.editor.comments.refresh();
  expect(me.state.threadsFault).toBeUndefined();
});

test('a viewer inspects and cannot edit, until they get an edit link, which can be revoked', async () => {
  const me = await traced();
  const found = await me.trace();
  const you = await me.invite('viewer');
  expect(await you.trace()).toEqual(found);
  expect([offeredTools(you.state), canComment(you.state)]).toEqual([['select'], false]);
  const { scenario } = you.state;
  you.drag(you.waypoint(-1), near);
  you.editor.waypoints.select(you.waypoint(-1).id);
  you.press('Delete', 'W', 'C', 'Ctrl+Z');
  you.click(near);
  expect(you.state.scenario).toBe(scenario);

  await me.visit(await me.link('editor'), you.person);
  await you.until(({ canEdit }) => canEdit);
  expect(you.notice.text).toBe('You can now edit this scenario.');
  changeScenario(you.editor.doc, { name: 'Ours' });
  await me.until((state) => state.scenario.name === 'Ours');

  you.press('A');
  you.click(near);
  for (const role of ['viewer', 'editor'] as const) await me.editor.api.changeLink(role, 'revoke');
  await you.until(({ saveState }) => saveState === 'refused');
  expect(you.state).toMatchObject({
    closure: { code: CLOSE.forbidden },
    canEdit: false,
    tool: 'select',
    sketch: [],
  });
});

test('a version is compared, previewed, restored for everyone and forked', async () => {
  const me = await traced();
  const first = await me.trace();
  const you = await me.invite();
  const named = listOf(you);
  await me.editor.versions.save('Low road');
  const version = await you.until(() => named('Low road'));
  me.drag(me.waypoint(-1), near);
  await me.editor.versions.compare(version.id, undefined);
  expect(Object.values(me.state.comparison.earlier.results)).toEqual([first]);

  me.editor.camera.moved(VIEW);
  me.editor.panels.show('comments');
  me.editor.versions.preview(version.id);
  await me.until(({ isVersion }) => isVersion);
  expect(me.state).toMatchObject({ canEdit: false, tab: 'route', pose: VIEW, peers: [] });
  expect(await me.trace()).toEqual(first);
  await you.until(({ peers }) => peers.length === 0 && goalOf(you).x === near.x);

  await me.editor.versions.restore(version);
  await me.until(({ canEdit }) => canEdit);
  await you.until(() => goalOf(you).x === east.x);
  const fork = await you.editor.api.forkVersion((await you.until(() => named('Before restoring'))).id);
  expect((await server.instance.stored(fork.id)).routes[0].waypoints[1]).toMatchObject(near);
});

test('saving a version is given up by its signal, and can then be done', async () => {
  const me = await traced();
  const [usual, stop] = [me.network, new AbortController()];
  me.network = (request, init) => (init?.method === 'POST' && stop.abort(), request());
  await expect(me.editor.versions.save('First', stop.signal)).rejects.toThrow();
  me.network = usual;
  await me.editor.versions.save('Second');
  expect(await me.editor.api.versions()).toMatchObject([{ name: 'Second' }]);
});

test('the undo history outlasts a look at a version', async () => {
  const me = await traced();
  await me.editor.versions.save('First');
  me.drag(me.waypoint(-1), near);
  me.editor.versions.preview((await me.editor.api.versions())[0].id);
  await me.until(({ isVersion }) => isVersion);
  me.press('Ctrl+Z');
  me.editor.versions.preview(undefined);
  await me.until(({ canEdit }) => canEdit);
  expect(goalOf(me)).toMatchObject(near);
  me.press('Ctrl+Z');
  expect(goalOf(me)).toMatchObject(east);
});

test('replacing the terrain makes a version, which brings the old terrain back', async () => {
  const me = await traced();
  const named = listOf(me);
  const overRidge = await me.trace();
  const { terrainId } = me.state.scenario;
  await me.editor.versions.replaceTerrain(encodeTerrain(terrainOf(() => 100)));
  await me.until(({ scenario }) => scenario.terrainId !== terrainId);
  expect(routeFigures((await me.trace()).points).steepestGrade).toBe(0);
  await me.editor.versions.restore(await me.until(() => named('Before the terrain changed')));
  await me.until(({ scenario }) => scenario.terrainId === terrainId);
  expect(await me.trace()).toEqual(overRidge);
});

test('a terrain whose upload is cancelled changes nothing', async () => {
  const me = await traced();
  const plain = encodeTerrain(terrainOf(() => 100));
  await expect(me.editor.versions.replaceTerrain(plain, AbortSignal.abort())).rejects.toThrow();
  expect([me.notice, me.state.canUndo]).toEqual([undefined, false]);
});

test('a restore and a new terrain are each one step to undo, and older edits lie under them', async () => {
  const me = await traced();
  const you = await me.invite('viewer');
  const { terrainId } = me.state.scenario;
  await me.editor.versions.save('First');
  const [version] = await me.editor.api.versions();
  me.drag(me.waypoint(-1), near);
  me.editor.waypoints.add({ x: 300, y: 700 });
  const before = me.state.scenario;
  await me.editor.versions.restore(version);
  await me.editor.versions.replaceTerrain(encodeTerrain(terrainOf(() => 100)));
  await me.until(({ scenario }) => scenario.terrainId !== terrainId);
  expect(me.notice.text).toMatch('The terrain is replaced');

  me.press('Ctrl+Z');
  await me.until(({ scenario }) => scenario.terrainId === terrainId);
  expect(me.route.waypoints).toMatchObject([west, east]);
  me.press('Ctrl+Z');
  expect(me.state.scenario).toEqual(before);
  await you.until(({ scenario }) => scenario.terrainId === terrainId && you.route.waypoints.length === 3);
  me.press('Ctrl+Z');
  expect(me.route.waypoints).toMatchObject([west, near]);
});

test('a version that is saved during a search says so, and gets its road from a preview', async () => {
  const me = await traced();
  await me.trace();
  const lacking = async () => {
    await me.editor.versions.compare(version.id, undefined);
    return unfinishedIn(me.state.comparison.earlier).map(({ name }) => name);
  };
  me.drag(me.waypoint(-1), near);
  me.editor.runner.cancel('routes', me.route.id);
  await me.editor.versions.save('Early');
  expect(me.notice.text).toMatch('the search has not ended for “Main”');
  const [version] = await me.editor.api.versions();
  me.press('Ctrl+Z');
  expect(await lacking()).toEqual(['Main']);

  me.editor.versions.preview(version.id);
  await me.until(({ isVersion }) => isVersion);
  await me.trace();
  await expect.poll(lacking).toEqual([]);
});

test('the owner sees that a scenario is in the bin, and the others come back when it is taken out', async () => {
  const me = await traced();
  const you = await me.invite();
  await me.host.server.fetch(`/api/scenarios/${me.id}/bin`, { method: 'PUT' });
  await me.until(({ membership }) => membership.isBinned);
  expect((await me.visit('', me.person)).state.membership.isBinned).toBe(true);
  await you.until(({ saveState }) => saveState === 'refused');

  await me.editor.api.restoreFromBin();
  await me.until(({ membership }) => !membership.isBinned);
  await you.until(({ saveState, canEdit, closure }) => saveState === 'saved' && canEdit && !closure);
  changeScenario(you.editor.doc, { name: 'Back' });
  await me.until(({ scenario }) => scenario.name === 'Back');
});

test('a tab goes on as the recovered person once another tab has followed a recovery link', async () => {
  const me = await traced();
  const [browser, recovered] = [me.person, personOf(null)];
  const key = await server.instance.services.recovery.renew(recovered);
  await me.host.server.fetch('/api/me/recover', withJson('POST', { key }));
  await me.until(({ saveState }) => saveState === 'refused');
  // The answer's cookie reaches this tab.
  Object.assign(browser, recovered);
  await me.until(({ saveState, canEdit }) => saveState === 'saved' && canEdit);
  expect(me.state.me.id).toBe(recovered.id);
});

test('a closed editor gives up the reliefs that it asked for, which would keep a worker alive', async () => {
  const me = await server.open();
  const { jobs } = me.host;
  const relief = vi.fn(jobs.preview.relief);
  me.host.jobs = { ...jobs, preview: { ...jobs.preview, relief } };
  for (const level of [101, 102]) changeScenario(me.editor.doc, { waterLevel: level });
  me.close();
  await vi.waitUntil(() => relief.mock.calls.at(-1)?.[0].land.waterLevel === 102);
  await expect(relief.mock.results.at(-1).value).rejects.toMatchObject({ name: 'AbortError' });
});
