import { expose, wrap, type Endpoint } from 'comlink';
import { CACHED_KEYS, newCaches, type Parts, type Patch } from './input-cache';
import { NOT_LOADED, WorkerError, type Job, type JobContext, type JobList } from './job';

export interface JobRequest {
  id: number;
  lane: string;
  name: string;
  /** With a `Patch` under each cached key. */
  input: Parts;
  /** The keys at which the caller's input has a function. */
  callbacks: string[];
}

export interface WorkerApi {
  run(request: JobRequest): Promise<unknown>;
  cancel(id: number): void;
}

/** What a worker may ask of its pool. */
export interface PoolApi {
  report(id: number, progress: unknown): void;
  callBack(id: number, key: string, args: unknown[]): Promise<unknown>;
}

type JobFunction = (input: Parts, context: JobContext<unknown>) => unknown;

const REPORT_EVERY_MS = 120;
/** How long a job keeps its thread before messages are read, such as a cancel. */
const PAUSE_EVERY_MS = 10;

/** The worker's side of a pool: runs the listed jobs for whoever is at the other end. */
export function serveJobs(list: JobList, endpoint: Endpoint): void {
  const pool = wrap<PoolApi>(endpoint);
  const caches = newCaches();
  const wanted = new Set<number>();

  async function run({ id, lane, name, input, callbacks }: JobRequest): Promise<unknown> {
    // Before anything is awaited, since patches must be applied in the order in which they were made.
    for (const key of CACHED_KEYS) if (input[key]) input[key] = caches[key].apply(input[key] as Patch);
    for (const key of callbacks) input[key] = (...args: unknown[]) => pool.callBack(id, key, args);
    const report = (progress: unknown): void => void pool.report(id, progress);
    const context: JobContext<unknown> = {
      report,
      runSliced: (job, show) =>
        runSliced(
          job,
          () => wanted.has(id),
          (step) => report(show(step)),
        ),
    };
    wanted.add(id);
    try {
      const exported = await list[lane][name]().catch((cause: unknown) => {
        throw new WorkerError(NOT_LOADED, { cause });
      });
      const outcome = (exported as Record<string, JobFunction>)[name](input, context);
      return await (isJob(outcome) ? context.runSliced(outcome, (step) => step) : outcome);
    } finally {
      wanted.delete(id);
    }
  }

  expose({ run, cancel: (id) => void wanted.delete(id) } satisfies WorkerApi, endpoint);
}

function isJob(value: unknown): value is Job<unknown, unknown> {
  return Object.prototype.toString.call(value) === '[object Generator]';
}

async function runSliced<Step, Result>(
  job: Job<Step, Result>,
  isWanted: () => boolean,
  report: (step: Step) => void,
): Promise<Result> {
  let reported = performance.now();
  let resumed = reported;
  while (isWanted()) {
    const step = job.next();
    if (step.done) return step.value;
    const now = performance.now();
    if (now - reported > REPORT_EVERY_MS) {
      report(step.value);
      reported = now;
    }
    if (now - resumed > PAUSE_EVERY_MS) {
      await nextTask();
      resumed = performance.now();
    }
  }
  throw new Error('The job was cancelled.');
}

/** A timer would be held back by 4 ms, and by far more in a hidden tab. */
function nextTask(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resume) => {
    port1.onmessage = () => {
      port1.close();
      resume();
    };
    port2.postMessage(null);
  });
}
