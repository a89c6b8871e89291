import { expose } from 'comlink';
import type { SearchProgress } from '../lib/collab/route-runner';
import type { Brief, DesignProblem } from '../lib/routing/design/problem';
import type { DesignResult } from '../lib/routing/design/result';
import type { Alignment } from '../lib/routing/design/road/alignment';
import { buildRoad } from '../lib/routing/design/road/build-road';
import type { Road } from '../lib/routing/design/road/road';
import { solveDesign } from '../lib/routing/design/solve';
import { performTask, type DesignTask, type Performer, type TaskResult } from '../lib/routing/design/tasks';
import { findHub, type Hub } from '../lib/routing/hub';
import type { Land } from '../lib/routing/land';
import type { Network } from '../lib/routing/network/problem';
import { solveNetwork, traceNetwork } from '../lib/routing/network/solve';
import type { RoutePoint } from '../lib/routing/route-point';
import { previewTrace } from '../lib/routing/trace/preview';
import type { Remedy, TraceProblem, TraceResult } from '../lib/routing/trace/problem';
import { findRemedies } from '../lib/routing/trace/remedies';
import type { TraceSettings } from '../lib/routing/trace/settings';
import { solveTrace } from '../lib/routing/trace/solve';
import type { Pull } from '../lib/routing/weber-point';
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
  async perform(task: DesignTask): Promise<TaskResult> {
    return (await runJob(performTask(land, task))).result;
  },
  buildRoad(brief: Omit<Brief, 'land'>, alignment: Alignment): Road {
    return buildRoad({ ...brief, land }, alignment);
  },
  /** For a locked line, which needs no search. */
  priceAndCheck(problem: Omit<DesignProblem, 'land'>): Promise<DesignResult> {
    return solveDesign({ ...problem, land });
  },
  /** A designed network is only coordinated here. Its tasks go to `perform`, whose refusal cancels it. */
  async connect(
    request: NetworkRequest,
    previous: Network | undefined,
    perform: Performer,
    report: (progress: SearchProgress) => void,
  ): Promise<Network> {
    const problem = { land, ...request };
    const show = ({ fraction }: SearchProgress): void => report({ fraction });
    if (request.method.trace) return (await runJob(traceNetwork(problem, previous), show)).result;
    return solveNetwork(problem, { previous, perform: (task) => perform(task), report: show });
  },
  hub(pulls: Pull[]): Hub {
    return findHub(land, pulls);
  },
  cancel: cancelJob,
};

export type RouteWorker = typeof api;
expose(api);
