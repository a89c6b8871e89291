import { isBetter, objectiveOf, type DesignInput, type Road } from '../../road';
import type { DeadEnd } from './corridor/find-corridor';
import type { DesignProgress } from './problem';
import type { RelaxedLine } from './seek-line';
import { executeHere, type DesignTask, type Executor, type TaskResult, type Work } from './tasks';

export interface SolveOptions {
  /** Runs tasks on other threads. Without it they run on this one, and give the same road. */
  execute?: Executor;
  report?(progress: DesignProgress): void;
}

/** With `waypoints`, it is for a part of the route. */
export type TaskRequest = Work &
  Pick<DesignTask, 'lengthSurcharge'> &
  Partial<Pick<DesignInput, 'waypoints'>>;

/** Hands out a design's tasks in rounds, and keeps what they find in an order that does not depend on timing. */
export class Candidates {
  /** Cheapest first. */
  readonly lines: RelaxedLine[] = [];
  /** It may break a rule. */
  best?: Road;
  /** Of the last corridor search that failed. */
  deadEnd?: DeadEnd;
  /** Of the last task that ended in an error. */
  fault?: string;
  private readonly execute: Executor;
  private done = 0;
  private fraction = 0;
  private shownObjective = Infinity;

  constructor(
    private readonly input: DesignInput,
    private readonly options: SolveOptions,
    private expectedTasks: number,
  ) {
    this.execute = options.execute ?? executeHere(input.land);
  }

  get hasRoad(): boolean {
    return this.best?.breaches.length === 0;
  }

  /** So many more tasks than were expected at first. */
  expect(tasks: number): void {
    this.expectedTasks += tasks;
  }

  async gather(requests: readonly TaskRequest[]): Promise<TaskResult[]> {
    const results = await this.run(requests);
    for (const { relaxed, road, deadEnd, fault } of results) {
      if (relaxed) this.lines.push(relaxed);
      if (road && (!this.best || isBetter(road, this.best))) this.best = road;
      this.deadEnd = deadEnd ?? this.deadEnd;
      this.fault = fault ?? this.fault;
    }
    this.lines.sort((a, b) => a.cost - b.cost);
    return results;
  }

  /** Executes the tasks side by side, and keeps nothing. */
  run(requests: readonly TaskRequest[]): Promise<TaskResult[]> {
    const { standard, prices, weights } = this.input;
    return Promise.all(
      requests.map(async ({ waypoints: own, ...order }) => {
        const waypoints = own ?? this.input.waypoints;
        const result = await this.execute({ ...order, input: { waypoints, standard, prices, weights } });
        this.show(waypoints === this.input.waypoints ? result.road : undefined);
        return result;
      }),
    );
  }

  private show(road: Road | undefined): void {
    const isNews = road?.breaches.length === 0 && objectiveOf(road) < this.shownObjective;
    if (isNews) this.shownObjective = objectiveOf(road);
    this.done++;
    this.fraction = Math.max(this.fraction, this.done / Math.max(this.expectedTasks, this.done + 0.5));
    this.options.report?.({ fraction: this.fraction, road: isNews ? road : undefined });
  }
}
