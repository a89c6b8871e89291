import type { EstimateBasis } from '../cost';
import type { Traffic } from '../land';
import { appraise, baseOf, bestOf, type Appraised } from './appraise';
import { breakEvenTraffic, chancesOf, reignsOf, variablesOf, type Reign, type Variable } from './sensitivity';
import type { Option } from './whole-life';

export interface Assessed extends Appraised {
  /** Of being the best, from 0 to 1. */
  chance: number;
  /** Vehicles a day above which it beats the base. Absent where it always does, or never. */
  breakEven?: number;
}

/** An appraisal with its sensitivity. Options are known by their index. */
export interface Assessment {
  given: Traffic;
  options: Assessed[];
  base: number;
  best: number;
  /** The traffic comes first. */
  variables: Variable[];
  /** Over the traffic. */
  reigns: Reign[];
}

export function assess(
  options: readonly Option[],
  given: Traffic,
  basis?: EstimateBasis,
  trafficError?: number,
): Assessment {
  const variables = variablesOf(options, given, basis, trafficError);
  const [base, chances] = [baseOf(options), chancesOf(options, given, variables)];
  return {
    given,
    options: appraise(options, given).map((appraised, index) => ({
      ...appraised,
      chance: chances[index],
      breakEven: breakEvenTraffic(options[index], options[base], given),
    })),
    base,
    best: bestOf(options, given),
    variables,
    reigns: reignsOf(options, given, variables[0]),
  };
}
