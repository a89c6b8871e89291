import { clamp } from '../../geometry/clamp';
import type { Point, Point3 } from '../../geometry/point';
import { drawnHeight } from '../drape';
import { framePoints } from './framing';
import { FARTHEST, MARGIN, NEAREST } from './map-controller';
import type { CameraController, CameraMode, Handover } from './mode';
import { FIELD_OF_VIEW, OBLIQUE, standingBack, STRAIGHT_DOWN, type CameraPose, type Lens } from './pose';
import type { CameraRig } from './rig';

const NORTH_UP = { heading: 0, pitch: STRAIGHT_DOWN };

/**
 * Looks straight down, with north at the top and one scale at every height. That scale goes by how far the eye is
 * above the ground. So the eye rides over the hills, and detail is chosen as for any other view.
 */
class PlanController implements CameraController {
  readonly fieldOfView = FIELD_OF_VIEW.map;
  readonly overviewPitch = STRAIGHT_DOWN;

  constructor(private readonly rig: CameraRig) {}

  get planDistance(): number {
    const { eye } = this.rig.pose;
    return Math.max(NEAREST, eye.z - this.groundAt(eye));
  }

  enter({ subject, distance }: Handover): CameraPose {
    return this.over(subject, distance);
  }

  leave(): Partial<Handover> {
    const pose = standingBack(this.rig.focus, this.rig.focusDistance, { heading: 0, pitch: OBLIQUE });
    return { pose, overlook: pose };
  }

  drag(from: Point, to: Point): void {
    const [held, reached] = [from, to].map((pixel) => this.rig.projection.rayAt(pixel).origin);
    const { x, y } = this.rig.pose.eye;
    this.steerTo({ x: x + held.x - reached.x, y: y + held.y - reached.y }, this.planDistance);
  }

  zoom(at: Point, factor: number): void {
    const { bounds, pose, projection } = this.rig;
    const { planDistance } = this;
    const distance = clamp(factor * planDistance, NEAREST, Math.max(planDistance, FARTHEST * bounds.size));
    const [held, share] = [projection.rayAt(at).origin, distance / planDistance];
    this.steerTo(
      { x: held.x + share * (pose.eye.x - held.x), y: held.y + share * (pose.eye.y - held.y) },
      distance,
    );
  }

  frame(points: readonly Point3[], lens: Lens): CameraPose {
    const { eye } = framePoints(
      points.map(({ x, y }) => ({ x, y, z: 0 })),
      lens,
      NORTH_UP,
    );
    return this.over(eye, eye.z);
  }

  /** A plan's eye may be in an embankment or a house, which changes nothing in the picture. */
  settle(): void {
    this.rig.place();
  }

  private steerTo(wanted: Point, distance: number): void {
    const { bounds, pose } = this.rig;
    const back = bounds.pullBack(wanted, pose.eye, MARGIN * bounds.size);
    this.rig.steer(this.over({ x: wanted.x + back.x, y: wanted.y + back.y }, distance));
  }

  private over({ x, y }: Point, distance: number): CameraPose {
    return { ...NORTH_UP, eye: { x, y, z: this.groundAt({ x, y }) + distance } };
  }

  /** The natural ground, so that a road which is built there does not change the scale. */
  private groundAt({ x, y }: Point): number {
    const { ground, range } = this.rig.bounds;
    return drawnHeight(ground.field, x, y, range.min);
  }
}

export const PLAN: CameraMode = {
  label: 'Plan view',
  help: 'Drag to pan · scroll to zoom',
  isMap: true,
  allowsEditing: true,
  Controller: PlanController,
};
