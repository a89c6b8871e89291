import { expose } from 'comlink';
import type { SearchProgress } from '../lib/collab/route-runner';
import type { Land } from '../lib/routing/land';
import type { RoutePoint } from '../lib/routing/route-point';
import { previewTrace } from '../lib/routing/trace/preview';
import type { Remedy, TraceProblem, TraceResult } from '../lib/routing/trace/problem';
import { findRemedies } from '../lib/routing/trace/remedies';
import type { TraceSettings } from '../lib/routing/trace/settings';
import { solveTrace } from '../lib/routing/trace/solve';
import { keepUnchanged } from '../lib/scenario/keep-unchanged';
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
  cancel: cancelJob,
};

export type RouteWorker = typeof api;
expose(api);
