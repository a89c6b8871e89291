import type { Point, Point3 } from '@/lib/geometry/point';
import { fly } from '@/lib/landscape/camera/flight';
import { grasp, orbit, pan, zoom } from '@/lib/landscape/camera/map-moves';
import { directionOf } from '@/lib/landscape/camera/stance';
import type { Gestures } from './gestures';
import type { Rig } from './rig';

/** Radians for each pixel of a drag. */
const ORBIT_RATE = 0.008;
const LOOK_RATE = 0.004;
/** Seconds of flight for a zoom that would halve the distance. */
const FLIGHT_BY_ZOOM = 1.5;

/** What each gesture does in each of the rig's modes. */
export function steeringOf(rig: Rig, surface: HTMLElement): Gestures {
  let held: Point3;
  let pivot: Point3;
  const isOnMap = (): boolean => rig.mode === 'orbit' || rig.mode === 'plan';
  const groundAt = (at: Point): Point3 => grasp(rig.airspace, rig.stance.eye, towards(at));

  function towards({ x, y }: Point): Point3 {
    const { left, top, width, height } = surface.getBoundingClientRect();
    const spot = { x: (2 * (x - left)) / width - 1, y: 1 - (2 * (y - top)) / height };
    return directionOf(rig.stance, rig.lens, spot);
  }

  function swing({ x, y }: Point): void {
    if (!isOnMap()) rig.look(x * LOOK_RATE, -y * LOOK_RATE);
    else if (rig.mode === 'orbit')
      rig.steer(orbit(rig.airspace, rig.stance, pivot, x * ORBIT_RATE, -y * ORBIT_RATE));
  }

  return {
    swing,
    hold(at) {
      [held, pivot] = [groundAt(at), rig.focus];
    },
    drag(from, to) {
      if (isOnMap()) rig.steer(pan(rig.airspace, rig.stance, held, towards(from), towards(to)));
      else swing({ x: to.x - from.x, y: to.y - from.y });
    },
    twist(angle) {
      if (rig.mode === 'orbit') rig.steer(orbit(rig.airspace, rig.stance, rig.focus, -angle, 0));
    },
    zoom(at, factor) {
      const ahead = -FLIGHT_BY_ZOOM * Math.log2(factor);
      if (isOnMap()) rig.steer(zoom(rig.airspace, rig.stance, groundAt(at), factor));
      else if (rig.mode === 'fly') rig.steer(fly(rig.airspace, rig.stance, { ahead, right: 0, up: 0 }));
    },
  };
}
