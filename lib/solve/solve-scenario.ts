import type { Distinct } from '../appraisal';
import { toStoredResult, type StoredResult } from '../formats/stored/result';
import { blaming, InputError } from '../input-error';
import type { JobOptions } from '../jobs/job';
import type { Land } from '../land';
import { inputHash, landHash, networkHash } from '../scenario/input-hash';
import { landOf } from '../scenario/land';
import { hasSomethingToConnect, traceProblem } from '../scenario/problems';
import type { NetworkContent } from '../scenario/records/network';
import type { DesignRouteContent, RouteContent } from '../scenario/records/route';
import {
  SOLVER_VERSIONS,
  type NetworkResult,
  type RouteResult,
  type Solution,
} from '../scenario/route-result';
import type { ScenarioContent } from '../scenario/scenario';
import { solveHash, studySolves, type StudySolve } from '../scenario/study';
import type { DesignRemedy, Remedy } from '../solvers';
import type { HeightField } from '../terrain/height-field';
import type { Hydrology } from '../terrain/water/hydrology';
import {
  connectSites,
  designRemedies,
  hydrologyFor,
  solveRoute,
  type SolveOptions,
  type SolverJobs,
} from './solve';
import { optionsFound, runStudy, type StudyOptions } from './study';

export interface SolvedRoute {
  route: RouteContent;
  result: RouteResult;
  /** Of the search alone. */
  seconds: number;
  /** Changes that would give a road, where there is none. */
  remedies: (Remedy | DesignRemedy)[];
}

export interface SolvedNetwork {
  network: NetworkContent;
  result: NetworkResult;
  seconds: number;
}

/** Both lists are in the scenario's order. */
export interface SolvedScenario {
  land: Land;
  hydrology: Hydrology;
  routes: SolvedRoute[];
  networks: SolvedNetwork[];
  /** Where one route was explored. */
  study?: SolvedStudy;
}

export interface SolvedStudy {
  route: DesignRouteContent;
  solves: (StudySolve & { result: RouteResult })[];
  options: Distinct[];
  seconds: number;
}

export interface ScenarioProgress {
  /** Of the route or network under way. */
  name: string;
  /** Absent as its search begins. */
  fraction?: number;
}

/** Solves every route and network in turn. An InputError names the one that it is about. */
export async function solveScenario(
  jobs: SolverJobs,
  scenario: ScenarioContent,
  field: HeightField,
  { signal, onProgress }: JobOptions<ScenarioProgress> = {},
): Promise<SolvedScenario> {
  const land = landOf(scenario, field);
  const solved: Omit<SolvedScenario, 'hydrology'> = { land, routes: [], networks: [] };
  // Before the searches, so that it counts in no road's time.
  if (land.drainage) await hydrologyFor(jobs, field);
  const begin = (name: string): SolveOptions => {
    onProgress?.({ name });
    return { signal, onProgress: ({ fraction }) => onProgress?.({ name, fraction }) };
  };
  const { networks = [] } = scenario;
  // A new scenario comes with a blank route, which someone who plans a network never fills in.
  const routes = scenario.routes.filter(({ waypoints }) => networks.length === 0 || waypoints.length > 0);
  for (const route of routes)
    await blaming(`Route "${route.name}":`, async () => {
      const { result, seconds } = await timed(() => solveRoute(jobs, land, route, begin(route.name)));
      const remedies = result.status === 'ok' ? [] : await remediesFor(jobs, land, route, signal);
      solved.routes.push({ route, result, seconds, remedies });
    });
  for (const network of networks)
    await blaming(`Network "${network.name}":`, async () => {
      const options = begin(network.name);
      if (!hasSomethingToConnect(scenario, network)) throw new InputError('It needs at least two sites.');
      const { result, seconds } = await timed(() => connectSites(jobs, land, scenario, network, options));
      solved.networks.push({ network, result, seconds });
    });
  return { ...solved, hydrology: await hydrologyFor(jobs, field) };
}

/** Every solve of a route's study. They come back in the study's own order. */
export async function solveStudy(
  jobs: SolverJobs,
  land: Land,
  route: DesignRouteContent,
  options: StudyOptions,
): Promise<SolvedStudy> {
  // No terrain is stored yet, so these hashes only tell the solves apart.
  const planned = studySolves('', route);
  const found = new Map<StudySolve, RouteResult>();
  const { seconds } = await timed(() =>
    runStudy(jobs, land, planned, {
      ...options,
      onResult(solve, result) {
        found.set(solve, result);
        options.onResult(solve, result);
      },
    }),
  );
  const solves = planned.map((solve) => ({ ...solve, result: found.get(solve) as RouteResult }));
  return {
    route,
    solves,
    options: optionsFound(
      route,
      solves.map(({ result }) => result),
    ),
    seconds,
  };
}

/** By the input hashes under which an editor looks for them. */
export function storedResults(
  scenario: ScenarioContent & { terrainId: string },
  { routes, networks, study }: SolvedScenario,
): Record<string, StoredResult> {
  const land = landHash(scenario);
  return Object.fromEntries([
    ...routes.map(({ route, result }) => [inputHash(land, route), asStored(result)] as const),
    ...(study?.solves ?? []).map((solve) => [solveHash(land, solve), asStored(solve.result)] as const),
    ...networks.map(
      ({ network, result }) => [networkHash(land, scenario, network), asStored(result)] as const,
    ),
  ]);
}

/** A result that this release's solver has just found. */
export function asStored(result: Solution): StoredResult {
  return toStoredResult(result, SOLVER_VERSIONS[result.method]);
}

async function remediesFor(
  jobs: SolverJobs,
  land: Land,
  route: RouteContent,
  signal?: AbortSignal,
): Promise<SolvedRoute['remedies']> {
  if (!route.design) return jobs.search.remedies(traceProblem(land, route), { signal });
  return route.design.alignment ? [] : designRemedies(jobs, land, route, { signal });
}

async function timed<Result>(work: () => Promise<Result>): Promise<{ result: Result; seconds: number }> {
  const started = performance.now();
  return { result: await work(), seconds: (performance.now() - started) / 1000 };
}
