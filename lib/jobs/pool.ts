import type { Parts } from './input-cache';
import { WorkerError, type JobList, type JobOptions, type JobsOf } from './job';
import { PoolWorker, type Call, type StartWorker } from './pool-worker';

/** A lane has its own workers and its own queue, so its jobs never wait for those of another. */
export interface LaneSettings {
  /** The most workers. They start as they are needed. */
  size: number;
  /** A worker that has had no job for this long ends, and so lets go of what it holds. */
  idleMs: number;
  /** Its jobs cannot yield, so a cancel ends the worker. */
  cancelEndsWorker?: boolean;
}

/** Runs the jobs of a list on workers. It takes the list as a type only, so that a page bundles none of them. */
export class JobPool<List extends JobList> {
  readonly jobs: JobsOf<List>;
  private readonly lanes: Record<string, Lane>;

  constructor(settings: Record<keyof List, LaneSettings>, start: StartWorker) {
    const lanes = Object.entries(settings).map(([name, each]) => new Lane(name, each, start));
    this.lanes = Object.fromEntries(lanes.map((lane) => [lane.name, lane]));
    this.jobs = Object.fromEntries(lanes.map((lane) => [lane.name, callsOf(lane)])) as JobsOf<List>;
  }

  /** Ends these lanes' workers as soon as nobody waits for them. Later jobs start new ones. */
  release(...lanes: (keyof List & string)[]): void {
    for (const name of lanes) this.lanes[name].release();
  }

  /** Ends every worker, and refuses every job that is unanswered or yet to come. */
  close(): void {
    for (const lane of Object.values(this.lanes)) lane.close();
  }
}

function callsOf(lane: Lane): object {
  const get = (_: object, name: string | symbol): unknown =>
    typeof name === 'string' ? lane.run.bind(lane, name) : undefined;
  return new Proxy({}, { get });
}

let lastId = 0;

class Lane {
  /** The one that was last given a job comes first. */
  private workers: PoolWorker[] = [];
  private queue: Call[] = [];
  private readonly idleTimers = new Map<PoolWorker, ReturnType<typeof setTimeout>>();
  private isClosed = false;

  constructor(
    readonly name: string,
    private readonly settings: LaneSettings,
    private readonly start: StartWorker,
  ) {}

  async run(name: string, input: Parts, { signal, onProgress }: JobOptions<unknown> = {}): Promise<unknown> {
    signal?.throwIfAborted();
    const id = ++lastId;
    const report = (progress: unknown): void => void (signal?.aborted || onProgress?.(progress));
    const cancel = (): void => this.cancel(id, signal?.reason);
    signal?.addEventListener('abort', cancel);
    try {
      return await new Promise((resolve, reject) => {
        this.queue.push({ id, lane: this.name, name, input, callbacks: 0, signal, report, resolve, reject });
        this.dispatch();
      });
    } finally {
      signal?.removeEventListener('abort', cancel);
    }
  }

  release(): void {
    for (const worker of this.workers) worker.isReleased = true;
    for (const worker of this.workers) this.review(worker);
  }

  close(): void {
    this.isClosed = true;
    for (const worker of this.workers) worker.end();
  }

  private cancel(id: number, reason: unknown): void {
    const worker = this.workers.find(({ calls }) => calls.has(id));
    (worker?.calls.get(id) ?? this.queue.find((call) => call.id === id))?.reject(reason);
    this.queue = this.queue.filter((call) => call.id !== id);
    if (this.settings.cancelEndsWorker) worker?.end();
    else worker?.cancel(id);
  }

  private dispatch(): void {
    if (this.isClosed)
      for (const call of this.queue.splice(0)) call.reject(new WorkerError('The work was stopped.'));
    while (this.queue.length > 0) {
      const [call] = this.queue;
      const free = this.workers.filter(({ isFree }) => isFree);
      if (free.length === 0 && this.workers.length >= this.settings.size) return;
      this.queue.shift();
      try {
        const worker = free.find((each) => each.holds(call.input)) ?? free.at(0) ?? this.newWorker();
        this.workers = [worker, ...this.workers.filter((other) => other !== worker)];
        clearTimeout(this.idleTimers.get(worker));
        worker.run(call);
      } catch (error) {
        call.reject(error);
      }
    }
  }

  private newWorker(): PoolWorker {
    const worker: PoolWorker = new PoolWorker(this.start, () => this.review(worker));
    return worker;
  }

  private review(worker: PoolWorker): void {
    clearTimeout(this.idleTimers.get(worker));
    this.idleTimers.delete(worker);
    const calls = [...worker.calls.values()];
    const end = (): void => worker.end();
    if (worker.hasEnded) this.workers = this.workers.filter((other) => other !== worker);
    else if (worker.isReleased && calls.every(({ signal }) => signal?.aborted)) return end();
    else if (calls.length === 0) this.idleTimers.set(worker, setTimeout(end, this.settings.idleMs));
    this.dispatch();
  }
}
