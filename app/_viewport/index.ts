// All that the viewport offers to the rest of the app.
export type { NamedPlace } from '@/lib/landscape/labels';
export { CAMERA_KEYS } from './cameras/KeyboardSteering';
export * from './core/colours';
export type { LayerName } from './core/layers';
export { OVERLAY_LABELS, QUALITY_LABELS, ROAD_COLOUR_LABELS, useLook, type Look } from './core/look';
export { drapedPhoto, useScenery, type DrapedPhoto } from './core/scenery';
export { cameraMode, useCameraMode, useRigValue, useView } from './core/view';
export { Compass, FrameRate, Readout, ScaleBar } from './instruments/Gauges';
export { Minimap } from './instruments/Minimap';
export { LabelLayer } from './layers/labels/LabelLayer';
export { LandscapeLayers } from './layers/LandscapeLayers';
export { BreachLayer, RouteLayer, TangentLayer, type RouteLook } from './layers/lines/RouteLayer';
export { Strokes } from './layers/lines/Strokes';
export { ZoneLayer } from './layers/lines/ZoneLayer';
export type { Turbine } from './layers/turbines/turbine-model';
export { TurbineLayer } from './layers/turbines/TurbineLayer';
export { Marker, Pin, useGroundAnchor, type PinDrag } from './pins/Pin';
export { Viewport, type Pointing } from './Viewport';
