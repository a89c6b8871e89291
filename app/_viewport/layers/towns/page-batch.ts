import type { DataTexture, ShaderMaterial, WebGLRenderer } from 'three';
import { FACES_PER_PAGE, FLOATS_PER_PAGE } from '@/lib/landscape/buildings/pages';
import { Batch, quadsGeometry } from '../../core/batch';
import { floatTexture, retireMaterial } from '../../core/gpu';

/** In the textures that hold pages. */
export const PAGES_PER_ROW = 16;
const FLOATS_PER_ROW = PAGES_PER_ROW * FLOATS_PER_PAGE;
const FACES = Array.from({ length: FACES_PER_PAGE }, (_, face) => face);

/** Each instance is a page of faces in a texture: its number, and 1 where windows are to be painted on its walls. */
export class PageBatch extends Batch {
  private drawnBy?: WebGLRenderer;

  constructor(material: ShaderMaterial, capacity: number) {
    super(quadsGeometry(FACES, 0), material, { attribute: 'page', itemSize: 2, capacity });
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
  return Object.assign(floatTexture(texels, FLOATS_PER_ROW / 4), { needsUpdate: true });
}
