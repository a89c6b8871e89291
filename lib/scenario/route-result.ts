import { DESIGN_SOLVER_VERSION } from '../routing/design/problem';
import type { DesignResult } from '../routing/design/result';
import { TRACE_SOLVER_VERSION, type TraceResult } from '../routing/trace/problem';
import type { Method } from './records/route';

export type RouteResult = ({ method: 'trace' } & TraceResult) | ({ method: 'design' } & DesignResult);

export const SOLVER_VERSIONS: Record<Method, number> = {
  design: DESIGN_SOLVER_VERSION,
  trace: TRACE_SOLVER_VERSION,
};
