export { LookControl } from './look/LookControl';
export { CameraBar, CameraButtons } from './navigation/CameraButtons';
export { TRAVEL_KEYS } from './navigation/modes';
export { Navigation } from './navigation/Navigation';
