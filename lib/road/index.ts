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
export {
  tightestClothoid,
  clothoidLength,
  crownOf,
  desirableBank,
  leastBank,
  longestClothoid,
  runoffRate,
} from './bank';
export { buildRoad, hasAllowedLength, stationsOf } from './build-road';
export { clashesBetween, OWN_STRETCH, type ClearancePoint } from './clearance';
export { conditionsAlong } from './conditions';
export {
  DEFAULT_TOLERANCE,
  endsOf,
  LEG_STRUCTURES,
  MAX_ROAD_LENGTH,
  SHORTEST_ROAD,
  toleranceOf,
  type DesignInput,
  type DesignWaypoint,
  type End,
  type LegRules,
  type LegStructure,
} from './design-input';
export { keptWithin, nearestTo, placeAt, pointsCovering } from './figures/along-line';
export {
  lineFigures,
  roadFigures,
  routeFigures,
  shownCost,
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
  isBetter,
  objectiveOf,
  RULES,
  type Breach,
  roadsOf,
  type Line,
  type Reach,
  type Rule,
  type Turnout,
  type Road,
  type RoutePoint,
  type Station,
  type Structure,
} from './road';
export { radiusBelow, roundLength, roundRadius } from './round-values';
export { measureSection, type Section } from './section/cross-section';
export {
  builtOutline,
  outlineSection,
  type BuiltPoint,
  type SectionOutline,
  type SectionPoint,
} from './section/outline';
export {
  halfOf,
  riseOf,
  SIDE_KEYS,
  SIDES,
  sidesOf,
  swapped,
  type Half,
  type Side,
  type Sides,
} from './section/sides';
export { runoffInArc, superelevationOf, type Superelevation } from './section/superelevation';
export { USUAL_TURNOUT } from './section/turnouts';
export { curveWidening } from './section/widening';
export { EYE_HEIGHT, OBJECT_HEIGHT, SightLines, TUNNEL_VERGE, WAYS, type Way } from './sight/sight-lines';
export {
  basicRulesOf,
  completeStandard,
  crestKFor,
  gradeCompensation,
  hasElementRules,
  hasFurtherRules,
  neighbourLimits,
  relativeGradientOf,
  sideFrictionOf,
  UNDRAINED,
  USUAL_MEAN_LENGTH,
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
export { enclosedLength, stationsWithin, stretchOf, WIDEST_SPACING } from './stations';
export { boreOf, isShallow, PORTAL_LENGTH, SHELL, WALKWAY, type Bore } from './system/bore';
export { beside, lineOfDesign, lineOfTrace, mitresOf, padOf, type BuiltLine } from './system/built-line';
export { linesApart, linesClearOf } from './system/overlap';
export { BED_DEPTH, ShapedGround } from './system/shaped-ground';
export { smoothTrace } from './system/smooth-trace';
export {
  carriagewayOf,
  ditchRuns,
  SLOPE_REACH,
  USUAL_BENCH_WIDTH,
  slopeHeight,
  slopeRun,
  slopeSignAt,
  type SectionTemplate,
  type SlopeSign,
} from './template';
export type { StandardFamily } from './standards/family';
export {
  changeOfSpeed,
  chooseStandard,
  FAMILIES,
  familyOfSaved,
  matchStandard,
  NAMED_STANDARDS,
  nameOfMatch,
  optionsOf,
  standardName,
  startingStandard,
  upgradeOf,
  type SavedStandard,
  type StandardMatch,
} from './standards/named';
export { departureFrom, findingsOf, openFindings, type Departure, type Finding } from './check/departures';
export { carSpeeds, CLIMBING_LOSS, climbingLanes, lorrySpeeds } from './figures/speeds';
export { sightDiagram } from './sight/sight-diagram';
export { typicalSection } from './section/typical-section';
export { edgeLinesOf } from './section/edge-lines';
export { keptAsDrawn } from './alignment/kept-as-drawn';
export {
  CROSSING_KINDS,
  invertOf,
  type Crossing,
  type CrossingKind,
  type Culvert,
  type StreamCrossing,
} from './drainage/crossing';
export { sineBetween, streamsCrossed } from './drainage/crossings';
export {
  crossingDesignsOf,
  DECK_DEPTH,
  type CrossingDesigns,
  type CrossingOption,
  type StreamNeeds,
} from './drainage/designs';
export { drained, streamsOn } from './drainage/drained';
export { isMappedStream, WIDEST_STREAM } from './drainage/find-streams';
export { RATIONAL_LIMIT } from './drainage/runoff';
export { depthAcross } from './section/cross-section';
export { Face, type FaceLayer } from './section/face';
export { cheapestWall } from './section/walls';
export { haulCostOf, withHaul } from './works/haul';
export { unbuiltCrossings, waterWarnings, type WaterWarning } from './drainage/warnings';
export { footprintOf } from './works/footprint';
export { extentsOf, landTakeOf, type LandTake } from './works/land-take';
export { strataOf, strataRunsOf, type StrataRun } from './works/strata-runs';
export { terrainSpread, usualTerrainError } from './works/terrain-error';
export { cuttableReach, joinParts, liesOn, partOf, reachOf, tieInTo, type Joined } from './alignment/parts';
export {
  allows,
  demandAt,
  demandsAlong,
  hasDemands,
  isStructure,
  legInWords,
  passagesOf,
  USUAL_APPROACH,
  type Demand,
} from './legs';
export { weigh } from './weigh';
