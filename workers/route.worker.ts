import { expose } from 'comlink';
import type { SearchProgress } from '../lib/solve/route-runner';
import { buildRoad, type Alignment, type DesignInput, type Road, type RoutePoint } from '../lib/road';
import {
  executeTask,
  findHub,
  findRemedies,
  previewTrace,
  solveDesign,
  solveNetwork,
  solveTrace,
  traceNetwork,
  type DesignProblem,
  type DesignResult,
  type DesignTask,
  type Executor,
  type Hub,
  type Network,
  type Pull,
  type Remedy,
  type TaskResult,
  type TraceProblem,
  type TraceResult,
  type TraceSettings,
} from '../lib/solvers';
import type { Land } from '../lib/land';
import { keepUnchanged } from '../lib/scenario/keep-unchanged';
import type { NetworkRequest } from '../lib/scenario/network-problem';
import { cancelJob, runJob } from './run-job';

export type TraceRequest = Omit<TraceProblem, 'land'>;

export interface TimedTrace {
  result: TraceResult;
  seconds: number;
}

// Kept between calls: the terrain is too large to send each time, and previews cache by identity.
let land: Land;
let previewSettings: TraceSettings | undefined;

const api = {
  changeLand(change: Partial<Land>): void {
    land = { ...land, ...change };
  },
  trace(request: TraceRequest, report?: (progress: SearchProgress) => void): Promise<TimedTrace> {
    return runJob(solveTrace({ land, ...request }), (progress) =>
      report?.({ fraction: progress.fraction, searched: progress.searched() }),
    );
  },
  async remedies(request: TraceRequest): Promise<Remedy[]> {
    return (await runJob(findRemedies({ land, ...request }))).result;
  },
  preview({ waypoints, settings }: TraceRequest): RoutePoint[] | null {
    previewSettings = keepUnchanged(previewSettings, settings);
    return previewTrace({ land, waypoints, settings: previewSettings });
  },
  async execute(task: DesignTask): Promise<TaskResult> {
    return (await runJob(executeTask(land, task))).result;
  },
  buildRoad(input: Omit<DesignInput, 'land'>, alignment: Alignment): Road {
    return buildRoad({ ...input, land }, alignment);
  },
  /** For a locked line, which needs no search. */
  priceAndCheck(problem: Omit<DesignProblem, 'land'>): Promise<DesignResult> {
    return solveDesign({ ...problem, land });
  },
  /** A designed network is only coordinated here. Its tasks go to `execute`, whose refusal cancels it. */
  async connect(
    request: NetworkRequest,
    previous: Network | undefined,
    execute: Executor,
    report: (progress: SearchProgress) => void,
  ): Promise<Network> {
    const problem = { land, ...request };
    const show = ({ fraction }: SearchProgress): void => report({ fraction });
    if (request.method.trace) return (await runJob(traceNetwork(problem, previous), show)).result;
    return solveNetwork(problem, { previous, execute: (task) => execute(task), report: show });
  },
  hub(pulls: Pull[]): Hub {
    return findHub(land, pulls);
  },
  cancel: cancelJob,
};

export type RouteWorker = typeof api;
expose(api);
