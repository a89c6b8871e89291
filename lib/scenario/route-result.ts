import {
  DESIGN_SOLVER_VERSION,
  NETWORK_SOLVER_VERSION,
  TRACE_SOLVER_VERSION,
  type DesignResult,
  type Network,
  type TraceResult,
} from '../solvers';

export type RouteResult =
  ({ method: 'trace' } & TraceResult) | ({ method: 'design'; isMended?: true } & DesignResult);

/** Whether its road came of mending. Where that fails, a route with a road to mend gets a full search too. */
export function isMended(result: Solution | undefined): boolean {
  return result?.method === 'design' && result.isMended === true;
}

export type NetworkResult = { method: 'network' } & Network;

/** Whatever is stored under an input hash. */
export type Solution = RouteResult | NetworkResult;

export const SOLVER_VERSIONS: Record<Solution['method'], number> = {
  network: NETWORK_SOLVER_VERSION,
  design: DESIGN_SOLVER_VERSION,
  trace: TRACE_SOLVER_VERSION,
};
