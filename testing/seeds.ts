import { test } from 'vitest';

/** `.ci/run` sets this, to run the seeds and the tests that would make `npm test` slow. */
export const IS_FULL = process.env.TEST_DEPTH === 'full';
/** `npm run soak:solvers` sets this, to try seeds that nobody has tried. */
export const FIRST_SEED = Number(process.env.FIRST_SEED ?? 1);

/** Seeds in a row from the first, with none left out: `quick` of them in `npm test`, and `full` in `.ci/run`. */
export function seeds(quick: number, full = quick): number[] {
  return Array.from({ length: IS_FULL ? full : quick }, (_, index) => FIRST_SEED + index);
}

export interface KnownFailure {
  seed: number;
  /** What is wrong, in a few words. */
  name: string;
  /** The message with which the check fails. */
  error: RegExp;
}

/**
 * A test that `check` passes for each seed. A known failure is a test of its own, which holds that it still fails
 * in the same way, so that it is taken off the list once it is mended.
 */
export function testSeeds(
  title: string,
  all: readonly number[],
  check: (seed: number) => unknown,
  known: readonly KnownFailure[] = [],
): void {
  for (const seed of all.filter((each) => !known.some((failure) => failure.seed === each)))
    test(`${title}, seed ${seed}`, () => check(seed));
  for (const { seed, name, error } of known.filter((failure) => all.includes(failure.seed))) {
    test(`known failure, seed ${seed}: ${name}`, ({ expect }) =>
      expect(async () => check(seed)).rejects.toThrow(error));
  }
}
