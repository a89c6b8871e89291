import { CarFront, Map as MapIcon, Orbit, Plane, type LucideIcon } from 'lucide-react';
import type { CameraMode } from '../../../../_viewport/camera/mode';

export const MODES: Record<CameraMode, { icon: LucideIcon; label: string; help: string }> = {
  orbit: { icon: Orbit, label: 'Orbit', help: 'Drag to pan · right-drag to turn · scroll to zoom' },
  plan: { icon: MapIcon, label: 'Plan view', help: 'Drag to pan · scroll to zoom' },
  fly: { icon: Plane, label: 'Fly', help: 'WASD to fly · Q down, E up · Shift faster · drag to look' },
  drive: {
    icon: CarFront,
    label: 'Drive the road',
    help: 'Drag to look · point at the long section to jump',
  },
};
