import {
  climbingLanes,
  completeStandard,
  findingsOf,
  standardName,
  type Departure,
  type Finding,
  type Reach,
  type Road,
  type SavedStandard,
  type Standard,
  type WrittenStandard,
} from '../road';

/** What a road was checked against, and what was found. */
export interface Audit {
  /** The standard's name, and every value that is in force. */
  standard: string;
  rules: Standard;
  findings: Finding[];
  climbingLanes: (Reach & { towards: 'goal' | 'start' })[];
}

export function auditOf(
  road: Road,
  written: WrittenStandard,
  saved: readonly SavedStandard[] | undefined,
  departures?: readonly Departure[],
): Audit {
  const lanesTowards = (towards: 'goal' | 'start'): Audit['climbingLanes'] =>
    climbingLanes(road.stations, written.designSpeed, towards === 'goal' ? 1 : -1).map((lane) => ({
      ...lane,
      towards,
    }));
  return {
    standard: standardName(written, saved),
    rules: completeStandard(written),
    findings: findingsOf(road, departures),
    climbingLanes: [...lanesTowards('goal'), ...lanesTowards('start')],
  };
}
