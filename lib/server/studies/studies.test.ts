import { Queue } from 'bullmq';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { POSTGRES } from '../../../testing/sync/storage';
import { startWorker } from '../../../testing/sync/worker-process';
import { PLACES, TestServer, type TestEditor } from '../../../testing/test-editor';
import { landHash } from '../../scenario/input-hash';
import { studySolves } from '../../scenario/study';
import { solveForStudy } from '../../solve/study';
import { quietRedis, STUDY_QUEUE } from './study-job';
import { spendSolves, studyQuotaOf } from './study-quota';

const SOLVES = 4;
const server = new TestServer();

const soon = <Value>(holds: () => Value) => vi.waitUntil(holds, { timeout: 60_000, interval: 10 });
const routeOf = (me: TestEditor) => me.state.scenario.routes[0];
const studyOf = (me: TestEditor) => me.state.studies[routeOf(me).id];
const solvesOf = (me: TestEditor) => studySolves(landHash(me.state.scenario), routeOf(me), SOLVES);
const hashesOf = (me: TestEditor) => solvesOf(me).map(({ inputHash }) => inputHash);
const statusOf = (me: TestEditor, hashes = hashesOf(me)) =>
  server.instance.services.studies.status(me.id, hashes);
const start = (me: TestEditor, change = {}) =>
  me.editor.api.startStudy({ routeId: routeOf(me).id, hashes: hashesOf(me), ...change });

async function worker() {
  const started = await startWorker(server.storage);
  onTestFinished(async () => void (await started.kill()));
  await soon(async () => (await server.instance.services.studies.status('', [])).workers > 0);
  return started;
}

function redis() {
  const connection = quietRedis(server.storage.redisUrl, {});
  onTestFinished(() => connection.disconnect());
  return connection;
}

test('only an editor may start or cancel a study, and a server with no workers says so', async () => {
  const me = await server.designed();
  for (const role of ['viewer', 'commenter'] as const) {
    const guest = await me.invite(role);
    await expect(start(guest)).rejects.toMatchObject({ status: 403 });
    await expect(guest.editor.api.cancelStudy(hashesOf(me))).rejects.toMatchObject({ status: 403 });
    expect(await guest.editor.api.studyStatus(hashesOf(me))).toEqual({ solved: [], queued: [], workers: 0 });
  }
  await expect(start(me)).rejects.toMatchObject({
    status: 503,
    message: expect.stringMatching(/no workers/),
  });
  await expect(start(me, { hashes: ['hill'] })).rejects.toMatchObject({ status: 400 });
  await expect(start(me, { hashes: Array(61).fill(hashesOf(me)[0]) })).rejects.toThrow('60 or fewer');
});

test('the quota is a whole number of solves, or off', () => {
  const quotaOf = (TRASA_STUDY_QUOTA?: string) => studyQuotaOf({ TRASA_STUDY_QUOTA });
  expect([undefined, '', '25', 'OFF'].map(quotaOf)).toEqual([600, 600, 25, Infinity]);
  for (const wrong of ['0', '-1', '1.5', 'many']) expect(() => quotaOf(wrong)).toThrow(`not "${wrong}"`);
});

describe.runIf(POSTGRES)('with a queue', { timeout: 120_000 }, () => {
  test('a study goes on after its tab closes, and gives the roads that a browser finds', async () => {
    const solver = await worker();
    const me = await server.designed([PLACES.west, PLACES.east]);
    const viewer = await me.invite('viewer');
    await me.editor.studies.explore(routeOf(me), SOLVES);
    expect(studyOf(me).runsIn).toBe('server');
    me.editor.close();

    await soon(() => studyOf(viewer)?.results.every(Boolean));
    const { host, land } = viewer.editor;
    for (const [index, solve] of solvesOf(viewer).entries()) {
      const [here, there] = [await solveForStudy(host.jobs, land, solve), studyOf(viewer).results[index]];
      expect(there.status).toBe(here.status);
      expect([there.road?.cost, there.road?.alignment]).toEqual([here.road?.cost, here.road?.alignment]);
    }
    expect(studyOf(viewer).options.length).toBeGreaterThan(1);
    expect(await solver.kill('SIGTERM')).toBe(0);
  });

  test('another worker takes over the solve that a killed one had begun', async () => {
    const first = await worker();
    const me = await server.designed([PLACES.west, PLACES.east]);
    const queue = new Queue(STUDY_QUEUE, { connection: redis() });
    onTestFinished(() => queue.close());
    await start(me);
    await soon(async () => (await queue.getActiveCount()) === 1);
    await first.kill();
    expect(await queue.getActiveCount()).toBe(1);

    await worker();
    await soon(async () => (await statusOf(me)).solved.length === SOLVES);
    expect((await statusOf(me)).queued).toEqual([]);
  });

  test('solves are queued once, only as the server plans them, and can be taken back', async () => {
    // A worker that is held still counts, and finishes nothing.
    (await worker()).signal('SIGSTOP');
    const me = await server.designed();
    await expect(start(me, { routeId: 'none' })).rejects.toMatchObject({ status: 404 });
    await expect(start(me, { hashes: hashesOf(me).toReversed() })).rejects.toMatchObject({ status: 409 });
    for (let time = 0; time < 2; time++) expect((await start(me)).queued).toEqual(hashesOf(me));
    expect(await redis().get(`trasa-study-quota:person:${me.person.id}`)).toBe(String(SOLVES));
    await me.editor.api.cancelStudy(hashesOf(me));
    expect(await statusOf(me)).toMatchObject({ solved: [], queued: [] });
  });

  test('a person, and an address, have a quota that a refusal does not spend', async () => {
    const connection = redis();
    const spend = (personId: string, solves: number) =>
      spendSolves(connection, 10, { personId, address: 'office' }, solves);
    await spend('first', 7);
    await expect(spend('first', 4)).rejects.toMatchObject({
      status: 429,
      message: expect.stringMatching(/10 solves a day.* 3 are/),
    });
    await spend('first', 3);
    for (const person of ['second', 'third', 'fourth', 'fifth']) await spend(person, 10);
    await expect(spend('sixth', 1)).rejects.toThrow('your address');
    expect(await connection.get('trasa-study-quota:person:sixth')).toBe('0');
  });
});
