/** Work done in slices: it yields its progress after each, so that the caller can show it or stop. */
export type Job<Progress, Result> = Generator<Progress, Result, void>;

export function finish<Result>(job: Job<unknown, Result>): Result {
  for (;;) {
    const step = job.next();
    if (step.done) return step.value;
  }
}

/** What the caller of a job may give beside its input. */
export interface JobOptions<Progress> {
  /** The call rejects with its reason as soon as it aborts. */
  signal?: AbortSignal;
  onProgress?(progress: Progress): void;
}

/** The second argument of a job's function. One that returns a `Job` needs none of it. */
export interface JobContext<Progress> {
  report(progress: Progress): void;
  /** Runs `job` so that it can be cancelled, and now and then reports what `show` makes of its progress. */
  runSliced<Step, Result>(job: Job<Step, Result>, show: (step: Step) => Progress): Promise<Result>;
}

/** A job's function as its caller sees it. */
export type JobCall<Run> = Run extends (input: infer Input, context: JobContext<infer Reported>) => infer Out
  ? [Out] extends [Job<infer Yielded, infer Result>]
    ? (input: Input, options?: JobOptions<Yielded>) => Promise<Result>
    : (input: Input, options?: JobOptions<Reported>) => Promise<Awaited<Out>>
  : never;

/** By lane, then by name: what loads the module that exports a function of that name. */
export type JobList = Record<string, Record<string, () => Promise<object>>>;

/** A module's entries in a list of jobs. */
export function jobsIn<Module, Name extends keyof Module>(
  load: () => Promise<Module>,
  names: Name[],
): Record<Name, typeof load> {
  return Object.fromEntries(names.map((name) => [name, load])) as Record<Name, typeof load>;
}

/** `jobs.lane.name(input, options)`, for each job of a list. */
export type JobsOf<List extends JobList> = {
  [Lane in keyof List]: {
    [Name in keyof List[Lane]]: JobCall<Exported<Awaited<ReturnType<List[Lane][Name]>>, Name>>;
  };
};

type Exported<Module, Name> = Name extends keyof Module ? Module[Name] : never;

/** The worker itself failed, and not the job that it was given. */
export class WorkerError extends Error {
  override readonly name = 'WorkerError';
}

export const NOT_LOADED = 'A part of Trasa did not load. Check the connection, and try again.';
