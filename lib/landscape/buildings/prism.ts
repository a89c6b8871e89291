import type { Point, Point3 } from '../../geometry/point';
import type { Footprint } from '../../land';
import { faceThrough, type Face, type Material } from './face';
import type { Footing } from './footing';

/** Gives three corners for each triangle, from a flat list of x and y. */
export type Triangulate = (coordinates: number[]) => number[];

/** Metres. An outline says nothing of its height. */
const HEIGHT = 6;
const WALL: Material = { surface: 'plain', colour: 0xdcd8d0 };
const ROOF: Material = { surface: 'plain', colour: 0xa8a49e };

/** The outline may run either way round. */
export function raisePrism(outline: Footprint, { floor, foot }: Footing, triangulate: Triangulate): Face[] {
  const ring = isAnticlockwise(outline) ? outline : outline.toReversed();
  const at = ({ x, y }: Point, z: number): Point3 => ({ x, y, z });
  const faces = ring.map((from, index) => {
    const to = ring[(index + 1) % ring.length];
    return faceThrough([at(from, foot), at(to, foot), at(from, floor + HEIGHT)], WALL);
  });
  const corners = triangulate(ring.flatMap(({ x, y }) => [x - ring[0].x, y - ring[0].y]));
  for (let first = 0; first < corners.length; first += 3) {
    const triangle = corners.slice(first, first + 3).map((corner) => at(ring[corner], floor + HEIGHT));
    faces.push(faceThrough(isAnticlockwise(triangle) ? triangle : triangle.reverse(), ROOF, 1));
  }
  return faces;
}

function isAnticlockwise(ring: readonly Point[]): boolean {
  const twiceArea = ring.reduce((sum, from, index) => {
    const to = ring[(index + 1) % ring.length];
    return sum + (from.x - to.x) * (from.y + to.y - 2 * ring[0].y);
  }, 0);
  return twiceArea > 0;
}
