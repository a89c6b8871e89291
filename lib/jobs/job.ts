/** Work done in slices: it yields its progress after each, so that the caller can show it or stop. */
export type Job<Progress, Result> = Generator<Progress, Result, void>;

export function finish<Result>(job: Job<unknown, Result>): Result {
  for (;;) {
    const step = job.next();
    if (step.done) return step.value;
  }
}
