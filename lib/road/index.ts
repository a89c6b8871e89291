export type { Alignment, PlanPoint, ProfileElement, ProfilePoint } from './alignment/alignment';
export {
  curveAt,
  curvesOf,
  elementsOfCurve,
  hairpinAt,
  lengthOfCurve,
  turnAt,
  type Curve,
} from './alignment/curve';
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
} from './alignment/edit-alignment';
export {
  layPlan,
  planAt,
  stationOfCurve,
  tangentAfter,
  tangentsBeside,
  tangentsOf,
  type Plan,
  type Tangent,
} from './alignment/plan';
export { gradeBetween, layProfile, profileAt } from './alignment/profile';
export { buildRoad, hasAllowedLength } from './build-road';
export { clashesBetween, OWN_STRETCH, type ClearancePoint } from './clearance';
export { conditionsAlong } from './conditions';
export { measureSection, outlineSection, type Section, type SectionPoint } from './cross-section';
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
export { closestApproach, keptWithin, nearestTo, placeAt, pointsCovering } from './figures/along-line';
export {
  lineFigures,
  roadFigures,
  routeFigures,
  traceFigures,
  type LineFigures,
} from './figures/line-figures';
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
export { totalFigures, totalWorks, type TotalWorks } from './figures/totals';
export { DEFAULT_STANDARD, PRESETS, type Preset } from './presets';
export {
  objectiveOf,
  RULES,
  type Breach,
  type Line,
  type Reach,
  type Road,
  type RoutePoint,
  type Station,
  type Structure,
} from './road';
export {
  completeStandard,
  CROSSING_HEADROOM,
  gradeLimit,
  hairpinRadiusOf,
  limitsAt,
  SHORTEST_STRUCTURE,
  spiralLengthOf,
  tunnelGradeLimit,
  type SpeedLimit,
  type Standard,
  type WrittenStandard,
} from './standard';
export { stretchOf, WIDEST_SPACING } from './stations';
export { boreOf, isShallow, PORTAL_LENGTH, SHELL, WALKWAY, type Bore } from './system/bore';
export { beside, lineOfDesign, lineOfTrace, mitresOf, padOf, type BuiltLine } from './system/built-line';
export { linesApart, linesClearOf } from './system/overlap';
export { BED_DEPTH, ShapedGround } from './system/shaped-ground';
export { smoothTrace } from './system/smooth-trace';
export {
  SLOPE_REACH,
  slopeHeight,
  slopeRun,
  slopeSignAt,
  type SectionTemplate,
  type SlopeSign,
} from './template';
