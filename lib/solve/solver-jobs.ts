// The solvers as jobs. This module runs in workers, and others import only its types.
import type { Job, JobContext } from '../jobs/job';
import type { Land } from '../land';
import { buildRoad, type Alignment, type DesignInput, type Road, type RoutePoint } from '../road';
import { keepUnchanged } from '../scenario/keep-unchanged';
import {
  designNetwork,
  executeTask,
  findHub,
  findRemedies,
  fitLine,
  mendRoad,
  nearBest,
  previewTrace,
  solveDesign,
  solveTrace,
  traceNetwork,
  type DesignProblem,
  type DesignResult,
  type DesignTask,
  type Earlier,
  type Executor,
  type FitRequest,
  type FittedLine,
  type Hub,
  type NearBest,
  type Network,
  type NetworkProblem,
  type Pull,
  type Remedy,
  type TaskResult,
  type TraceProblem,
  type TraceSettings,
} from '../solvers';
import { hydrologyOf, type Hydrology } from '../terrain/water/hydrology';
import type { SearchProgress, TimedTrace } from './solve';

export async function trace(problem: TraceProblem, context: JobContext<SearchProgress>): Promise<TimedTrace> {
  const started = performance.now();
  const result = await context.runSliced(solveTrace(problem), (step) => ({
    fraction: step.fraction,
    searched: step.searched(),
  }));
  return { result, seconds: (performance.now() - started) / 1000 };
}

export function remedies(problem: TraceProblem, context: JobContext<void>): Promise<Remedy[]> {
  return context.runSliced(findRemedies(problem), () => undefined);
}

export function designTask({ land, task }: { land: Land; task: DesignTask }): Job<void, TaskResult> {
  return executeTask(land, task);
}

/** A designed network is only coordinated here. Its tasks go to `execute`, whose refusal cancels it. */
export function network(
  { previous, execute, ...problem }: NetworkProblem & { previous?: Network; execute: Executor },
  context: JobContext<SearchProgress>,
): Promise<Network> {
  if (problem.method.trace) return context.runSliced(traceNetwork(problem, previous), (step) => step);
  return designNetwork(problem, { previous, execute, report: (progress) => context.report(progress) });
}

export function hydrology({ land }: { land: Pick<Land, 'field'> }): Job<number, Hydrology> {
  return hydrologyOf(land.field);
}

export function hub({ land, pulls }: { land: Land; pulls: Pull[] }): Hub {
  return findHub(land, pulls);
}

/** The same object for as long as it is equal, since a preview keeps its lattice by identity. */
let previewSettings: TraceSettings | undefined;

export function coarseTrace(problem: TraceProblem): RoutePoint[] | null {
  previewSettings = keepUnchanged(previewSettings, problem.settings);
  return previewTrace({ ...problem, settings: previewSettings });
}

export function road({ alignment, ...input }: DesignInput & { alignment: Alignment }): Road {
  return buildRoad(input, alignment);
}

export function mend({
  earlier,
  isQuick,
  ...input
}: DesignInput & { earlier: Earlier; isQuick?: boolean }): Job<void, Road | undefined> {
  return mendRoad(input, earlier, isQuick);
}

/** Prices and checks a locked line, which needs no search. */
export function lockedDesign(problem: DesignProblem): Promise<DesignResult> {
  return solveDesign(problem);
}

export function fit({
  land,
  ...request
}: FitRequest & { land: Pick<Land, 'field'> }): Job<number, FittedLine> {
  return fitLine(land.field, request);
}

export function corridorMap(input: DesignInput): Job<void, NearBest | undefined> {
  return nearBest(input);
}
