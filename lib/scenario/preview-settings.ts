import { CostModel } from '../cost';
import { completeStandard, tunnelGradeLimit } from '../road';
import { DEFAULT_SPANS, DEFAULT_TRACE, type TraceSettings } from '../solvers';
import type { MethodSettings } from './records/route';

/** The trace that follows a drag. For a design it has the same grade limits, and structures about as dear. */
export function previewSettings({ design, trace }: MethodSettings): TraceSettings {
  if (!design) return trace;
  const standard = completeStandard(design.standard);
  const { maxGrade } = standard;
  const costs = new CostModel({ standard, prices: design.prices });
  const inMetresOfRoad = (price: number): number => 1 + price / Math.max(1, costs.base);
  return {
    ...DEFAULT_TRACE,
    maxGrade,
    peopleWeight: design.prices.peopleWeight,
    demolition: inMetresOfRoad(costs.buildings) - 1,
    // A whole hairpin fits in one of a preview's cells.
    maxTurn: 170,
    tunnels: {
      ...DEFAULT_SPANS.tunnels,
      maxGrade: tunnelGradeLimit(standard),
      lengthWeight: inMetresOfRoad(costs.typical('tunnel')),
    },
    bridges: {
      ...DEFAULT_SPANS.bridges,
      maxGrade,
      lengthWeight: inMetresOfRoad(costs.typical('bridge')),
    },
  };
}
