import { CarFront, Map as MapIcon, Orbit, Plane, type LucideIcon } from 'lucide-react';
import type { ComponentType } from 'react';
import { DRIVE } from '@/lib/landscape/camera/drive';
import { FLY } from '@/lib/landscape/camera/fly';
import type { CameraMode } from '@/lib/landscape/camera/mode';
import { ORBIT } from '@/lib/landscape/camera/orbit';
import { PLAN } from '@/lib/landscape/camera/plan';
import type { ListedShortcut } from '@/lib/shortcuts';
import { DriveBar } from './DriveBar';

/** In the toolbar's order. `Bar` shows under the toolbar while its mode is in use. */
export const CAMERA_MODES: readonly { mode: CameraMode; icon: LucideIcon; Bar?: ComponentType }[] = [
  { mode: ORBIT, icon: Orbit },
  { mode: PLAN, icon: MapIcon },
  { mode: FLY, icon: Plane },
  { mode: DRIVE, icon: CarFront, Bar: DriveBar },
];

export const TRAVEL_KEYS: readonly ListedShortcut[] = [
  ...CAMERA_MODES.flatMap(({ mode }) => mode.keys ?? []),
  { keys: ['Escape'], label: 'Back to the orbit' },
];
