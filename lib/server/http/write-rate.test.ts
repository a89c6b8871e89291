import { expect, test } from 'vitest';
import { MAX_WRITES_A_MINUTE, WriteRate } from './write-rate';

test('a person past the limit waits for the next minute, and holds up nobody else', () => {
  const rate = new WriteRate();
  const answers = Array.from({ length: MAX_WRITES_A_MINUTE + 1 }, (_, ms) => rate.allows('busy', ms));
  expect(answers.indexOf(false)).toBe(MAX_WRITES_A_MINUTE);
  expect(rate.allows('calm', 59_000)).toBe(true);
  expect(rate.allows('busy', 59_000)).toBe(false);
  expect(rate.allows('busy', 60_000)).toBe(true);
});
