import {
  BufferAttribute,
  DataTexture,
  FloatType,
  InstancedBufferGeometry,
  RGBAFormat,
  type ShaderMaterial,
  type WebGLRenderer,
} from 'three';
import { FACES_PER_PAGE, FLOATS_PER_PAGE } from '@/lib/landscape/buildings/pages';
import { Batch } from '../../core/batch';
import { retireMaterial } from '../../core/gpu';
import { PAGES_PER_ROW } from './budgets';

const CORNERS = [
  [0, 0],
  [1, 0],
  [1, 1],
  [0, 1],
];
const FLOATS_PER_ROW = PAGES_PER_ROW * FLOATS_PER_PAGE;

/** Each instance is a page of faces in a texture: its number, and 1 where windows are to be painted on its walls. */
export class PageBatch extends Batch {
  private drawnBy?: WebGLRenderer;

  constructor(material: ShaderMaterial, capacity: number) {
    super(pageGeometry(), material, { attribute: 'page', itemSize: 2, capacity });
  }

  override onBeforeRender(renderer: WebGLRenderer): void {
    this.drawnBy = renderer;
  }

  override dispose(): void {
    super.dispose();
    this.geometry.dispose();
    if (this.drawnBy) retireMaterial(this.material, this.drawnBy);
  }
}

/** It shares `floats` where they fill whole rows, and otherwise holds a copy. */
export function pageTexture(floats: Float32Array): DataTexture {
  const rows = Math.max(1, Math.ceil(floats.length / FLOATS_PER_ROW));
  const texels = floats.length === rows * FLOATS_PER_ROW ? floats : new Float32Array(rows * FLOATS_PER_ROW);
  if (texels !== floats) texels.set(floats);
  return Object.assign(new DataTexture(texels, FLOATS_PER_ROW / 4, rows, RGBAFormat, FloatType), {
    needsUpdate: true,
  });
}

function pageGeometry(): InstancedBufferGeometry {
  const faces = Array.from({ length: FACES_PER_PAGE }, (_, face) => face);
  const positions = faces.flatMap((face) => CORNERS.flatMap((corner) => [...corner, face]));
  return new InstancedBufferGeometry()
    .setAttribute('position', new BufferAttribute(Float32Array.from(positions), 3))
    .setIndex(faces.flatMap((face) => [0, 1, 2, 0, 2, 3].map((corner) => 4 * face + corner)));
}
