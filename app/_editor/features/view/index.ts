import { CAMERA_KEYS } from '../../../_viewport';
import type { Feature } from '../../parts/feature';
import { LookControl } from './look/LookControl';
import { CameraBar, CameraButtons } from './navigation/CameraButtons';
import { TRAVEL_KEYS } from './navigation/modes';

import { Navigation } from './navigation/Navigation';
export const VIEW: Feature = {
  Toolbar: CameraButtons,
  Settings: LookControl,
  Bar: CameraBar,
  Instruments: Navigation,
  shortcuts: { 'Flying and driving': TRAVEL_KEYS, 'After Tab to the terrain': CAMERA_KEYS },
};
