import type { Point, Point3 } from '../../geometry/point';
import { moved, UP } from '../../geometry/vector';
import {
  FirstPersonController,
  type CameraController,
  type CameraMode,
  type Handover,
  type Key,
} from './mode';
import { axesOf, turned, type CameraPose } from './pose';

/** Metres a second at the ground. Higher up, the speed grows with the height. */
const SLOWEST = 15;
const SPEED_BY_HEIGHT = 0.6;
const SHIFT_BOOST = 4;
/** Seconds of flight for a zoom that would halve the distance. */
const FLIGHT_BY_ZOOM = 1.5;
/** In terrain sizes: how far beside and above the terrain a flight may go. */
const MARGIN = 0.5;
const CEILING = 2;
/** Seconds. Short steps cannot jump a ridge, and make a flight the same at any frame rate. */
const LONGEST_STEP = 0.05;

/** For more and for less along each axis. They go by their place on the keyboard, whatever its layout. */
const AXIS_KEYS = [
  { keys: ['W', 'S'], label: 'Fly ahead, back' },
  { keys: ['D', 'A'], label: 'Fly right, left' },
  { keys: ['E', 'Q'], label: 'Fly up, down' },
];
const AXIS_CODES = AXIS_KEYS.map(({ keys }) => keys.map((letter) => `Key${letter}`));

class FlyController extends FirstPersonController implements CameraController {
  private readonly held = new Set<string>();
  private isFast = false;

  get isMoving(): boolean {
    return this.held.size > 0;
  }

  enter({ pose }: Handover): CameraPose {
    return pose;
  }

  step(seconds: number): void {
    const travel = seconds * (this.isFast ? SHIFT_BOOST : 1);
    const [ahead, right, up] = AXIS_CODES.map(
      ([more, less]) => travel * (Number(this.held.has(more)) - Number(this.held.has(less))),
    );
    this.fly(ahead, right, up);
  }

  keyDown({ code, shiftKey = false }: Key): boolean {
    this.isFast = shiftKey;
    if (!AXIS_CODES.flat().includes(code)) return false;
    this.held.add(code);
    this.rig.place();
    return true;
  }

  keyUp(key?: Key): void {
    this.isFast = key?.shiftKey ?? false;
    if (!this.isMoving) return;
    if (key) this.held.delete(key.code);
    else this.held.clear();
    this.rig.place();
  }

  zoom(_: Point, factor: number): void {
    this.fly(-FLIGHT_BY_ZOOM * Math.log2(factor), 0, 0);
  }

  /** At its present height above the ground. */
  goTo(place: Point3): void {
    const { bounds, pose } = this.rig;
    const eye = { ...place, z: place.z + pose.eye.z - bounds.surfaceAt(pose.eye) };
    this.rig.steer(this.rig.constrained({ ...pose, eye }));
  }

  protected look(turn: number, tilt: number): void {
    this.rig.steer(turned(this.rig.pose, turn, tilt));
  }

  /** In seconds of travel. `up` is the world's, whichever way the camera faces. */
  private fly(ahead: number, right: number, up: number): void {
    const { bounds, pose } = this.rig;
    const axes = axesOf(pose);
    const steps = Math.ceil(Math.hypot(ahead, right, up) / LONGEST_STEP);
    const ceiling = Math.max(pose.eye.z, bounds.range.max + CEILING * bounds.size);
    let { eye } = pose;
    for (let step = 0; step < steps; step++) {
      const stride = (SLOWEST + SPEED_BY_HEIGHT * bounds.clearanceAt(eye)) / steps;
      const level = moved(moved(eye, axes.ahead, stride * ahead), axes.right, stride * right);
      const wanted = moved(level, UP, Math.min(stride * up, ceiling - level.z));
      eye = bounds.constrain(moved(wanted, bounds.pullBack(wanted, eye, MARGIN * bounds.size), 1), eye);
    }
    this.rig.steer({ ...pose, eye });
  }
}

export const FLY: CameraMode = {
  label: 'Fly',
  help: 'WASD to fly · Q down, E up · Shift faster · drag to look',
  keys: [...AXIS_KEYS, { keys: ['Shift'], label: 'Fly faster' }],
  isMap: false,
  allowsEditing: true,
  needsKeyboard: true,
  Controller: FlyController,
};
