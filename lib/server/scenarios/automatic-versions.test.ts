import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { AutomaticVersions, INTERVAL_MS, PAUSE_MS } from './automatic-versions';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

test('a pause ends a session of work with one version, by whoever edited last', () => {
  const save = vi.fn(async () => undefined);
  const versions = new AutomaticVersions(save);
  versions.noteEdit('pass', 'first');
  vi.advanceTimersByTime(PAUSE_MS - 1);
  versions.noteEdit('pass', 'second');
  vi.advanceTimersByTime(3 * INTERVAL_MS);
  expect(save.mock.calls).toEqual([['pass', 'second']]);
});

test('work that never pauses gets a version at each interval', () => {
  const save = vi.fn(async () => undefined);
  const versions = new AutomaticVersions(save);
  for (let elapsed = 0; elapsed < 3 * INTERVAL_MS; elapsed += 60_000) {
    versions.noteEdit('pass', 'first');
    vi.advanceTimersByTime(60_000);
  }
  expect(save).toHaveBeenCalledTimes(3);
});

test('a server that has stopped makes no version', () => {
  const save = vi.fn(async () => undefined);
  const versions = new AutomaticVersions(save);
  versions.noteEdit('pass', 'first');
  versions.stop();
  vi.advanceTimersByTime(3 * INTERVAL_MS);
  expect(save).not.toHaveBeenCalled();
});
