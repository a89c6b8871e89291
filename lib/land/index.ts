export {
  barsRoads,
  STRETCH_KINDS,
  tollOf,
  ZONE_RULES,
  type Footprint,
  type Home,
  type Land,
  type Position,
  type StretchKind,
  type Town,
  type Zone,
  type ZoneGeometry,
  type ZoneRule,
} from './land';
export { BuildingIndex, buildingIndexOf } from './people/building-index';
export { densityOf, populationMapOf, type PopulationMap } from './people/population-map';
export {
  Preference,
  preferenceOf,
  TRACE_CLEARANCE,
  USUAL_DEMOLITION,
  type PeopleRules,
} from './people/preference';
export { checkWaypoints, waypointFault, waypointName } from './waypoints';
export { shapesOf, ZoneIndex, zoneIndexOf, type OpenKind } from './zone-index';
export { areaAt, areaEdgesNear, isNearAreaEdge, strataAt } from './area-index';
export {
  layerAt,
  PIT_KINDS,
  wasteOf,
  yieldOf,
  type Area,
  type AreaGeometry,
  type GeologyArea,
  type Layer,
  type Material,
  type Parcel,
  type Pit,
  type PitKind,
  type Strata,
} from './ground';
export {
  streamIndexOf,
  type Drainage,
  type MappedStream,
  type StreamHit,
  type StreamIndex,
  type Streams,
} from './streams';
export { linesOfCorridor, overstepOf, pointsAt, type Corridor, type Overstep } from './corridor';
export { overlapAt, REGRADING, type ExistingRoad, type Overlap } from './existing-roads';
export type { Traffic } from './traffic';
