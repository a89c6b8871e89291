import { createContext, use } from 'react';
import type { CameraPose } from '@/lib/collab/camera-pose';
import { clamp } from '@/lib/geometry/clamp';
import type { Point, Point3 } from '@/lib/geometry/point';
import { distance3, moved } from '@/lib/geometry/vector';
import type { Airspace } from '@/lib/landscape/camera/airspace';
import { driverAt, lengthOf } from '@/lib/landscape/camera/driver';
import { fly, lookRound, type Thrust } from '@/lib/landscape/camera/flight';
import { frameSight, frameTerrain } from '@/lib/landscape/camera/framing';
import { grasp, orbit } from '@/lib/landscape/camera/map-moves';
import {
  axesOf,
  lensOf,
  lookingAt,
  standingBack,
  STRAIGHT_DOWN,
  type Lens,
  type Stance,
} from '@/lib/landscape/camera/stance';
import type { BuiltLine } from '@/lib/road';
import type { View } from '../view';
import { useCameraMode, type CameraMode } from './mode';

/** Degrees from the top of the picture to its bottom. */
const MAP_FIELD = 35;
const EYE_LEVEL_FIELD = 55;
/** Metres of clearance between which the one gives way to the other. */
const EYE_LEVEL = 5;
const MAP_LEVEL = 30;
/** Of the first view, radians. */
const USUAL_PITCH = (-48 * Math.PI) / 180;
/** Metres from which a place is seen after a drive, and at least after a jump to it. */
const OVERLOOK = 400;
/** Metres to a pose's target at least, so that rounding it to decimetres hardly turns the camera. */
const SHORTEST_AIM = 200;
/** Seconds. A longer gap between frames is a hidden tab, in which nothing moves. */
const LONGEST_FRAME = 1;
const STRAIGHT_AHEAD = { heading: 0, pitch: 0 };

/** Holds the camera's stance, and moves it as the mode allows. It outlives the canvas, which only draws it. */
export class Rig {
  stance: Stance = { eye: { x: 0, y: 0, z: 0 }, ...STRAIGHT_AHEAD };
  /** Of the drive, m. */
  station = 0;
  /** Of the drive at its usual pace, m/s. */
  private speed = 0;
  /** How the driver's head is turned. */
  private glance = STRAIGHT_AHEAD;
  /** Of the flight, for each second. */
  private thrust?: Thrust;
  private advancedAt = 0;
  private focused?: { stance: Stance; point: Point3 };
  private aspect = 1;
  /** Whether the whole terrain is on show, and nobody has moved the camera since. */
  private isOverview = false;
  private readonly listeners = { change: new Set<() => void>(), steer: new Set<() => void>() };

  constructor(private readonly view: View) {}

  get airspace(): Airspace {
    return this.view.airspace;
  }

  get mode(): CameraMode {
    return useCameraMode.getState().mode;
  }

  /** On a map it depends on the stance alone, so a link or a follower gets the same picture. */
  get fieldOfView(): number {
    if (this.mode === 'fly' || this.mode === 'drive') return EYE_LEVEL_FIELD;
    const share = (this.airspace.clearanceAt(this.stance.eye) - EYE_LEVEL) / (MAP_LEVEL - EYE_LEVEL);
    return EYE_LEVEL_FIELD + (MAP_FIELD - EYE_LEVEL_FIELD) * clamp(share, 0, 1);
  }

  get lens(): Lens {
    return lensOf(this.fieldOfView, this.aspect);
  }

  /** What is in the middle of the picture. */
  get focus(): Point3 {
    const { stance } = this;
    if (this.focused?.stance !== stance)
      this.focused = { stance, point: grasp(this.airspace, stance.eye, axesOf(stance).ahead) };
    return this.focused.point;
  }

  get pose(): CameraPose {
    const { eye } = this.stance;
    const target = moved(eye, axesOf(this.stance).ahead, Math.max(SHORTEST_AIM, this.focusDistance));
    return { eye: rounded(eye), target: rounded(target) };
  }

  get focusDistance(): number {
    return distance3(this.stance.eye, this.focus);
  }

  private get line(): BuiltLine | undefined {
    return this.airspace.ground.lines.at(0);
  }

  /** `change` asks for a frame. `steer` is a move by anything but a given pose. Returns what ends the listening. */
  on(event: keyof Rig['listeners'], listener: () => void): () => void {
    this.listeners[event].add(listener);
    return () => this.listeners[event].delete(listener);
  }

  /** An overview goes on filling the picture, as when the sheets open or a tablet is turned. */
  resize(width: number, height: number): void {
    if (!(width > 0 && height > 0) || width / height === this.aspect) return;
    this.aspect = width / height;
    if (this.isOverview) this.place(this.overview());
  }

  /** The first view. */
  start(): void {
    this.setMode('orbit');
    this.place(this.overview());
    this.isOverview = true;
  }

  /** The ground has changed, and may have risen over the eye or moved the road. */
  settle(): void {
    if (this.mode === 'drive') this.driveTo(this.station);
    else this.place(this.admitted(this.stance));
  }

  takePose({ eye, target }: CameraPose): void {
    this.setMode('orbit');
    this.isOverview = false;
    this.place(this.admitted(lookingAt(eye, target)));
  }

  steer(stance: Stance): void {
    this.isOverview = false;
    this.place(stance);
    for (const listener of this.listeners.steer) listener();
  }

  showTerrain(): void {
    if (this.mode !== 'plan') this.setMode('orbit');
    this.steer(this.overview());
    this.isOverview = true;
  }

