import { mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { PROJECT } from '../../testing/folders';
import { inProcess } from '../../testing/jobs';
import { SAMPLE_JOBS } from '../../testing/sample-jobs';
import { isInputError } from '../input-error';
import { inSharedMemory } from './input-cache';
import { NOT_LOADED } from './job';
import { nodeThread } from './node-thread';
import { JobPool } from './pool';
import type { StartWorker } from './pool-worker';

// Under node_modules, so that the script finds its packages.
const folder = mkdtempSync(join(PROJECT, 'node_modules', '.trasa-jobs-'));
const script = join(folder, 'thread.mjs');

beforeAll(async () => {
  const entryPoints = [join(PROJECT, 'testing/sample-jobs.ts')];
  await build({
    entryPoints,
    outfile: script,
    bundle: true,
    packages: 'external',
    platform: 'node',
    format: 'esm',
  });
});
afterAll(() => rmSync(folder, { recursive: true }));

function poolOn(start: StartWorker, { size = 1, idleMs = 600_000 } = {}) {
  const workers = { started: 0, ended: 0 };
  const lanes = { yielding: { size, idleMs }, blocking: { size, idleMs, cancelEndsWorker: true } };
  const pool = new JobPool<typeof SAMPLE_JOBS>(lanes, (onFailure) => {
    const { endpoint, terminate } = start(onFailure);
    workers.started++;
    return { endpoint, terminate: () => void (workers.ended++, terminate()) };
  });
  onTestFinished(() => pool.close());
  return { pool, workers, ...pool.jobs };
}

/** Resolves once the endless job has reported. */
async function begin(job) {
  const stop = new AbortController();
  let ending;
  await new Promise((onProgress) => {
    ending = job({}, { signal: stop.signal, onProgress }).catch((error) => error.name);
  });
  return { ending, cancel: () => stop.abort() };
}

describe.each([
  ['in-process', inProcess(SAMPLE_JOBS)],
  ['on threads', nodeThread(script)],
])('%s', (_, start) => {
  test('a job reports in order and then answers, and its error keeps its kind', async () => {
    const { yielding, workers } = poolOn(start);
    const heard = [];
    heard.push(await yielding.count({ to: 3 }, { onProgress: (step) => heard.push(step) }));
    expect(heard).toEqual([1, 2, 3, 'counted']);
    const error = await yielding.refuse({}).catch((thrown) => thrown);
    expect([isInputError(error), error.message]).toEqual([true, 'It is no use.']);
    expect(workers).toEqual({ started: 1, ended: 0 });
  });

  test('jobs wait in order for their own lane only, and a cancel frees the worker', async () => {
    const { yielding, blocking, workers } = poolOn(start);
    const { ending, cancel } = await begin(yielding.forever);
    const answers = [];
    const queued = [1, 2].map(async (value) => answers.push(await yielding.double({ value })));
    answers.push(await blocking.double({ value: 5 }));
    cancel();
    await Promise.all(queued);
    expect([await ending, answers]).toEqual(['AbortError', [10, 2, 4]]);
    expect(workers).toEqual({ started: 2, ended: 0 });
  });

  test('a job that is cancelled before its turn never runs', async () => {
    const { yielding } = poolOn(start);
    const [stop, onProgress] = [new AbortController(), vi.fn()];
    const first = yielding.double({ value: 1 });
    const second = yielding.forever({}, { signal: stop.signal, onProgress });
    stop.abort();
    await expect(second).rejects.toBe(stop.signal.reason);
    await expect(yielding.forever({}, { signal: stop.signal })).rejects.toBe(stop.signal.reason);
    expect([await first, await yielding.double({ value: 2 })]).toEqual([2, 4]);
  });

  test('a job that waits for its caller leaves its worker to the job that answers', async () => {
    const { yielding } = poolOn(start);
    expect(await yielding.ask({ question: (value) => yielding.double({ value }) })).toBe(42);
    await expect(yielding.ask({ question: () => yielding.refuse({}) })).rejects.toThrow('It is no use.');
  });

  test('the land is the same object until a part is replaced, and only that part is sent', async () => {
    const { yielding } = poolOn(start);
    const field = { side: 1 };
    const first = await yielding.look({ land: { field, level: 3 } });
    field.side = 2;
    expect((await yielding.look({ land: { field } })).land).toEqual({ field: { side: 1 } });
    expect(await yielding.look({ land: { field, level: 3 } })).toEqual(first);
    const drained = await yielding.look({ land: { field, level: undefined } });
    expect(drained.land).toEqual({ field: { side: 1 } });
    expect(drained.serial).not.toBe(first.serial);
  });

  test('an input that cannot be sent fails alone', async () => {
    const { yielding } = poolOn(start);
    const land = { field: { side: 1 } };
    await expect(yielding.look({ land, nested: [() => 0] })).rejects.toThrow('could not be cloned');
    expect((await yielding.look({ land })).land).toEqual(land);
  });

  test('a job whose code does not load says so', async () => {
    await expect(poolOn(start).yielding.missing({})).rejects.toThrow(NOT_LOADED);
  });

  test('an idle worker ends, and the next is sent the whole land', async () => {
    const { yielding, workers } = poolOn(start, { idleMs: 1 });
    const land = { field: { side: 1 } };
    await yielding.look({ land });
    await vi.waitUntil(() => workers.ended === 1);
    expect((await yielding.look({ land })).land).toEqual(land);
  });

  test('a released worker first answers, and a closed pool refuses all', async () => {
    const { pool, yielding, workers } = poolOn(start);
    const answer = yielding.double({ value: 1 });
    pool.release('yielding');
    expect([workers.ended, await answer, workers.ended]).toEqual([0, 2, 1]);
    const unanswered = [1, 2].map((value) => yielding.double({ value }));
    pool.close();
    for (const call of [...unanswered, yielding.double({ value: 3 })].map((each) => each.catch(String)))
      expect(await call).toContain('The work was stopped.');
    expect(workers).toEqual({ started: 2, ended: 2 });
  });
});

test('a lane starts as many threads as its size, and no more', async () => {
  const { yielding } = poolOn(nodeThread(script), { size: 2 });
  const threads = await Promise.all([1, 2, 3, 4, 5].map(() => yielding.thread({})));
  expect(new Set(threads).size).toBe(2);
});

test('a job goes to the free worker that has its land', async () => {
  const { yielding } = poolOn(nodeThread(script), { size: 2 });
  const lands = [{ field: {} }, { field: {} }];
  const threads = await Promise.all(lands.map((land) => yielding.thread({ land })));
  expect([await yielding.thread({ land: lands[0] }), await yielding.thread({ land: lands[1] })]).toEqual(
    threads,
  );
});

test('a cancel ends the thread of a job that cannot yield, and the queue goes on', async () => {
  const { blocking, workers } = poolOn(nodeThread(script));
  const { ending, cancel } = await begin(blocking.spin);
  const next = blocking.double({ value: 2 });
  cancel();
  expect([workers.ended, await ending, await next]).toEqual([1, 'AbortError', 4]);
});

test('a thread that crashes or does not load fails its job, and the next gets a new one', async () => {
  const { yielding } = poolOn(nodeThread(script));
  const [crashed, next] = [yielding.crash({}), yielding.double({ value: 2 })];
  await expect(crashed).rejects.toThrow('A part of Trasa stopped (Out of luck).');
  expect(await next).toBe(4);
  const absent = poolOn(nodeThread(join(folder, 'absent.mjs')));
  await expect(absent.yielding.double({ value: 1 })).rejects.toThrow('Cannot find module');
});

test('a thread sees the very heights that are in shared memory, and a copy of others', async () => {
  const { yielding } = poolOn(nodeThread(script));
  const [plain, shared] = [new Float32Array([1, 2]), inSharedMemory(new Float32Array([1, 2]))];
  for (const heights of [plain, shared]) await yielding.mark({ land: { heights } });
  expect([...plain, ...shared]).toEqual([1, 2, 7, 2]);
});
