export type { Alignment, PlanPoint, ProfilePoint } from './alignment';
export { buildRoad, isBuildable } from './build-road';
export { measureSection, outlineSection, type SectionPoint } from './cross-section';
export { curveAt, curvesOf, elementsOfCurve, hairpinAt, lengthOfCurve, turnAt, type Curve } from './curve';
export {
  DEFAULT_TOLERANCE,
  endsOf,
  MAX_ROAD_LENGTH,
  SHORTEST_ROAD,
  toleranceOf,
  type DesignInput,
  type DesignWaypoint,
  type End,
} from './design-input';
export {
  hairpinHolding,
  insertPlanPoint,
  insertProfilePoint,
  LEAST_GAP,
  movePlanPoint,
  moveProfilePoint,
  removePlanPoint,
  removeProfilePoint,
  setCurveLength,
  setRadius,
} from './edit-alignment';
export {
  closestApproach,
  keptWithin,
  nearestTo,
  placeAt,
  pointsCovering,
  type Reach,
} from './figures/along-line';
export { roadFigures, traceFigures, type LineFigures } from './figures/line-figures';
export {
  levelRange,
  roadSection,
  traceSection,
  type LongSection,
  type LongSectionPoint,
  type Ramp,
} from './figures/long-section';
export { massHaul, type MassHaul } from './figures/mass-haul';
export { peopleFigures, type PeopleFigures } from './figures/people';
export { routeFigures } from './figures/route-figures';
export { stationOfCurve, tangentsBeside, tangentsOf, type Tangent } from './figures/tangents';
export { clashesBetween, OWN_STRETCH, type Spot } from './near-itself';
export { demolitionPrice, designPreference } from './people';
export { layPlan, planAt, tangentAfter, type Plan } from './plan';
export { DEFAULT_STANDARD, PRESETS, type Preset } from './presets';
export { gradeBetween, layProfile, profileAt } from './profile';
export { meritOf, RULES, type Breach, type ProfileElement, type Road, type Station } from './road';
export type { RoutePoint } from './route-point';
export { barsRoads, surveySites, tollOf } from './site';
export {
  basePrice,
  bridgePrice,
  completeStandard,
  CROSSING_HEADROOM,
  gradeLimit,
  hairpinRadiusOf,
  limitsAt,
  SHORTEST_STRUCTURE,
  SLOPE_REACH,
  spiralLengthOf,
  tunnelGradeLimit,
  type SpeedLimit,
  type Standard,
  type WrittenStandard,
} from './standard';
export { stretchOf, WIDEST_SPACING } from './stations';
export { beside, lineOfDesign, lineOfTrace, mitresOf, type BuiltLine } from './system/built-line';
export { linesApart } from './system/overlap';
export { padOf } from './system/pad';
export { BED_DEPTH, ShapedGround } from './system/shaped-ground';
export { smoothTrace } from './system/smooth-trace';
