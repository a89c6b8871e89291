import { proxy, type Remote } from 'comlink';
import type { SearchProgress } from './route-runner';
import { clamp } from '../geometry/clamp';
import {
  findDesignRemedies,
  refineDesign,
  solveDesign,
  type DesignProgress,
  type DesignRemedy,
  type DesignResult,
  type Executor,
  type Network,
  type TaskResult,
} from '../solvers';
import type { Alignment, Road, RoutePoint } from '../road';
import type { Land } from '../land';
import { designProblem } from '../scenario/design-problem';
import type { NetworkRequest } from '../scenario/network-problem';
import { previewSettings } from '../scenario/preview-settings';
import type { DesignRouteContent, RouteContent } from '../scenario/records/route';
import type { NetworkResult, RouteResult } from '../scenario/route-result';
import { heightAt } from '../terrain/height-field';
import type { RouteWorker } from '../../workers/route.worker';
import { SolverPool } from '../../app/_workers/solver-pool';

/** All that the page asks of the route workers. A design is coordinated here, and its tasks run there. */
export class RouteSolver {
  /** One core is left to the page, but a long search must not hold up every other. */
  private readonly searchers = new SolverPool(clamp(navigator.hardwareConcurrency - 1, 2, 4));
  /** Its own worker, so that a drag never waits for a search. */
  private readonly sketcher = new SolverPool(1);
  /** A network waits for the searchers, so it must not take up one of them. */
  private readonly connectors = new SolverPool(2);

  run<Result>(
    land: Land,
    job: (worker: Remote<RouteWorker>) => Promise<Result>,
    signal: AbortSignal,
  ): Promise<Result> {
    return this.searchers.run(land, job, signal);
  }

  async solve(
    land: Land,
    route: RouteContent,
    signal: AbortSignal,
    report: (progress: SearchProgress) => void,
  ): Promise<RouteResult> {
    if (route.design) return { method: 'design', ...(await this.design(land, route, signal, report)) };
    const request = { waypoints: route.waypoints, settings: route.trace };
    const { result } = await this.run(land, (worker) => worker.trace(request, proxy(report)), signal);
    return { method: 'trace', ...result };
  }

  async connect(
    land: Land,
    request: NetworkRequest,
    signal: AbortSignal,
    report: (progress: SearchProgress) => void,
    previous?: Network,
  ): Promise<NetworkResult> {
    const execute = proxy(this.executor(land, signal));
    const network = await this.connectors.run(
      land,
      (worker) => worker.connect(request, previous, execute, proxy(report)),
      signal,
    );
    return { ...network, method: 'network' };
  }

  async refine(
    land: Land,
    route: DesignRouteContent,
    alignment: Alignment,
    signal: AbortSignal,
    report: (progress: DesignProgress) => void,
  ): Promise<DesignResult> {
    const { waypoints, standard, prices, ...drawn } = designProblem(land, lockedTo(route, alignment));
    return refineDesign({ land, waypoints, standard, prices }, drawn.alignment ?? alignment, {
      execute: this.executor(land, signal),
      report,
    });
  }

  designRemedies(land: Land, route: DesignRouteContent, signal: AbortSignal): Promise<DesignRemedy[]> {
    return findDesignRemedies(designProblem(land, route), { execute: this.executor(land, signal) });
  }

  buildRoad(land: Land, route: DesignRouteContent, alignment: Alignment): Promise<Road> {
    const { waypoints, standard, prices, ...drawn } = designProblem(land, lockedTo(route, alignment));
    return this.sketcher.run(land, (worker) =>
      worker.buildRoad({ waypoints, standard, prices }, drawn.alignment ?? alignment),
    );
  }

  /** A locked line follows its ends. Any other route is traced coarsely, which may find nothing. */
  async preview(land: Land, route: RouteContent): Promise<RoutePoint[] | null> {
    if (route.waypoints.some(({ x, y }) => Number.isNaN(heightAt(land.field, x, y)))) return null;
    if (route.design?.alignment) return (await this.buildRoad(land, route, route.design.alignment)).stations;
    const request = { waypoints: route.waypoints, settings: previewSettings(route) };
    return this.sketcher.run(land, (worker) => worker.preview(request));
  }

  close(): void {
    this.searchers.close();
    this.sketcher.close();
    this.connectors.close();
  }

  private design(
    land: Land,
    route: DesignRouteContent,
    signal: AbortSignal,
    report: (progress: DesignProgress) => void,
  ): Promise<DesignResult> {
    const problem = designProblem(land, route);
    if (!problem.alignment) return solveDesign(problem, { execute: this.executor(land, signal), report });
    // The worker has the land already, and it is too large to send again.
    const request = { ...problem, land: undefined };
    return this.sketcher.run<DesignResult>(land, (worker) => worker.priceAndCheck(request), signal);
  }

  private executor(land: Land, signal: AbortSignal): Executor {
    return (task) => this.run<TaskResult>(land, (worker) => worker.execute(task), signal);
  }
}

function lockedTo(route: DesignRouteContent, alignment: Alignment): DesignRouteContent {
  return { ...route, design: { ...route.design, alignment } };
}
