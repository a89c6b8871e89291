import type { Material, WebGLRenderer } from 'three';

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
