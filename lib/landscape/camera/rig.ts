import { clamp } from '../../geometry/clamp';
import type { Point, Point3 } from '../../geometry/point';
import { distance3, moved } from '../../geometry/vector';
import type { Clock } from '../clock';
import type { CameraBounds } from './bounds';
import { framePoints, frameTerrain } from './framing';
import { pointSeen } from './map-controller';
import { OVERLOOK_DISTANCE, type CameraController, type CameraMode, type Key } from './mode';
import { ORBIT } from './orbit';
import { axesOf, FIELD_OF_VIEW, lensOf, lookingAt, OBLIQUE, Projection, standingBack } from './pose';
import type { CameraPose, Facing, Size, Viewpoint } from './pose';

/** Metres of clearance between which the field of view at eye level gives way to that of a map. */
const EYE_LEVEL = 5;
const MAP_LEVEL = 30;
/** Metres to a viewpoint's target at least, so that rounding it to decimetres hardly turns the camera. */
const SHORTEST_AIM = 200;

/** Holds the camera's pose, which the controller of the mode in use moves. It outlives the canvas that draws it. */
export class CameraRig {
  mode = ORBIT;
  controller: CameraController = new ORBIT.Controller(this);
  pose: CameraPose;
  private size: Size = { width: 1, height: 1 };
  private focused?: { pose: CameraPose; point: Point3 };
  /** Whether the whole terrain is on show, and nobody has moved the camera since. */
  private isOverview = true;
  private readonly listeners = { change: new Set<() => void>(), steer: new Set<() => void>() };

  constructor(
    public bounds: CameraBounds,
    private readonly clock: Clock,
  ) {
    this.pose = this.overview();
  }

  /** On a map it depends on the pose alone, so a link or a follower gets the same picture. */
  get projection(): Projection {
    const { map, eyeLevel } = FIELD_OF_VIEW;
    const share = clamp((this.bounds.clearanceAt(this.pose.eye) - EYE_LEVEL) / (MAP_LEVEL - EYE_LEVEL), 0, 1);
    const fieldOfView = this.controller.fieldOfView ?? eyeLevel + (map - eyeLevel) * share;
    return new Projection(this.pose, fieldOfView, this.size, this.controller.planDistance);
  }

  /** What is in the middle of the picture. */
  get focus(): Point3 {
    const { pose } = this;
    if (this.focused?.pose !== pose)
      this.focused = { pose, point: pointSeen(this.bounds, pose.eye, axesOf(pose).ahead) };
    return this.focused.point;
  }

  get focusDistance(): number {
    return distance3(this.pose.eye, this.focus);
  }

  get viewpoint(): Viewpoint {
    const { eye } = this.pose;
    const target = moved(eye, axesOf(this.pose).ahead, Math.max(SHORTEST_AIM, this.focusDistance));
    return { eye: rounded(eye), target: rounded(target) };
  }

  /** `change` asks for a frame. `steer` is a move that the user made. Returns what ends the listening. */
  on(event: 'change' | 'steer', listener: () => void): () => void {
    this.listeners[event].add(listener);
    return () => this.listeners[event].delete(listener);
  }

  /** Call it once for each tick of the clock. */
  update(): void {
    if (this.controller.isMoving) this.controller.step?.(this.clock.delta);
    if (this.controller.isMoving) this.clock.keepRunning();
  }

  /** An overview goes on filling the picture, as when the sheets open or a tablet is turned. */
  resize({ width, height }: Size): void {
    if (!(width > 0 && height > 0) || (width === this.size.width && height === this.size.height)) return;
    this.size = { width, height };
    if (this.isOverview) this.place(this.overview());
  }

  /** The ground may have risen over the eye, or the road have moved. */
  setBounds(bounds: CameraBounds): void {
    this.bounds = bounds;
    if (this.controller.settle) this.controller.settle();
    else this.place(this.constrained(this.pose));
  }

  /** `station` is where on the chosen road the user is pointing. */
  enter(mode: CameraMode, station = 0): void {
    if (mode === this.mode || (mode.followsRoad && this.bounds.ground.lines.length === 0)) return;
    const { pose, focus: subject, focusDistance: distance } = this;
    const handover = { pose, overlook: pose, subject, distance, station, ...this.controller.leave?.() };
    this.setMode(mode);
    this.steer(this.constrained(this.controller.enter(handover)));
  }

  /** Returns whether the mode has taken the key. Escape is left for others too. */
  keyDown(key: Key): boolean {
    if (key.key === 'Escape' && !this.mode.isMap) this.enter(ORBIT);
    return this.controller.keyDown?.(key) ?? false;
  }

  /** From a link, or from a teammate who is followed. */
  follow({ eye, target }: Viewpoint): void {
    this.setMode(ORBIT);
    this.isOverview = false;
    this.place(this.constrained(lookingAt(eye, target)));
  }

  showTerrain(): void {
    if (!this.mode.isMap) this.setMode(ORBIT);
    this.steer(this.overview());
    this.isOverview = true;
  }

  /** From the same side as before. */
  showPoints(points: readonly Point3[]): void {
    if (!this.mode.isMap) this.setMode(ORBIT);
    const lens = lensOf(FIELD_OF_VIEW.map, this.size);
    this.steer(
      this.controller.frame?.(points, lens) ?? this.constrained(framePoints(points, lens, this.mapFacing())),
    );
  }

  /** Brings a place to the middle of the picture. */
  goTo(point: Point): void {
    const place = { ...point, z: this.bounds.surfaceAt(point) };
    if (this.controller.goTo) return this.controller.goTo(place);
    if (!this.mode.isMap) this.enter(ORBIT);
    const distance = Math.max(OVERLOOK_DISTANCE, this.focusDistance);
    this.steer(this.constrained(standingBack(place, distance, this.mapFacing())));
  }

  /** For a move that the user made, which ends the following of a teammate. */
  steer(pose: CameraPose): void {
    this.isOverview = false;
    this.place(pose);
    for (const listener of this.listeners.steer) listener();
  }

  /** For any other move. With no pose, it tells of a change in the controller. */
  place(pose = this.pose): void {
    this.pose = pose;
    for (const listener of this.listeners.change) listener();
  }

  constrained(pose: CameraPose): CameraPose {
    return { ...pose, eye: this.bounds.constrain(pose.eye) };
  }

  private setMode(mode: CameraMode): void {
    if (mode !== this.mode) [this.mode, this.controller] = [mode, new mode.Controller(this)];
  }

  /** The present one, unless it is too flat to show a place. */
  private mapFacing(): Facing {
    const { heading, pitch } = this.pose;
    return { heading, pitch: pitch < OBLIQUE / 4 ? pitch : OBLIQUE };
  }

  private overview(): CameraPose {
    const { ground, range } = this.bounds;
    const lens = lensOf(FIELD_OF_VIEW.map, this.size);
    return this.constrained(
      frameTerrain(ground.field, range, lens, this.controller.overviewPitch ?? OBLIQUE),
    );
  }
}

function rounded({ x, y, z }: Point3): Point3 {
  return { x: Math.round(10 * x) / 10, y: Math.round(10 * y) / 10, z: Math.round(10 * z) / 10 };
}
