import { createStore, type StoreApi } from 'zustand/vanilla';
import { messageOf } from '../input-error';

/** Anything that takes time and can be cancelled: a job, a request, or several in a row. */
export type Work<Result, Progress> = (
  signal: AbortSignal,
  onProgress: (progress: Progress) => void,
) => Promise<Result>;

export interface StartOptions<Result> {
  /** What it throws counts as the work's fault. */
  onResult?(result: Result): void;
  onFault?(error: unknown): void;
  /** Lets earlier work run out unheard, and begins after it. A cancel might end a worker that holds much. */
  waits?: boolean;
}

export interface JobState<Result, Progress> {
  isRunning: boolean;
  /** The latest report, while it runs. */
  progress?: Progress;
  result?: Result;
  fault?: string;
  /** Takes the place of any earlier work. */
  start(work: Work<Result, Progress>, options?: StartOptions<Result>): void;
  /** Nothing more is heard of the work. */
  cancel(): void;
}

const IDLE = { isRunning: false, progress: undefined, result: undefined, fault: undefined };

/** The state of one piece of work at a time. */
export function createJobStore<Result, Progress>(): StoreApi<JobState<Result, Progress>> {
  let controller = new AbortController();
  /** Stands for the work whose news is wanted. */
  let newest: object | undefined;
  let lastRun: Promise<void> | undefined;

  return createStore((set) => {
    function abort(): void {
      newest = lastRun = undefined;
      controller.abort();
      controller = new AbortController();
    }

    async function run(work: Work<Result, Progress>, options: StartOptions<Result>): Promise<void> {
      const [own, { signal }, earlier] = [(newest = {}), controller, lastRun];
      const end = (outcome: { result: Result } | { fault: string }): void => {
        newest = undefined;
        set({ ...IDLE, ...outcome });
      };
      set({ ...IDLE, isRunning: true });
      if (earlier) await earlier;
      try {
        if (newest !== own) return;
        const result = await work(signal, (progress) => newest === own && set({ progress }));
        if (newest !== own) return;
        options.onResult?.(result);
        if (newest === own) end({ result });
      } catch (error) {
        if (newest !== own) return;
        end({ fault: messageOf(error) });
        options.onFault?.(error);
      }
    }

    return {
      ...IDLE,
      start(work, options = {}) {
        if (!options.waits) abort();
        lastRun = run(work, options);
      },
      cancel() {
        abort();
        set(IDLE);
      },
    };
  });
}
