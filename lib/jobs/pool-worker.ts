import { expose, wrap, type Endpoint, type Remote } from 'comlink';
import { CACHED_KEYS, newCaches, type Parts } from './input-cache';
import { WorkerError } from './job';
import type { JobRequest, PoolApi, WorkerApi } from './serve';

/** An adapter: starts a worker that calls `serveJobs`, and calls `onFailure` if it does not load or it crashes. */
export type StartWorker = (onFailure: (message: string) => void) => {
  endpoint: Endpoint;
  terminate(): void;
};

/** One call of a job, from the queue to its answer. */
export interface Call extends Pick<JobRequest, 'id' | 'lane' | 'name'> {
  input: Parts;
  /** How many of its input's functions it is waiting for. */
  callbacks: number;
  signal?: AbortSignal;
  report(progress: unknown): void;
  resolve(result: unknown): void;
  reject(error: unknown): void;
}

/** A pool's handle on one worker. */
export class PoolWorker {
  /** Those that the worker has not answered, cancelled ones too. */
  readonly calls = new Map<number, Call>();
  /** It takes no more calls. */
  isReleased = false;
  /** Absent once the worker has ended: Comlink keeps every unanswered call while its proxy lives. */
  private remote?: Remote<WorkerApi>;
  private caches = newCaches();
  private readonly terminate: () => void;

  /** `onChange` is called when it may have become free, or has ended. */
  constructor(
    start: StartWorker,
    private readonly onChange: () => void,
  ) {
    const worker = start((message) => this.end(message));
    this.terminate = () => worker.terminate();
    this.remote = wrap<WorkerApi>(worker.endpoint);
    const api: PoolApi = {
      report: (id, progress) => this.calls.get(id)?.report(progress),
      callBack: (id, key, args) => this.callBack(id, key, args),
    };
    expose(api, worker.endpoint);
  }

  get hasEnded(): boolean {
    return !this.remote;
  }

  /** A job that waits for its caller leaves the worker free, since the answer may take a job in the same lane. */
  get isFree(): boolean {
    return !this.isReleased && [...this.calls.values()].every(({ callbacks }) => callbacks > 0);
  }

  holds(input: Parts): boolean {
    return CACHED_KEYS.every((key) => !input[key] || this.caches[key].holds(input[key] as Parts));
  }

  run(call: Call): void {
    const { id, lane, name } = call;
    const input = { ...call.input };
    const callbacks = Object.keys(input).filter((key) => typeof input[key] === 'function');
    for (const key of callbacks) input[key] = undefined;
    for (const key of CACHED_KEYS)
      if (input[key]) input[key] = this.caches[key].patchFor(input[key] as Parts);
    this.calls.set(id, call);
    const answered = (): void => {
      this.calls.delete(id);
      this.onChange();
    };
    this.remote?.run({ id, lane, name, input, callbacks }).then(
      (result) => {
        answered();
        call.resolve(result);
      },
      (error: unknown) => {
        // The patches never left, as where memory is short, so the two caches disagree.
        if (error instanceof Error && error.name === 'DataCloneError') this.isReleased = true;
        answered();
        call.reject(error);
      },
    );
  }

  /** The job stops at its next slice. */
  cancel(id: number): void {
    void this.remote?.cancel(id);
  }

  end(message = 'The work was stopped.'): void {
    if (this.hasEnded) return;
    this.terminate();
    this.remote = undefined;
    this.caches = newCaches();
    for (const call of this.calls.values()) call.reject(new WorkerError(message));
    this.calls.clear();
    this.onChange();
  }

  private async callBack(id: number, key: string, args: unknown[]): Promise<unknown> {
    const call = this.calls.get(id);
    if (!call) throw new Error('The job is over.');
    call.callbacks++;
    try {
      this.onChange();
      return await (call.input[key] as (...args: unknown[]) => unknown)(...args);
    } finally {
      call.callbacks--;
    }
  }
}
