import { BufferAttribute, BufferGeometry, Mesh, ShaderMaterial } from 'three';
import type { DrawnGround } from '@/app/_viewport/ground/drawn-ground';
import { PLACE_GLSL } from '@/app/_viewport/ground/vertex-shader';
import { buildTerrainMesh } from '@/lib/landscape/terrain-mesh';
import type { HeightField } from '@/lib/terrain/height-field';

const vertexShader = /* glsl */ `
  ${PLACE_GLSL}
  void main() {
    form = vec4(0.0);
    standAt(vec3(position.x, position.z, -position.y));
  }
`;

/** The baseline: every sample of the terrain in one mesh, shaded just as `ground` is. */
export function fullResolutionMesh(ground: DrawnGround, field: HeightField): Mesh {
  const { positions, indices } = buildTerrainMesh(field, field.heights.length).surface;
  const geometry = new BufferGeometry()
    .setAttribute('position', new BufferAttribute(positions, 3))
    .setIndex(new BufferAttribute(indices, 1));
  const { uniforms, defines, fragmentShader } = ground.material.surface;
  const material = new ShaderMaterial({ uniforms, defines, vertexShader, fragmentShader });
  return Object.assign(new Mesh(geometry, material), { frustumCulled: false });
}