  /** From the same side as before. */
  showSight(points: readonly Point3[]): void {
    if (this.mode !== 'plan') this.setMode('orbit');
    const facing = { heading: this.stance.heading, pitch: this.mapPitch() };
    this.steer(this.admitted(frameSight(points, lensOf(MAP_FIELD, this.aspect), facing)));
  }

  /** Brings a place to the middle of the picture. A flight goes there at its present height. */
  goTo(point: Point): void {
    if (this.mode === 'drive') this.enter('orbit');
    const { eye, heading } = this.stance;
    const place = { ...point, z: this.airspace.surfaceAt(point) };
    const stance =
      this.mode === 'fly'
        ? { ...this.stance, eye: { ...point, z: place.z + eye.z - this.airspace.surfaceAt(eye) } }
        : standingBack(place, Math.max(OVERLOOK, this.focusDistance), { heading, pitch: this.mapPitch() });
    this.steer(this.admitted(stance));
  }

  faceNorth(): void {
    const turn = -this.stance.heading;
    if (this.mode === 'orbit') this.steer(orbit(this.airspace, this.stance, this.focus, turn, 0));
    else if (this.mode !== 'plan') this.look(turn, 0);
  }

  enter(mode: Exclude<CameraMode, 'drive'>): void {
    const { mode: before, stance } = this;
    if (mode === before) return;
    const [target, distance] = before === 'drive' ? [stance.eye, OVERLOOK] : [this.focus, this.focusDistance];
    const facing =
      mode === 'plan'
        ? { heading: 0, pitch: STRAIGHT_DOWN }
        : { heading: stance.heading, pitch: USUAL_PITCH };
    const keepsStance = mode === 'fly' ? before !== 'plan' : mode === 'orbit' && before === 'fly';
    const place = before === 'drive' ? { ...target, z: this.airspace.surfaceAt(target) } : target;
    this.setMode(mode);
    this.steer(keepsStance ? { ...stance } : this.admitted(standingBack(place, distance, facing)));
  }

  /** Turns the head, in a flight or a drive. */
  look(turn: number, tilt: number): void {
    if (this.mode !== 'drive') return this.steer(lookRound(this.stance, turn, tilt));
    this.glance = lookRound(this.glance, turn, tilt);
    this.driveTo(this.station);
  }

  /** Flies on until it is called with nothing. */
  setThrust(thrust?: Thrust): void {
    if (this.mode !== 'fly') return;
    this.setUnderWay(thrust !== undefined);
    this.thrust = thrust;
  }

  startDrive(station: number): void {
    if (!this.line) return;
    this.setMode('drive');
    this.station = station;
    this.resume();
    this.steer(this.stance);
  }

  /** In metres a second. */
  setSpeed(speed: number): void {
    this.speed = speed;
  }

  setPace(pace: number): void {
    this.advance();
    useCameraMode.setState({ pace });
  }

  pause(): void {
    this.setUnderWay(false);
  }

  /** At the end of the road it starts again. */
  resume(): void {
    this.glance = STRAIGHT_AHEAD;
    this.driveTo(this.line && this.station > lengthOf(this.line) - 1 ? 0 : this.station);
    this.setUnderWay(true);
  }

  /** While the road is being solved again, the driver waits where they are. */
  driveTo(station: number): void {
    const { line, glance } = this;
    if (!line) return;
    this.station = clamp(station, 0, lengthOf(line));
    this.place(lookRound(driverAt(line, this.station), glance.heading, glance.pitch));
  }

  /** Moves a flight or a drive on to the present. Each move asks for another frame. */
  advance(): void {
    const { isUnderWay, pace } = useCameraMode.getState();
    const now = performance.now();
    const seconds = Math.min(LONGEST_FRAME, (now - this.advancedAt) / 1000);
    this.advancedAt = now;
    if (!isUnderWay) return;
    if (this.thrust) {
      const { ahead, right, up } = this.thrust;
      const travel = { ahead: ahead * seconds, right: right * seconds, up: up * seconds };
      this.steer(fly(this.airspace, this.stance, travel));
    } else if (this.line) {
      this.driveTo(this.station + this.speed * pace * seconds);
      if (this.station === lengthOf(this.line)) useCameraMode.setState({ isUnderWay: false });
    }
  }

  private setUnderWay(isUnderWay: boolean): void {
    this.advance();
    useCameraMode.setState({ isUnderWay });
    this.place(this.stance);
  }

  private setMode(mode: CameraMode): void {
    this.thrust = undefined;
    useCameraMode.setState({ mode, isUnderWay: false });
  }

  private place(stance: Stance): void {
    this.stance = stance;
    for (const listener of this.listeners.change) listener();
  }

  private admitted(stance: Stance): Stance {
    return { ...stance, eye: this.airspace.admit(stance.eye) };
  }

  /** The present pitch, unless it is too flat to show a place. */
  private mapPitch(): number {
    return this.stance.pitch < USUAL_PITCH / 4 ? this.stance.pitch : USUAL_PITCH;
  }

  private overview(): Stance {
    const { ground, range } = this.airspace;
    const pitch = this.mode === 'plan' ? STRAIGHT_DOWN : USUAL_PITCH;
    return this.admitted(frameTerrain(ground.field, range, lensOf(MAP_FIELD, this.aspect), pitch));
  }
}

function rounded({ x, y, z }: Point3): Point3 {
  return { x: Math.round(10 * x) / 10, y: Math.round(10 * y) / 10, z: Math.round(10 * z) / 10 };
}

export const RigContext = createContext<Rig | null>(null);

export function useRig(): Rig {
  const rig = use(RigContext);
  if (!rig) throw new Error('This component belongs inside a Viewport.');
  return rig;
}
