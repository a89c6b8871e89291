import { clamp } from '../../geometry/clamp';
import type { Point, Point3 } from '../../geometry/point';
import { distance3, moved, wayBetween } from '../../geometry/vector';
import type { CameraBounds } from './bounds';
import type { Gestures } from './mode';
import { axesOf } from './pose';
import type { CameraRig } from './rig';

/** Metres: a zoom ends this near to the ground. */
export const NEAREST = 12;
/** In terrain sizes: how far a zoom goes out, and how far off the terrain the view may be centred. */
export const FARTHEST = 6;
export const MARGIN = 0.1;
/** Ground farther off than this many times the eye's height is too flat in the picture to take hold of. */
const LONGEST_REACH = 12;

/** The ground in a direction, or a point in the air where that is sky or close to the horizon. */
export function pointSeen(bounds: CameraBounds, eye: Point3, direction: Point3): Point3 {
  const ground = bounds.pick(eye, direction);
  const longest = LONGEST_REACH * Math.max(NEAREST, eye.z - bounds.surfaceAt(eye));
  return ground && distance3(eye, ground) <= longest ? ground : moved(eye, direction, longest);
}

/** Pans and zooms so that the ground stays under the pointer. */
export class MapController implements Gestures {
  private held?: Point3;

  constructor(protected readonly rig: CameraRig) {}

  hold(at: Point): void {
    this.held = this.groundAt(at);
  }

  drag(from: Point, to: Point): void {
    const { pose, projection } = this.rig;
    const drop = Math.max(NEAREST, Math.abs(pose.eye.z - (this.held ??= this.groundAt(from)).z));
    const reach = ({ z }: Point3): number => drop / Math.max(-z, 1 / LONGEST_REACH);
    const [before, after] = [projection.rayAt(from).direction, projection.rayAt(to).direction];
    const { x, y } = moved(moved(pose.eye, before, reach(before)), after, -reach(after));
    this.moveEye({ x, y, z: pose.eye.z });
  }

  zoom(at: Point, factor: number): void {
    const { bounds, pose } = this.rig;
    const held = this.groundAt(at);
    const gap = distance3(held, pose.eye);
    const allowed = clamp(factor, Math.min(1, NEAREST / gap), Math.max(1, (FARTHEST * bounds.size) / gap));
    if (allowed > 1 && pose.eye.z > bounds.range.max + FARTHEST * bounds.size) return;
    this.moveEye(moved(held, wayBetween(held, pose.eye), allowed));
  }

  private groundAt(pixel: Point): Point3 {
    const { bounds, pose, projection } = this.rig;
    return pointSeen(bounds, pose.eye, projection.rayAt(pixel).direction);
  }

  private moveEye(wanted: Point3): void {
    const { bounds, pose } = this.rig;
    const { ahead } = axesOf(pose);
    // A rough middle of the picture, which unlike the true one never jumps from a ridge to the land behind it.
    const middleFrom = (eye: Point3): Point3 =>
      moved(eye, ahead, Math.max(0, eye.z - bounds.surfaceAt(eye)) / Math.max(-ahead.z, 1 / LONGEST_REACH));
    const back = bounds.pullBack(middleFrom(wanted), middleFrom(pose.eye), MARGIN * bounds.size);
    this.rig.steer({ ...pose, eye: bounds.constrain(moved(wanted, back, 1), pose.eye) });
  }
}
