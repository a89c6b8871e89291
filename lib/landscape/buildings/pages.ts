import type { Point } from '../../geometry/point';
import { SURFACES, type Face } from './face';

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
