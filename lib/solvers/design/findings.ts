import type { DeadEnd } from './corridor/dead-end';
import { meritOf, type DesignInput, type Road } from '../../road';
import { isBetter } from './refine/align';
import type { DesignProgress } from './result';
import { performHere, type DesignTask, type Executor, type Sketch, type TaskResult } from './tasks';

export interface SolveOptions {
  /** Runs tasks on other threads. Without it they run on this one, and give the same road. */
  execute?: Executor;
  report?(progress: DesignProgress): void;
}

export type Order = Omit<DesignTask, 'input'>;

/** Hands out a design's tasks in rounds, and keeps what they find in an order that does not depend on timing. */
export class Findings {
  /** Cheapest first. */
  readonly sketches: Sketch[] = [];
  /** It may break a rule. */
  best?: Road;
  /** Of the last survey that failed. */
  deadEnd?: DeadEnd;
  /** Of the last task that ended in an error. */
  fault?: string;
  private readonly execute: Executor;
  private done = 0;
  private shownMerit = Infinity;

  constructor(
    private readonly input: DesignInput,
    private readonly options: SolveOptions,
    private readonly expectedTasks: number,
  ) {
    this.execute = options.execute ?? performHere(input.land);
  }

  get hasRoad(): boolean {
    return this.best?.breaches.length === 0;
  }

  async gather(orders: readonly Order[]): Promise<TaskResult[]> {
    const results = await this.run(orders);
    for (const { sketch, road, deadEnd, fault } of results) {
      if (sketch) this.sketches.push(sketch);
      if (road && (!this.best || isBetter(road, this.best))) this.best = road;
      this.deadEnd = deadEnd ?? this.deadEnd;
      this.fault = fault ?? this.fault;
    }
    this.sketches.sort((a, b) => a.cost - b.cost);
    return results;
  }

  /** Executes the tasks side by side, and keeps nothing. */
  run(orders: readonly Order[]): Promise<TaskResult[]> {
    const { waypoints, standard, prices } = this.input;
    return Promise.all(
      orders.map(async (order) => {
        const result = await this.execute({ ...order, input: { waypoints, standard, prices } });
        this.show(result.road);
        return result;
      }),
    );
  }

  private show(road: Road | undefined): void {
    const isNews = road?.breaches.length === 0 && meritOf(road) < this.shownMerit;
    if (isNews) this.shownMerit = meritOf(road);
    this.done++;
    this.options.report?.({
      fraction: this.done / Math.max(this.expectedTasks, this.done + 0.5),
      road: isNews ? road : undefined,
    });
  }
}
