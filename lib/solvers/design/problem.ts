import type { Alignment, DesignInput } from '../../road';

/** Goes up whenever the same inputs may give another road. Stored results record it. */
export const DESIGN_SOLVER_VERSION = 2;

export const EFFORTS = ['draft', 'standard', 'thorough'] as const;
export type DesignEffort = (typeof EFFORTS)[number];

export const MAX_ALTERNATIVES = 5;

export interface DesignProblem extends DesignInput {
  effort: DesignEffort;
  alternatives: number;
  /** A line that a planner has locked. It is priced and checked, and nothing is searched. */
  alignment?: Alignment;
}
