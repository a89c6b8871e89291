import { useEffect } from 'react';
import {
  Camera,
  DataTexture,
  FloatType,
  Frustum,
  LinearFilter,
  LinearMipmapLinearFilter,
  RepeatWrapping,
  RGBAFormat,
  type Material,
  type Scene,
  type WebGLRenderer,
  type WebGLRenderTarget,
} from 'three';

/** Frees what the GPU holds of a resource once it is replaced, or the component goes. */
export function useDisposal(resource: { dispose(): void } | undefined): void {
  useEffect(() => () => resource?.dispose(), [resource]);
}

const NO_CAMERA = new Camera();
const keptPrograms = new WeakSet<object>();

/**
 * Frees a material whose like is made anew by edits. three.js drops a compiled shader with the last material
 * that uses it, so the first to retire with each shader is kept, until its renderer goes.
 */
export function retireMaterial(material: Material, renderer: WebGLRenderer): void {
  const { currentProgram } = renderer.properties.get(material) as { currentProgram?: object };
  if (currentProgram && !keptPrograms.has(currentProgram)) keptPrograms.add(currentProgram);
  else material.dispose();
}

// How a texture is read. Assign these to a new one.
export const SMOOTH = { minFilter: LinearFilter, magFilter: LinearFilter, needsUpdate: true };
export const MIPMAPPED = { ...SMOOTH, minFilter: LinearMipmapLinearFilter, generateMipmaps: true };
export const TILED = { wrapS: RepeatWrapping, wrapT: RepeatWrapping };

/** Four floats to a texel, in rows that are `width` texels long. It shares `floats`. */
export function floatTexture(floats: Float32Array, width: number): DataTexture {
  return new DataTexture(floats, width, floats.length / 4 / width, RGBAFormat, FloatType);
}

/** Has these blocks of a texture's floats, each `size` long, sent to the GPU again. */
export function uploadBlocks(texture: DataTexture, blocks: readonly number[], size: number): void {
  for (const block of blocks) texture.addUpdateRange(block * size, size);
  if (blocks.length > 0) texture.needsUpdate = true;
}

/** For vertex shaders. Only the depth changes, so that of two things in one place the right one shows. */
export const RECEDED_GLSL = /* glsl */ `
  // Lines on the true ground then show above the mesh.
  const float GROUND_RECESSION = 1.003;

  // The position of a place in the scene, as if it were so many times as far from the eye.
  vec4 receded(vec3 place, float factor) {
    vec3 seen = (viewMatrix * vec4(place, 1.0)).xyz;
    bool isPlan = projectionMatrix[2].w == 0.0;
    return projectionMatrix * vec4(isPlan ? seen - vec3(0.0, 0.0, (factor - 1.0) * length(seen)) : factor * seen, 1.0);
  }
`;

export function frustumOf({ projectionMatrix, matrixWorldInverse }: Camera): Frustum {
  return new Frustum().setFromProjectionMatrix(projectionMatrix.clone().multiply(matrixWorldInverse));
}

/** For a shader that places everything itself, and so needs no camera. */
export function drawInto(target: WebGLRenderTarget, scene: Scene, renderer: WebGLRenderer): void {
  const screen = renderer.getRenderTarget();
  renderer.setRenderTarget(target);
  renderer.render(scene, NO_CAMERA);
  renderer.setRenderTarget(screen);
}
