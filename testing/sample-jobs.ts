// Jobs that try a pool. Bundled, this module is also the script of a thread.
import { isMainThread, threadId } from 'node:worker_threads';
import { InputError } from '../lib/input-error';
import { jobsIn, type Job, type JobContext } from '../lib/jobs/job';
import { serveOnThread } from '../lib/jobs/node-thread';

const lands: object[] = [];

const samples = {
  double: ({ value }: { value: number }): number => 2 * value,
  thread: (): number => threadId,
  refuse(): never {
    throw new InputError('It is no use.');
  },
  *forever(): Job<number, void> {
    for (let step = 0; ; step++) yield step;
  },
  count({ to }: { to: number }, context: JobContext<number>): string {
    for (let step = 1; step <= to; step++) context.report(step);
    return 'counted';
  },
  /** It never yields. */
  spin(_: object, context: JobContext<void>): void {
    for (context.report(); ;);
  },
  crash: (): Promise<never> =>
    new Promise(() =>
      setTimeout(() => {
        throw new Error('Out of luck');
      }),
    ),
  ask: ({ question }: { question(value: number): Promise<number> }): Promise<number> => question(21),
  /** With a number for each land object that it has seen. */
  look({ land }: { land: object }): { land: object; serial: number } {
    if (!lands.includes(land)) lands.push(land);
    return { land, serial: lands.indexOf(land) };
  },
  mark: ({ land }: { land: { heights: Float32Array } }): number => (land.heights[0] = 7),
};

const all = jobsIn(() => Promise.resolve(samples), Object.keys(samples) as (keyof typeof samples)[]);

export const SAMPLE_JOBS = {
  yielding: {
    ...all,
    missing: (): Promise<{ missing(): void }> => Promise.reject(new Error('No such chunk.')),
  },
  blocking: all,
};

if (!isMainThread && import.meta.url.endsWith('.mjs')) serveOnThread(SAMPLE_JOBS);
