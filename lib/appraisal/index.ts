export { baseOf } from './appraise';
export { assess, type Assessed, type Assessment } from './assess';
export { distinctOptions, longestOf, twinOf, type Distinct } from './kinds';
export { OBJECTIVES, runningWeights, weightsFor, type Objective } from './objectives';
export {
  advantageOf,
  reignsOf,
  swingsOf,
  USUAL_TRAFFIC_ERROR,
  type Reign,
  type Swing,
  type Variable,
} from './sensitivity';
export { COST_PARTS, optionOf, USUAL_TRAFFIC, worksOf, type CostPart, type Option } from './whole-life';
