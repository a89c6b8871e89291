import { expect, test } from 'vitest';
import { Clock } from './clock';

test('it follows frames that come one after another', () => {
  const clock = new Clock();
  for (const seconds of [0.01, 0.02, 0.03]) clock.tick(seconds);
  expect(clock.delta).toBe(0.03);
  expect(clock.time).toBeCloseTo(0.06);
});

test('it leaves out a rest, but not a slow frame of something that runs', () => {
  const clock = new Clock();
  clock.tick(60);
  expect(clock.delta).toBe(1 / 60);
  clock.keepRunning();
  clock.tick(0.4);
  expect(clock.delta).toBe(0.4);
  clock.tick(0.4);
  expect(clock.delta).toBe(1 / 60);
});

test('it takes at most a second from a hidden tab', () => {
  const clock = new Clock();
  clock.keepRunning();
  clock.tick(600);
  expect(clock.time).toBe(1);
});

test('with a fixed step, how long a frame took makes no difference', () => {
  const clock = new Clock();
  clock.fixedStep = 0.25;
  for (const seconds of [0.001, 7, 0.3]) clock.tick(seconds);
  clock.fixedStep = 0;
  clock.tick(1);
  expect(clock.time).toBe(0.75);
});
