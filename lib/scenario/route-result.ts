import { DESIGN_SOLVER_VERSION } from '../routing/design/problem';
import type { DesignResult } from '../routing/design/result';
import { NETWORK_SOLVER_VERSION, type Network } from '../routing/network/problem';
import { TRACE_SOLVER_VERSION, type TraceResult } from '../routing/trace/problem';

export type RouteResult = ({ method: 'trace' } & TraceResult) | ({ method: 'design' } & DesignResult);

export type NetworkResult = { method: 'network' } & Network;

/** Whatever is stored under an input hash. */
export type Solution = RouteResult | NetworkResult;

export const SOLVER_VERSIONS: Record<Solution['method'], number> = {
  network: NETWORK_SOLVER_VERSION,
  design: DESIGN_SOLVER_VERSION,
  trace: TRACE_SOLVER_VERSION,
};
