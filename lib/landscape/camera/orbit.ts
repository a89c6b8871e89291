import { clamp } from '../../geometry/clamp';
import type { Point, Point3 } from '../../geometry/point';
import { distance3 } from '../../geometry/vector';
import { MapController } from './map-controller';
import type { CameraController, CameraMode, Handover } from './mode';
import { standingBack, STRAIGHT_DOWN, type CameraPose } from './pose';

/** Radians for each pixel of a drag. */
const ORBIT_RATE = 0.008;
/** An orbit looks down by at least this, radians. */
const FLATTEST = (-5 * Math.PI) / 180;
/** Radians by which an orbit steepens until it is clear of the ground. */
const CLIMB_STEP = 0.005;

class OrbitController extends MapController implements CameraController {
  private pivot?: Point3;

  enter({ overlook }: Handover): CameraPose {
    return overlook;
  }

  override hold(at: Point): void {
    super.hold(at);
    this.pivot = this.rig.focus;
  }

  swing({ x, y }: Point): void {
    this.orbit((this.pivot ??= this.rig.focus), x * ORBIT_RATE, -y * ORBIT_RATE);
  }

  twist(angle: number): void {
    this.orbit(this.rig.focus, -angle, 0);
  }

  faceNorth(): void {
    this.twist(this.rig.pose.heading);
  }

  /** Goes round `pivot` by these radians, and climbs over what is in the way. */
  private orbit(pivot: Point3, turn: number, tilt: number): void {
    const { bounds, pose } = this.rig;
    const [heading, radius] = [pose.heading + turn, distance3(pivot, pose.eye)];
    const wanted = clamp(pose.pitch + tilt, STRAIGHT_DOWN, Math.max(FLATTEST, pose.pitch));
    for (let pitch = wanted; pitch >= STRAIGHT_DOWN; pitch -= CLIMB_STEP) {
      const next = standingBack(pivot, radius, { heading, pitch });
      if (bounds.constrain(next.eye) === next.eye) return this.rig.steer(next);
    }
  }
}

export const ORBIT: CameraMode = {
  label: 'Orbit',
  help: 'Drag to pan · right-drag to turn · scroll to zoom',
  isMap: true,
  allowsEditing: true,
  Controller: OrbitController,
};
