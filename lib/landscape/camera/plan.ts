import { MapController } from './map-controller';
import type { CameraController, CameraMode, Handover } from './mode';
import { OBLIQUE, standingBack, STRAIGHT_DOWN, type CameraPose } from './pose';

/** Looks straight down, with north at the top. */
class PlanController extends MapController implements CameraController {
  readonly overviewPitch = STRAIGHT_DOWN;

  enter({ subject, distance }: Handover): CameraPose {
    return standingBack(subject, distance, { heading: 0, pitch: STRAIGHT_DOWN });
  }

  leave(): Partial<Handover> {
    const pose = standingBack(this.rig.focus, this.rig.focusDistance, { heading: 0, pitch: OBLIQUE });
    return { pose, overlook: pose };
  }
}

export const PLAN: CameraMode = {
  label: 'Plan view',
  help: 'Drag to pan · scroll to zoom',
  isMap: true,
  allowsEditing: true,
  Controller: PlanController,
};
