// The one driver of the solvers. A design is coordinated on the caller's thread, and all else runs as jobs.
import type { JobCall, JobOptions } from '../jobs/job';
import type { Land } from '../land';
import { drained, type Alignment, type DesignInput, type Reach, type Road, type RoutePoint } from '../road';
import {
  designProblem,
  networkRequest,
  previewSettings,
  traceProblem,
  weightsOf,
} from '../scenario/problems';
import type { NetworkContent } from '../scenario/records/network';
import { earlierOf, type DesignRouteContent, type RouteContent } from '../scenario/records/route';
import type { NetworkResult, RouteResult } from '../scenario/route-result';
import type { ScenarioContent } from '../scenario/scenario';
import {
  checkDesignInput,
  findDesignRemedies,
  numberedLike,
  refineDesign,
  solveDesign,
  type DesignRemedy,
  type DesignResult,
  type Executor,
  type GroundMask,
  type NearBest,
  type Network,
  type TraceResult,
} from '../solvers';
import { heightAt, type HeightField } from '../terrain/height-field';
import type { Hydrology } from '../terrain/water/hydrology';
import type * as solverJobs from './solver-jobs';

type Calls<Name extends keyof typeof solverJobs> = { [Each in Name]: JobCall<(typeof solverJobs)[Each]> };

/** The jobs that solving takes. */
export interface SolverJobs {
  search: Calls<'trace' | 'remedies' | 'designTask' | 'network' | 'hydrology' | 'corridorMap'>;
  preview: Calls<'coarseTrace' | 'road' | 'lockedDesign' | 'mend'>;
}

export interface SearchProgress {
  fraction: number;
  /** Of a trace. */
  searched?: GroundMask;
  /** Of a design: the cheapest valid road so far. In a run it stays until a cheaper one is reported. */
  road?: Road;
}

export interface TimedTrace {
  result: TraceResult;
  seconds: number;
}

export type SolveOptions = JobOptions<SearchProgress>;

const hydrologies = new WeakMap<HeightField, Promise<Hydrology>>();

/** It is found once for each terrain, by one worker, and nobody's cancelling stops that. */
export function hydrologyFor(jobs: SolverJobs, field: HeightField): Promise<Hydrology> {
  const found = hydrologies.get(field) ?? jobs.search.hydrology({ land: { field } });
  hydrologies.set(field, found);
  found.catch(() => hydrologies.delete(field));
  return found;
}

/** The land with its streams, if it has a design storm. */
async function designLand(jobs: SolverJobs, land: Land): Promise<Land> {
  return land.drainage ? drained(land, await hydrologyFor(jobs, land.field)) : land;
}

export async function solveRoute(
  jobs: SolverJobs,
  land: Land,
  route: RouteContent,
  options: SolveOptions = {},
): Promise<RouteResult> {
  if (!route.design) {
    const { result } = await jobs.search.trace(traceProblem(land, route), options);
    return { method: 'trace', ...result };
  }
  const problem = designProblem(await designLand(jobs, land), route);
  const earlier = earlierOf(route);
  const road = earlier && (await jobs.preview.mend({ ...problem, earlier }, { signal: options.signal }));
  if (road) return { method: 'design', status: 'ok', road, alternatives: [], isMended: true };
  const result = problem.alignment
    ? await jobs.preview.lockedDesign(problem, options)
    : await solveDesign(problem, designOptions(jobs, problem.land, options));
  return { method: 'design', ...result };
}

/** Solves a network. It keeps the branches of `previous` that the edits since have not touched. */
export async function connectSites(
  jobs: SolverJobs,
  land: Land,
  scenario: ScenarioContent,
  network: NetworkContent,
  { previous, ...options }: SolveOptions & { previous?: Network } = {},
): Promise<NetworkResult> {
  const crossed = network.design ? await designLand(jobs, land) : land;
  const { execute } = designOptions(jobs, crossed, options);
  const problem = { land: crossed, ...networkRequest(scenario, network), previous, execute };
  const found = await jobs.search.network(problem, options);
  return { ...(previous ? numberedLike(found, previous) : found), method: 'network' };
}

/** Optimises near a line as it is drawn, or near just one reach of it. */
export async function refineRoute(
  jobs: SolverJobs,
  land: Land,
  route: DesignRouteContent,
  line: Alignment,
  { reach, ...options }: SolveOptions & { reach?: Reach } = {},
): Promise<DesignResult> {
  const { alignment, ...drawn } = drawnInput(await designLand(jobs, land), route, line);
  const input = { ...drawn, weights: weightsOf(land, route.design) };
  return refineDesign(input, alignment, { ...designOptions(jobs, input.land, options), reach });
}

/** Where a road that is nearly as good as the best could run. A locked line counts for nothing here. */
export async function mapCorridor(
  jobs: SolverJobs,
  land: Land,
  route: DesignRouteContent,
  { signal }: SolveOptions = {},
): Promise<NearBest | undefined> {
  const free = { ...route, design: { ...route.design, alignment: undefined } };
  const problem = designProblem(await designLand(jobs, land), free);
  checkDesignInput(problem);
  return jobs.search.corridorMap(problem, { signal });
}

/** The changes that would give a road to a design that has none. */
export async function designRemedies(
  jobs: SolverJobs,
  land: Land,
  route: DesignRouteContent,
  { signal }: SolveOptions = {},
): Promise<DesignRemedy[]> {
  const problem = designProblem(await designLand(jobs, land), route);
  return findDesignRemedies(problem, designOptions(jobs, problem.land, { signal }));
}

/** Prices and checks a line that is being dragged. */
export async function previewRoad(
  jobs: SolverJobs,
  land: Land,
  route: DesignRouteContent,
  line: Alignment,
): Promise<Road> {
  return jobs.preview.road(drawnInput(await designLand(jobs, land), route, line));
}

/** What follows a drag. It has a road where that could be mended quickly. */
export interface Preview {
  points: RoutePoint[];
  road?: Road;
}

/** A locked line follows its ends, and a road is mended. Any other route is traced coarsely, which may find nothing. */
export async function previewRoute(
  jobs: SolverJobs,
  land: Land,
  route: RouteContent,
): Promise<Preview | null> {
  const { waypoints, design } = route;
  if (waypoints.some(({ x, y }) => Number.isNaN(heightAt(land.field, x, y)))) return null;
  if (design?.alignment) return { points: (await previewRoad(jobs, land, route, design.alignment)).stations };
  const earlier = earlierOf(route);
  if (design && earlier) {
    const problem = designProblem(await designLand(jobs, land), route);
    const road = await jobs.preview.mend({ ...problem, earlier, isQuick: true });
    if (road) return { points: road.stations, road };
  }
  const points = await jobs.preview.coarseTrace({ land, waypoints, settings: previewSettings(route) });
  return points && { points };
}

function designOptions(
  jobs: SolverJobs,
  land: Land,
  options: SolveOptions,
): { execute: Executor; report(progress: SearchProgress): void } {
  return {
    execute: (task) => jobs.search.designTask({ land, task }, { signal: options.signal }),
    report: (progress) => options.onProgress?.(progress),
  };
}

/** The line with its ends at the route's waypoints, and the route's rules. */
function drawnInput(
  land: Land,
  route: DesignRouteContent,
  line: Alignment,
): DesignInput & { alignment: Alignment } {
  const locked = { ...route, design: { ...route.design, alignment: line } };
  const { land: seen, waypoints, standard, prices, alignment = line } = designProblem(land, locked);
  return { land: seen, waypoints, standard, prices, alignment };
}
