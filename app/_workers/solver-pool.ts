import type { Remote } from 'comlink';
import type { Land } from '@/lib/land';
import type { RouteWorker } from '@/workers/route.worker';
import { startRouteWorker } from './start';
import type { WorkerHandle } from './worker-handle';

interface Solver {
  handle: WorkerHandle<RouteWorker>;
  /** What the worker was last sent. */
  land: Partial<Land>;
}

/** Up to `size` route workers, started as they are needed. Each runs one job at a time; other jobs wait. */
export class SolverPool {
  private readonly solvers = new Set<Solver>();
  private readonly idle: Solver[] = [];
  private readonly queue: (() => void)[] = [];
  private busy = 0;
  private closed = false;

  constructor(private readonly size: number) {}

  async run<Result>(
    land: Land,
    job: (worker: Remote<RouteWorker>) => Promise<Result>,
    signal?: AbortSignal,
  ): Promise<Result> {
    if (this.busy === this.size) await new Promise<void>((start) => this.queue.push(start));
    else this.busy++;
    try {
      signal?.throwIfAborted();
      if (this.closed) throw new Error('The scenario was closed.');
      return await this.runOn(this.idle.pop() ?? this.startSolver(), land, job, signal);
    } finally {
      const next = this.queue.shift();
      if (next) next();
      else this.busy--;
    }
  }

  close(): void {
    this.closed = true;
    for (const { handle } of this.solvers) handle.close();
  }

  private async runOn<Result>(
    solver: Solver,
    land: Land,
    job: (worker: Remote<RouteWorker>) => Promise<Result>,
    signal?: AbortSignal,
  ): Promise<Result> {
    const { handle } = solver;
    const cancel = (): void => void handle.call((worker) => worker.cancel()).catch(() => undefined);
    try {
      const changed = Object.entries(land).filter(([key, value]) => solver.land[key as keyof Land] !== value);
      if (changed.length > 0) await handle.call((worker) => worker.changeLand(Object.fromEntries(changed)));
      solver.land = land;
      signal?.throwIfAborted();
      signal?.addEventListener('abort', cancel);
      return await handle.call(job);
    } finally {
      signal?.removeEventListener('abort', cancel);
      if (handle.hasFailed) this.solvers.delete(solver);
      else this.idle.push(solver);
    }
  }

  private startSolver(): Solver {
    const solver = { handle: startRouteWorker(), land: {} };
    this.solvers.add(solver);
    return solver;
  }
}
