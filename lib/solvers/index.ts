export {
  checkDesignInput,
  DESIGN_SOLVER_VERSION,
  EFFORTS,
  MAX_ALTERNATIVES,
  type DesignEffort,
  type DesignNotFound,
  type DesignProblem,
  type DesignRemedy,
  type DesignResult,
  type Earlier,
} from './design/problem';
export { mendRoad } from './design/mend/mend';
export { findDesignRemedies } from './design/remedies';
export { refineDesign } from './design/refine-design';
export { solveDesign } from './design/solve';
export { executeTask, type DesignTask, type Executor, type TaskResult } from './design/tasks';
export { findHub, HUB_GROUND, isBuildable, type Hub, type Pull } from './hub';
export { designNetwork } from './network/design/design-network';
export {
  NETWORK_SOLVER_VERSION,
  type Branch,
  type Network,
  type NetworkNode,
  type NetworkProblem,
} from './network/problem';
export { traceNetwork } from './network/trace-network';
export type { GroundMask } from './no-route';
export { previewTrace } from './trace/preview';
export {
  TRACE_SOLVER_VERSION,
  type Remedy,
  type TraceFound,
  type TraceNotFound,
  type TraceProblem,
  type TraceResult,
} from './trace/problem';
export { findRemedies } from './trace/remedies';
export {
  ALGORITHMS,
  DEFAULT_SPANS,
  DEFAULT_TRACE,
  NEIGHBOURHOODS,
  type Algorithm,
  type Neighbourhood,
  type SpanSettings,
  type TraceSettings,
} from './trace/settings';
export { solveTrace } from './trace/solve';
export { junctionNumbers, numberedLike } from './network/junction-numbers';
export { fitLine, USUAL_FIT_TOLERANCE, type FitRequest, type FittedLine } from './design/as-built/fit-line';
export { nearBest, WIDEST_MARGIN, type NearBest } from './design/corridor/near-best';
