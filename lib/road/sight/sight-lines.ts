import { cos, sin } from '../../geometry/trig';
import type { Station } from '../road';
import { halfOf, riseOf } from '../section/sides';
import type { Standard } from '../standard';

/** Metres above the road. */
export const EYE_HEIGHT = 1.08;
export const OBJECT_HEIGHT = 0.6;
/** Metres beyond the formation's edge at which a tunnel's wall stands. */
export const TUNNEL_VERGE = 1;

/** 1 towards the goal, and −1 towards the start. */
export type Way = 1 | -1;
export const WAYS: readonly Way[] = [1, -1];

/**
 * Where a line of sight passes the cross-section of the station with this index: in metres to the right of its
 * centreline and above it, and as a share of the way from the eye. It returns true to stop there.
 */
export type Passing = (station: number, offset: number, rise: number, share: number) => unknown;

/** The straight lines from a driver's eye to an object further along the same lane. */
export class SightLines {
  private readonly east: Float64Array;
  private readonly north: Float64Array;
  /** For each way, runs of three: the x, y and z of its lane at each station. */
  private readonly lanes: Record<Way, Float64Array>;
  private readonly spacing: number;

  constructor(
    private readonly stations: readonly Station[],
    { width, drivesOnLeft }: Standard,
  ) {
    this.east = Float64Array.from(stations, ({ heading }) => cos(heading));
    this.north = Float64Array.from(stations, ({ heading }) => sin(heading));
    this.spacing = stations[1].s;
    const laneOn = (side: Way): Float64Array => {
      const lane = new Float64Array(3 * stations.length);
      stations.forEach((station, at) => {
        lane[3 * at] = station.x + (side * width * this.north[at]) / 4;
        lane[3 * at + 1] = station.y - (side * width * this.east[at]) / 4;
        lane[3 * at + 2] = station.z + riseOf(halfOf(width, station, side), width / 4);
      });
      return lane;
    };
    this.lanes = { 1: laneOn(drivesOnLeft ? -1 : 1), [-1]: laneOn(drivesOnLeft ? 1 : -1) };
  }

  /** The place of an object so far ahead, or at the road's end. It is an index of the stations, and need not be whole. */
  objectAhead(eye: number, way: Way, distance: number): number {
    return Math.max(0, Math.min(this.stations.length - 1, eye + (way * distance) / this.spacing));
  }

  /** The objects that the rule is tested on: at the sight distance, and at the last station within it. */
  objectsAt(eye: number, way: Way, distance: number): number[] {
    const object = this.objectAhead(eye, way, distance);
    const within = way > 0 ? Math.floor(object) : Math.ceil(object);
    return within === object ? [object] : [object, within];
  }

  /** Calls `pass` for each station between an eye and an object, and returns whether that stopped it. */
  follow(eye: number, object: number, pass: Passing): boolean {
    const { stations, east, north } = this;
    const way = object > eye ? 1 : -1;
    const lane = this.lanes[way];
    const before = Math.min(stations.length - 2, Math.floor(object));
    const atObject = (axis: number): number =>
      lane[3 * before + axis] + (object - before) * (lane[3 * before + 3 + axis] - lane[3 * before + axis]);
    const x = lane[3 * eye];
    const y = lane[3 * eye + 1];
    const z = lane[3 * eye + 2] + EYE_HEIGHT;
    const dx = atObject(0) - x;
    const dy = atObject(1) - y;
    const dz = atObject(2) + OBJECT_HEIGHT - z;
    for (let at = eye + way; (object - at) * way > 0; at += way) {
      const station = stations[at];
      const share =
        ((station.x - x) * east[at] + (station.y - y) * north[at]) / (dx * east[at] + dy * north[at]);
      if (!(share > 0 && share < 1)) continue;
      const offset = (x + share * dx - station.x) * north[at] - (y + share * dy - station.y) * east[at];
      if (pass(at, offset, z + share * dz - station.z, share)) return true;
    }
    return false;
  }
}
