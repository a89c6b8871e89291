import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import type { Executor, TaskResult } from '../solvers';
import type { Land } from '../land';

/** Each thread holds a copy of the terrain and a search of its own, so more would cost much memory. */
const MOST_THREADS = 4;

/** Executes a design's tasks on the machine's cores. Threads start as they are needed. */
export class DesignThreads {
  private readonly size = Math.min(MOST_THREADS, availableParallelism());
  private readonly threads: Worker[] = [];
  private readonly idle: Worker[] = [];
  private readonly waiting: ((thread: Worker) => void)[] = [];

  constructor(
    private readonly land: Land,
    private readonly packageFolder: string,
  ) {}

  readonly execute: Executor = async (task) => {
    const thread = await this.freeThread();
    thread.postMessage(task);
    // An error ends the thread and rejects this, and with it the whole solve.
    const [result] = (await once(thread, 'message')) as [TaskResult];
    const next = this.waiting.shift();
    if (next) next(thread);
    else this.idle.push(thread);
    return result;
  };

  async close(): Promise<void> {
    await Promise.all(this.threads.map((thread) => thread.terminate()));
  }

  private freeThread(): Worker | Promise<Worker> {
    const idle = this.idle.pop();
    if (idle) return idle;
    if (this.threads.length === this.size) return new Promise((take) => this.waiting.push(take));
    const thread = new Worker(join(this.packageFolder, 'dist', 'design-thread.js'), {
      workerData: this.land,
    });
    this.threads.push(thread);
    return thread;
  }
}
