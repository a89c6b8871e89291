import { Capsule } from './capsule';
import { between, distance, type Point } from './point';
import { boxAround, gapBetween, nearestShare, TOUCH, type Box, type Interval } from './segment';

const EDGES_PER_BAND = 2;
const MAX_BANDS = 1024;

/**
 * An outline with its holes, by the even-odd rule. The boundary belongs to it.
 * Edges are filed in horizontal bands, so that a query on a detailed shape reads only a few.
 */
export class Polygon {
  readonly box: Box;
  readonly edges: readonly Capsule[];
  private readonly bands: Capsule[][];

  constructor(rings: readonly (readonly Point[])[]) {
    this.box = boxAround(rings.flat(), TOUCH);
    this.edges = rings.flatMap((ring) =>
      ring.map((point, index) => new Capsule(point, ring[(index + 1) % ring.length], 0)),
    );
    const bandCount = Math.min(MAX_BANDS, Math.ceil(this.edges.length / EDGES_PER_BAND));
    this.bands = Array.from({ length: Math.max(1, bandCount) }, () => []);
    for (const edge of this.edges) {
      const last = this.bandAt(edge.box.north);
      for (let band = this.bandAt(edge.box.south); band <= last; band++) this.bands[band].push(edge);
    }
  }

  /** Whether any point of the segment is inside or on the boundary. */
  touches(a: Point, b: Point): boolean {
    return this.encloses(a.x, a.y) || this.boundaryAlong(a, b).length > 0;
  }

  /** Whether any point of the segment is inside, or within `margin` of the boundary. */
  comesWithin(a: Point, b: Point, margin: number): boolean {
    return this.boundaryWithin(a, b, margin) || this.encloses(a.x, a.y);
  }

  /** Whether any point of the segment is within `margin` of the boundary, on either side. */
  boundaryWithin(a: Point, b: Point, margin: number): boolean {
    const { west, south, east, north } = boxAround([a, b], margin + TOUCH);
    for (let band = this.bandAt(south); band <= this.bandAt(north); band++) {
      for (const { box, start, end } of this.bands[band]) {
        if (box.west <= east && box.east >= west && gapBetween(a, b, start, end) <= margin + TOUCH)
          return true;
      }
    }
    return false;
  }

  /** The point of the boundary that is nearest, if any is within `reach`. */
  nearestOnBoundary(point: Point, reach: number): Point | undefined {
    const { x, y } = point;
    let nearest: Point | undefined;
    let least = reach;
    for (let band = this.bandAt(y - reach); band <= this.bandAt(y + reach); band++) {
      for (const { box, start, end } of this.bands[band]) {
        if (box.west > x + least || box.east < x - least) continue;
        const foot = between(start, end, nearestShare(start, end, x, y));
        const gap = distance(foot, point);
        if (gap <= least) [nearest, least] = [foot, gap];
      }
    }
    return nearest;
  }

  /** The parts of the segment that are inside or on the boundary. They may overlap. */
  overlaps(a: Point, b: Point): Interval[] {
    const boundary = this.boundaryAlong(a, b);
    if (boundary.length === 0) return this.encloses(a.x, a.y) ? [{ from: 0, to: 1 }] : [];
    boundary.sort((first, second) => first.from - second.from);
    const inside = [...boundary];
    let reached = 0;
    for (const { from, to } of [...boundary, { from: 1, to: 1 }]) {
      const middle = (reached + from) / 2;
      if (from > reached && this.encloses(a.x + (b.x - a.x) * middle, a.y + (b.y - a.y) * middle)) {
        inside.push({ from: reached, to: from });
      }
      reached = Math.max(reached, to);
    }
    return inside;
  }

  /** Either answer may be given for a point on the boundary. */
  encloses(x: number, y: number): boolean {
    let inside = false;
    for (const { start, end } of this.bands[this.bandAt(y)]) {
      if (start.y > y === end.y > y) continue;
      if (x < start.x + ((y - start.y) * (end.x - start.x)) / (end.y - start.y)) inside = !inside;
    }
    return inside;
  }

  /** An edge that lies in several bands may be reported once for each. */
  private boundaryAlong(a: Point, b: Point): Interval[] {
    const contacts: Interval[] = [];
    const west = Math.min(a.x, b.x);
    const east = Math.max(a.x, b.x);
    const last = this.bandAt(Math.max(a.y, b.y));
    for (let band = this.bandAt(Math.min(a.y, b.y)); band <= last; band++) {
      for (const edge of this.bands[band]) {
        if (edge.box.west > east || edge.box.east < west) continue;
        const contact = edge.overlap(a, b);
        if (contact) contacts.push(contact);
      }
    }
    return contacts;
  }

  private bandAt(y: number): number {
    const { south, north } = this.box;
    const band = Math.floor(((y - south) / (north - south)) * this.bands.length);
    return Math.max(0, Math.min(this.bands.length - 1, band));
  }
}
