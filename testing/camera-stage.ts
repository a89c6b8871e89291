// A camera with no browser. A road runs east at a level of 100 m: over a bridge, through a cutting, and into a
// ridge at x = 1000.
import type { Point, Point3 } from '../lib/geometry/point';
import type { BuiltUp } from '../lib/landscape/buildings/districts';
import { CameraBounds } from '../lib/landscape/camera/bounds';
import { GestureRecogniser } from '../lib/landscape/camera/gestures';
import { pointSeen } from '../lib/landscape/camera/map-controller';
import { CameraRig } from '../lib/landscape/camera/rig';
import { Clock } from '../lib/landscape/clock';
import { ShapedGround, type BuiltLine } from '../lib/road';
import { heightRange } from '../lib/terrain/height-field';

const groundAt = (x: number): number => 100 + 200 * Math.exp(-(((x - 1000) / 150) ** 2)) - (x < 300 ? 40 : 0);
const heights = Float32Array.from({ length: 201 ** 2 }, (_, at) => groundAt(10 * (at % 201)));

export const FIELD = { columns: 201, rows: 201, spacing: 10, west: 0, south: 0, heights };
export const ROAD: BuiltLine = {
  points: Array.from({ length: 401 }, (_, index) => {
    const x = 5 * index;
    return { s: x, x, y: 1000, z: 100, kind: x < 300 ? 'bridge' : groundAt(x) > 120 ? 'tunnel' : 'road' };
  }),
  width: 8,
  cutSlope: 1,
  fillSlope: 1.5,
  isPaved: true,
};

export function boundsWith(lines: BuiltLine[], waterLevel?: number, builtUp?: BuiltUp): CameraBounds {
  return new CameraBounds(new ShapedGround(FIELD, lines), heightRange(FIELD), waterLevel, builtUp);
}

const BOUNDS = boundsWith([ROAD]);

export class CameraStage {
  readonly clock = new Clock();
  readonly rig = new CameraRig(BOUNDS, this.clock);
  private readonly gestures = new GestureRecogniser(this.rig);

  constructor() {
    this.rig.resize({ width: 1200, height: 800 });
  }

  run(seconds: number, framesPerSecond = 20): void {
    this.clock.fixedStep = 1 / framesPerSecond;
    for (let frame = 0; frame < seconds * framesPerSecond; frame++) {
      this.clock.tick(0);
      this.rig.update();
    }
  }

  drag(from: Point, to: Point, isSecondary = false): void {
    this.gestures.press(0, from);
    this.gestures.move(0, to, isSecondary);
    this.gestures.release(0);
  }

  /** Each step has the place of each finger. */
  touch(first: Point[], ...steps: Point[][]): void {
    first.forEach((at, finger) => this.gestures.press(finger, at));
    for (const fingers of steps) fingers.forEach((to, finger) => this.gestures.move(finger, to));
    first.forEach((_, finger) => this.gestures.release(finger));
  }

  seenAt(pixel: Point): Point3 {
    const { origin, direction } = this.rig.projection.rayAt(pixel);
    return pointSeen(this.rig.bounds, origin, direction);
  }
}
