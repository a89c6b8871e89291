import type { Point, Point3 } from '../../geometry/point';
import { FIELD_OF_VIEW, type CameraPose, type Lens } from './pose';
import type { CameraRig } from './rig';

/** All that differs about a way of moving the camera. Other code asks for these traits, never for a mode by name. */
export interface CameraMode {
  label: string;
  /** One line, shown while it is in use. */
  help: string;
  /** Those that its controller takes, for the list of shortcuts. */
  keys?: readonly { keys: readonly string[]; label: string }[];
  /** It has a scale, and can show any place. Escape leaves a mode that is no map. */
  isMap: boolean;
  /** Whether the tools work, and pins, the lines of routes and labels show. */
  allowsEditing: boolean;
  /** It needs the chosen road, which must be the first line of the bounds' ground. */
  followsRoad?: boolean;
  needsKeyboard?: boolean;
  Controller: new (rig: CameraRig) => CameraController;
}

/** What a mouse and fingers ask of a camera, in pixels from the picture's corner. A mode takes those that it has. */
export interface Gestures {
  /** A drag or a gesture of two fingers begins. */
  hold?(at: Point): void;
  drag?(from: Point, to: Point): void;
  /** A drag with the right button. */
  swing?(by: Point): void;
  /** Radians clockwise. */
  twist?(angle: number): void;
  /** Below 1 is nearer. */
  zoom?(at: Point, factor: number): void;
}

/** Moves the rig for as long as its mode is in use. */
export interface CameraController extends Gestures {
  /** Degrees. Without it, the field widens as the eye nears the ground. */
  readonly fieldOfView?: number;
  /** Makes the picture orthographic, at the scale of a thing that is so many metres off. */
  readonly planDistance?: number;
  /** From which a map shows the whole terrain, if not `OBLIQUE`. */
  readonly overviewPitch?: number;
  /** While it is, `step` is called for each frame, and frames follow each other. */
  readonly isMoving?: boolean;
  /** Returns the first pose. */
  enter(from: Handover): CameraPose;
  /** Returns what it leaves to the next mode, where that is not the present pose and what is in the middle of it. */
  leave?(): Partial<Handover>;
  step?(seconds: number): void;
  /** Returns whether it has taken the key. */
  keyDown?(key: Key): boolean;
  /** With no key, all are let go. */
  keyUp?(key?: Key): void;
  faceNorth?(): void;
  /** In place of looking at `place` from above. */
  goTo?(place: Point3): void;
  /** In place of the usual pose that shows all of `points`. */
  frame?(points: readonly Point3[], lens: Lens): CameraPose;
  /** The ground has changed. In place of lifting the eye out of it. */
  settle?(): void;
}

/** What one mode leaves to the next. */
export interface Handover {
  /** For a mode that goes on from where the camera is. */
  pose: CameraPose;
  /** For a mode that looks down on a place. */
  overlook: CameraPose;
  /** That place, and the metres to it. */
  subject: Point3;
  distance: number;
  /** Metres along the chosen road at which the user is pointing. */
  station: number;
}

/** As in a `KeyboardEvent`. */
export interface Key {
  code: string;
  key?: string;
  shiftKey?: boolean;
  repeat?: boolean;
}

/** Metres from which a place is seen after a drive, and at least after a jump to it. */
export const OVERLOOK_DISTANCE = 400;
/** Radians for each pixel of a drag that turns the head. */
const LOOK_RATE = 0.004;

/** For a mode at eye level, in which every drag turns the head. */
export abstract class FirstPersonController implements Gestures {
  readonly fieldOfView = FIELD_OF_VIEW.eyeLevel;

  constructor(protected readonly rig: CameraRig) {}

  drag(from: Point, to: Point): void {
    this.swing({ x: to.x - from.x, y: to.y - from.y });
  }

  swing({ x, y }: Point): void {
    this.look(x * LOOK_RATE, -y * LOOK_RATE);
  }

  faceNorth(): void {
    this.look(-this.rig.pose.heading, 0);
  }

  /** By these radians. */
  protected abstract look(turn: number, tilt: number): void;
}
