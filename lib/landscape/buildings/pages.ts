import type { Point } from '../../geometry/point';
import { SURFACES, type Face } from './grammar/face';

/** A page is drawn as one instance. An instance for each face would be too small to draw quickly. */
export const FACES_PER_PAGE = 32;
/** Three texels: the corner and the taper, the lower edge and the surface, the left edge and the colour. */
const FLOATS_PER_FACE = 12;
export const FLOATS_PER_PAGE = FACES_PER_PAGE * FLOATS_PER_FACE;

/** Whole pages, in the scene's axes about `centre`. The last is filled with faces of no size. */
export function packFaces(faces: readonly Face[], centre: Point): Float32Array<ArrayBuffer> {
  const packed = new Float32Array(Math.ceil(faces.length / FACES_PER_PAGE) * FLOATS_PER_PAGE);
  faces.forEach(({ corner, along, up, taper, material }, index) => {
    const at = index * FLOATS_PER_FACE;
    packed.set([corner.x - centre.x, corner.z, centre.y - corner.y, taper], at);
    packed.set([along.x, along.z, -along.y, SURFACES.indexOf(material.surface)], at + 4);
    packed.set([up.x, up.z, -up.y, material.colour], at + 8);
  });
  return packed;
}

/** A fixed number of pages, lent out by key. Those unused longest make way. */
export class PagePool {
  readonly floats: Float32Array<ArrayBuffer>;
  /** In the order of their last use. */
  private readonly lent = new Map<number, number[]>();
  private readonly free: number[];

  constructor(private readonly capacity: number) {
    this.floats = new Float32Array(capacity * FLOATS_PER_PAGE);
    this.free = Array.from({ length: capacity }, (_, page) => capacity - 1 - page);
  }

  use(key: number): readonly number[] | undefined {
    const pages = this.lent.get(key);
    if (!pages) return undefined;
    this.lent.delete(key);
    this.lent.set(key, pages);
    return pages;
  }

  /** Returns the pages that were written. What the whole pool cannot hold is left out. */
  store(key: number, packed: Float32Array): readonly number[] {
    const count = Math.min(this.capacity, packed.length / FLOATS_PER_PAGE);
    this.release(key);
    for (const oldest of this.lent.keys()) {
      if (this.free.length >= count) break;
      this.release(oldest);
    }
    const pages = this.free.splice(this.free.length - count);
    pages.forEach((page, index) => {
      const start = index * FLOATS_PER_PAGE;
      this.floats.set(packed.subarray(start, start + FLOATS_PER_PAGE), page * FLOATS_PER_PAGE);
    });
    this.lent.set(key, pages);
    return pages;
  }

  private release(key: number): void {
    this.free.push(...(this.lent.get(key) ?? []));
    this.lent.delete(key);
  }
}
