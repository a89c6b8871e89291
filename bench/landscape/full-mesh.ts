import { BufferAttribute, BufferGeometry, Mesh, ShaderMaterial } from 'three';
import type { DrawnGround } from '@/app/_viewport/layers/ground/drawn-ground';
import { PLACE_GLSL } from '@/app/_viewport/layers/ground/vertex-shader';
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
  const geometry = new BufferGeometry()
    .setAttribute('position', new BufferAttribute(positionsOf(field), 3))
    .setIndex(new BufferAttribute(trianglesOf(field), 1));
  const { uniforms, defines, fragmentShader } = ground.material.surface;
  const material = new ShaderMaterial({ uniforms, defines, vertexShader, fragmentShader });
  return Object.assign(new Mesh(geometry, material), { frustumCulled: false });
}

/** East and north of the terrain's centre, and the height. The terrain has no holes. */
function positionsOf({ columns, rows, spacing, heights }: HeightField): Float32Array {
  const positions = new Float32Array(3 * heights.length);
  heights.forEach((height, at) => {
    const [column, row] = [at % columns, Math.floor(at / columns)];
    positions.set([(column - (columns - 1) / 2) * spacing, (row - (rows - 1) / 2) * spacing, height], 3 * at);
  });
  return positions;
}

function trianglesOf({ columns, rows }: HeightField): Uint32Array {
  const indices = new Uint32Array(6 * (columns - 1) * (rows - 1));
  for (let cell = 0; cell < indices.length / 6; cell++) {
    const southWest = cell + Math.floor(cell / (columns - 1));
    const northWest = southWest + columns;
    indices.set([southWest, southWest + 1, northWest + 1, southWest, northWest + 1, northWest], 6 * cell);
  }
  return indices;
}
