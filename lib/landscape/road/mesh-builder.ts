import type { Point, Point3 } from '../../geometry/point';
import { cross, wayBetween } from '../../geometry/vector';

/** What a face is made of. The road's shader knows them by these numbers. */
export const PART = {
  asphalt: 0,
  gravel: 1,
  shoulder: 2,
  concrete: 3,
  railing: 4,
  lining: 5,
  barrel: 6,
} as const;
export type RoadPart = (typeof PART)[keyof typeof PART];

export interface Vertex extends Point3 {
  /** Metres along the road, and across the face. */
  along: number;
  across: number;
  /** Percent, and metres under the natural ground: what the road can be coloured by. */
  grade?: number;
  depth?: number;
}

export interface Finish {
  part: RoadPart;
  /** Of the road, or for its surface, of its lanes. */
  halfWidth: number;
  laneWidth?: number;
  /** Metres from daylight. 0 in the open. */
  buried?: (along: number) => number;
}

export type RoadBuffers = {
  /** x east and y north of the terrain's centre, then the height. */
  positions: Float32Array;
  normals: Float32Array;
  /** Along, across, part and half the road's width. */
  surfaces: Float32Array;
  /** Grade, depth, metres from daylight, and a lane's width. */
  figures: Float32Array;
  indices: Uint32Array;
};

/** Metres after which `along` starts again, so that float32 keeps a surface's grain. Every marking's period divides it. */
const LAP = 600;

/** Collects flat quadrilaterals. */
export class MeshBuilder {
  private readonly positions: number[] = [];
  private readonly normals: number[] = [];
  private readonly surfaces: number[] = [];
  private readonly figures: number[] = [];
  private readonly indices: number[] = [];

  constructor(private readonly origin: Point) {}

  /** It is seen from the side on which its corners run anticlockwise. */
  quad(corners: readonly Vertex[], { part, halfWidth, laneWidth = 0, buried }: Finish): void {
    const [a, b, c, d] = corners;
    const normal = cross(wayBetween(a, c), wayBetween(b, d));
    const size = Math.hypot(normal.x, normal.y, normal.z) || 1;
    const first = this.positions.length / 3;
    const lap = LAP * Math.floor(a.along / LAP);
    for (const { x, y, z, along, across, grade = 0, depth = 0 } of corners) {
      this.positions.push(x - this.origin.x, y - this.origin.y, z);
      this.normals.push(normal.x / size, normal.y / size, normal.z / size);
      this.surfaces.push(along - lap, across, part, halfWidth);
      this.figures.push(grade, depth, buried?.(along) ?? 0, laneWidth);
    }
    this.indices.push(first, first + 1, first + 2, first, first + 2, first + 3);
  }

  build(): RoadBuffers {
    return {
      positions: Float32Array.from(this.positions),
      normals: Float32Array.from(this.normals),
      surfaces: Float32Array.from(this.surfaces),
      figures: Float32Array.from(this.figures),
      indices: Uint32Array.from(this.indices),
    };
  }
}
