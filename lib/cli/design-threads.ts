import type { Land } from '../land';
import type { Executor } from '../solvers';
import { threadPool } from './solve';

export class DesignThreads {
  readonly execute: Executor;
  readonly close: () => Promise<void>;

  constructor(land: Land, packageFolder: string) {
    const pool = threadPool(packageFolder);
    this.execute = (task) => pool.jobs.search.designTask({ land, task });
    this.close = () => Promise.resolve(pool.close());
  }
}
