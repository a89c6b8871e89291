import { clamp } from '../../geometry/clamp';
import type { Point3 } from '../../geometry/point';
import { moved } from '../../geometry/vector';
import { carriagewayOf, placeAt, type BuiltLine } from '../../road';
import { FirstPersonController, OVERLOOK_DISTANCE } from './mode';
import type { CameraController, CameraMode, Handover, Key } from './mode';
import { axesOf, lookingAt, OBLIQUE, standingBack, turned, type CameraPose, type Facing } from './pose';

/** Metres above the road. */
export const EYE_HEIGHT = 1.6;
/** Metres of road, behind and ahead, between which the driver faces. The chord smooths the line's corners. */
const BEHIND = 4;
const AHEAD = 14;
/** A road narrower than this has one lane, m. */
const TWO_LANES = 5;
const FASTEST_PACE = 8;
const STRAIGHT_AHEAD: Facing = { heading: 0, pitch: 0 };

export function lengthOf({ points }: BuiltLine): number {
  return points[points.length - 1].s;
}

/** At station `s`, in the middle of the driver's side of the road. */
export function driverAt(line: BuiltLine, s: number): CameraPose {
  const at = (station: number): Point3 => placeAt(line.points, clamp(station, 0, lengthOf(line)));
  const { heading, pitch } = lookingAt(at(s - BEHIND), at(s + AHEAD));
  const { right } = axesOf(lookingAt(at(s - BEHIND), at(s + BEHIND)));
  const aside = line.lanes === 1 || line.width < TWO_LANES ? 0 : carriagewayOf(line) / 4;
  const { x, y, z } = moved(at(s), right, line.drivesOnLeft ? -aside : aside);
  return { eye: { x, y, z: z + EYE_HEIGHT }, heading, pitch };
}

export class DriveController extends FirstPersonController implements CameraController {
  isMoving = false;
  /** Metres. */
  station = 0;
  /** As a multiple of the design speed. */
  pace = 1;
  /** The design speed, m/s. */
  private speed = 0;
  /** How the driver's head is turned. */
  private glance = STRAIGHT_AHEAD;

  /** Undefined while the road is being solved again. The driver then waits where they are. */
  private get line(): BuiltLine | undefined {
    return this.rig.bounds.ground.lines.at(0);
  }

  enter({ station }: Handover): CameraPose {
    this.station = station;
    this.togglePause();
    return this.rig.pose;
  }

  leave(): Partial<Handover> {
    const { eye, heading } = this.rig.pose;
    const subject = { ...eye, z: this.rig.bounds.surfaceAt(eye) };
    const overlook = standingBack(subject, OVERLOOK_DISTANCE, { heading, pitch: OBLIQUE });
    return { subject, distance: OVERLOOK_DISTANCE, overlook };
  }

  step(seconds: number): void {
    if (!this.line) return;
    const station = this.station + this.speed * this.pace * seconds;
    this.isMoving = station < lengthOf(this.line);
    this.driveTo(station);
  }

  keyDown({ code, repeat }: Key): boolean {
    if (code === 'Space' && !repeat) this.togglePause();
    return code === 'Space';
  }

  settle(): void {
    this.driveTo(this.station);
  }

  setSpeed(metresPerSecond: number): void {
    this.speed = metresPerSecond;
  }

  /** Doubles it, or goes from the fastest back to the design speed. */
  changePace(): void {
    this.pace = this.pace < FASTEST_PACE ? 2 * this.pace : 1;
    this.rig.place();
  }

  /** The driver drives on facing ahead, and from the end of the road starts again. */
  togglePause(): void {
    this.isMoving = !this.isMoving;
    if (!this.isMoving || !this.line) return this.rig.place();
    this.glance = STRAIGHT_AHEAD;
    this.driveTo(this.station > lengthOf(this.line) - 1 ? 0 : this.station);
  }

  driveTo(station: number): void {
    const { line, glance } = this;
    if (!line) return;
    this.station = clamp(station, 0, lengthOf(line));
    this.rig.place(turned(driverAt(line, this.station), glance.heading, glance.pitch));
  }

  protected look(turn: number, tilt: number): void {
    this.glance = turned(this.glance, turn, tilt);
    this.driveTo(this.station);
  }
}

export const DRIVE: CameraMode = {
  label: 'Drive the road',
  help: 'Drag to look · point at the long section to jump',
  keys: [{ keys: ['Space'], label: 'Pause a drive, drive on' }],
  isMap: false,
  allowsEditing: false,
  followsRoad: true,
  Controller: DriveController,
};
