import { CAMERA_KEYS } from '../../../_viewport';
import type { Feature } from '../../parts/feature';
import { TRAVEL_KEYS } from './camera-modes';
import { CameraBar, CameraButtons } from './CameraButtons';
import { LookControl } from './LookControl';
import { Navigation } from './Navigation';

export const VIEW: Feature = {
  Toolbar: CameraButtons,
  Settings: LookControl,
  Bar: CameraBar,
  Instruments: Navigation,
  shortcuts: { 'Flying and driving': TRAVEL_KEYS, 'After Tab to the terrain': CAMERA_KEYS },
};
