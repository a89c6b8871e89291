import { inputHash } from '../scenario/input-hash';
import type { RouteResult } from '../scenario/route-result';
import type { Route } from '../scenario/scenario';
import type { ResultStore as ResultShelf } from '../collab/scenario-api';
import type { Team } from './claims';
import { Runner, type Run, type Solve, type SubjectKind } from './kind-runner';

export { isOutdated } from './runner';
export type { SearchProgress } from './solve';

export type RouteRun = Run<RouteResult>;

const ROUTES: SubjectKind<Route, RouteResult> = {
  subjectsIn: ({ routes }) => routes,
  hashOf: (land, _scenario, route) => inputHash(land, route),
  isReady: (_scenario, { waypoints }) => waypoints.length >= 2,
  isResult: (solution) => solution.method !== 'network',
};

export class RouteRunner extends Runner<Route, RouteResult> {
  constructor(
    shelf: ResultShelf,
    solve: Solve<Route, RouteResult>,
    onChange: (runs: Record<string, RouteRun>) => void,
    team?: Team,
  ) {
    super(ROUTES, shelf, solve, onChange, team);
  }
}
