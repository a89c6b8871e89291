import { BufferAttribute, InstancedBufferGeometry, type ShaderMaterial } from 'three';
import type { TreeModel } from '@/lib/landscape/trees/tree-model';
import { TREES_PER_PAGE } from '@/lib/landscape/trees/tree-pages';
import { Batch } from '../../core/batch';
import { PAGE_CAPACITY } from './budgets';

const PLANES = 3;
const CORNERS = [
  [-1, -1],
  [1, -1],
  [1, 1],
  [-1, 1],
];

/** Each instance is a number, which says where in the pages its trees begin. */
export class TreeBatch extends Batch {
  constructor(geometry: InstancedBufferGeometry, material: ShaderMaterial) {
    super(geometry, material, { attribute: 'firstTree', itemSize: 1, capacity: PAGE_CAPACITY });
  }
}

export function modelGeometry(model: TreeModel): InstancedBufferGeometry {
  const { positions, normals, uvs, colours, indices } = model;
  return new InstancedBufferGeometry()
    .setAttribute('position', new BufferAttribute(positions, 3))
    .setAttribute('normal', new BufferAttribute(normals, 3))
    .setAttribute('uv', new BufferAttribute(uvs, 2))
    .setAttribute('colour', new BufferAttribute(colours, 3))
    .setIndex(new BufferAttribute(indices, 1));
}

/** The billboards of a whole page. An instance for each tree would be too small to draw quickly. */
export function pageGeometry(): InstancedBufferGeometry {
  const quads = Array.from({ length: TREES_PER_PAGE * PLANES }, (_, quad) => quad);
  const positions = quads.flatMap((quad) => CORNERS.flatMap(([u, v]) => [u, v, Math.floor(quad / PLANES)]));
  const planes = quads.flatMap((quad) => CORNERS.map(() => quad % PLANES));
  return new InstancedBufferGeometry()
    .setAttribute('position', new BufferAttribute(Float32Array.from(positions), 3))
    .setAttribute('plane', new BufferAttribute(Float32Array.from(planes), 1))
    .setIndex(quads.flatMap((quad) => [0, 1, 2, 0, 2, 3].map((corner) => 4 * quad + corner)));
}
