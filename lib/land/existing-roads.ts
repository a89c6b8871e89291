import { clamp } from '../geometry/clamp';
import { nearestOnLine } from '../geometry/nearest-on-line';
import { distance, type Point3 } from '../geometry/point';
import { sideOf } from '../geometry/segment';
import { cos, sin } from '../geometry/trig';
import { perObject } from '../per-object';

/** A road that is there today. A design that follows it pays for an upgrade. */
export interface ExistingRoad {
  width: number;
  /** Its centreline, a few metres apart. */
  points: readonly Point3[];
}

/** How a new road lies on an existing one. */
export interface Overlap {
  /** Metres of the new formation's width that are there already. */
  reused: number;
  /** Of the new centreline: to the left of the old one, and above it, m. */
  offset: number;
  rise: number;
  /** The unit vector in which the offset grows. */
  leftX: number;
  leftY: number;
  /** The offset within which the narrower road lies wholly on the wider. */
  play: number;
}

/** Metres of level within which all of the old road is of use, and beyond which none is. */
export const REGRADING = { free: 1, most: 3 };
/** The cosine of the angle beyond which a road crosses the other, and does not follow it. */
const ALONG = 0.9;

const finderOf = perObject(({ points }: ExistingRoad) => nearestOnLine(points));

/** With the road of which it reuses most. Undefined where it reuses none. */
export function overlapAt(
  roads: readonly ExistingRoad[],
  place: Point3,
  heading: number,
  width: number,
): Overlap | undefined {
  let best: Overlap | undefined;
  for (const road of roads) {
    const { segment, share, gap } = finderOf(road)(place);
    const across = Math.min((width + road.width) / 2 - gap, width, road.width);
    if (across <= 0) continue;
    const [from, to] = [road.points[segment], road.points[segment + 1]];
    const [east, north] = [(to.x - from.x) / distance(from, to), (to.y - from.y) / distance(from, to)];
    if (!(Math.abs(east * cos(heading) + north * sin(heading)) >= ALONG)) continue;
    const rise = place.z - from.z - share * (to.z - from.z);
    const reused =
      across * clamp((REGRADING.most - Math.abs(rise)) / (REGRADING.most - REGRADING.free), 0, 1);
    if (reused <= (best?.reused ?? 0)) continue;
    const offset = sideOf(from, to, place) < 0 ? -gap : gap;
    best = { reused, offset, rise, leftX: -north, leftY: east, play: Math.abs(width - road.width) / 2 };
  }
  return best;
}
