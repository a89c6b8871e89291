import { expect, test, vi } from 'vitest';
import { createJobStore } from './job-state';

/** Work that ends only when the test says so. */
function setUp() {
  const store = createJobStore<string, number>();
  const runs = [];
  const work = (signal, report) =>
    new Promise<string>((end, fail) => runs.push({ signal, report, end, fail }));
  const shown = () => {
    const { isRunning, progress, result, fault } = store.getState();
    return { isRunning, progress, result, fault };
  };
  return { ...store.getState(), work, runs, shown };
}

const settle = () => new Promise((resume) => setTimeout(resume));

test('work shows its progress, and then its result or its fault', async () => {
  const { start, work, runs, shown } = setUp();
  const [onResult, onFault] = [vi.fn(), vi.fn()];
  start(work, { onResult, onFault });
  runs[0].report(0.5);
  expect(shown()).toEqual({ isRunning: true, progress: 0.5 });
  runs[0].end('road');
  await settle();
  runs[0].report(0.9);
  expect(shown()).toEqual({ isRunning: false, result: 'road' });
  start(work, { onResult, onFault });
  expect(shown()).toEqual({ isRunning: true });
  runs[1].fail(new Error('No room.'));
  await settle();
  expect(shown()).toEqual({ isRunning: false, fault: 'No room.' });
  expect([onResult.mock.calls, onFault.mock.calls]).toEqual([[['road']], [[new Error('No room.')]]]);
});

test('nothing is heard of work that was replaced or cancelled', async () => {
  const { start, cancel, work, runs, shown } = setUp();
  const hear = vi.fn();
  start(work, { onResult: hear });
  start(work, { onFault: hear });
  expect(runs.map(({ signal }) => signal.aborted)).toEqual([true, false]);
  cancel();
  runs[0].end('late');
  runs[1].report(0.5);
  runs[1].fail(runs[1].signal.reason);
  await settle();
  expect([runs[1].signal.aborted, shown(), hear.mock.calls]).toEqual([true, { isRunning: false }, []]);
});

test('work that waits lets the first run out, and only the newest follows', async () => {
  const { start, cancel, work, runs, shown } = setUp();
  const skipped = vi.fn();
  for (const each of [work, skipped, work]) start(each, { waits: true });
  await settle();
  expect(runs.map(({ signal }) => signal.aborted)).toEqual([false]);
  runs[0].end('first');
  await settle();
  expect([runs.length, skipped.mock.calls, shown()]).toEqual([2, [], { isRunning: true }]);
  cancel();
  expect(runs[1].signal.aborted).toBe(true);
});

test('a result that cannot be used is a fault', async () => {
  const { start, shown } = setUp();
  start(async () => 'towns', {
    onResult() {
      throw new Error('Too many.');
    },
  });
  await settle();
  expect(shown()).toEqual({ isRunning: false, fault: 'Too many.' });
});
