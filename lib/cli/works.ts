import type { Estimate } from '../cost';
import { roadsOf, landTakeOf, waterWarnings, type LandTake, type Line, type WaterWarning } from '../road';
import { estimateFor } from '../scenario/book-prices';
import { leastCatchmentOf } from '../scenario/records/drainage';
import type { MethodSettings } from '../scenario/records/route';
import type { ScenarioContent } from '../scenario/scenario';
import type { SolvedScenario } from '../solve/solve-scenario';

/** What is worked out afresh from a route's line, or a network's branches. A trace has only warnings. */
export interface WorksReport {
  estimate?: Estimate;
  landTake?: LandTake[];
  /** Absent where there are none. */
  warnings?: Pick<WaterWarning, 'kind' | 'message'>[];
}

export function worksReport(
  scenario: ScenarioContent,
  { land, hydrology }: SolvedScenario,
  { design }: MethodSettings,
  lines: readonly Line[],
): WorksReport {
  const roads = roadsOf(lines);
  const warnings = waterWarnings(land, hydrology, lines, leastCatchmentOf(scenario));
  return {
    estimate: design && estimateFor(scenario, land.field, design, roads),
    landTake: design && landTakeOf(land.field, design.standard, roads, scenario),
    warnings: warnings.length > 0 ? warnings.map(({ kind, message }) => ({ kind, message })) : undefined,
  };
}
