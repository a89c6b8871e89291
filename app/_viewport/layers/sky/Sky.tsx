import { useMemo, type ReactNode } from 'react';
import { DataTexture, MathUtils, RedFormat } from 'three';
import { seededRandom } from '@/lib/geometry/random';
import { MIPMAPPED, TILED, useDisposal } from '../../core/gpu';
import { renderOrder } from '../../core/layers';
import { useLitMaterial } from '../light/lighting';
import { SKY_FRAGMENT, SKY_VERTEX } from './sky-shader';

const SHADERS = { vertexShader: SKY_VERTEX, fragmentShader: SKY_FRAGMENT };
/** Of the clouds' texture, in pixels. */
const SIDE = 128;
/** Lattice cells across the texture, for each octave. */
const OCTAVES = [4, 8, 16, 32];

export function Sky(): ReactNode {
  const clouds = useMemo(() => cloudTexture(), []);
  const material = useLitMaterial(
    useMemo(() => ({ ...SHADERS, uniforms: { clouds: { value: clouds } }, depthWrite: false }), [clouds]),
  );
  useDisposal(clouds);
  return (
    <mesh material={material} frustumCulled={false} renderOrder={renderOrder('sky')}>
      <planeGeometry args={[2, 2]} />
    </mesh>
  );
}

/** Value noise that tiles, about 0.5. */
function cloudTexture(): DataTexture {
  const random = seededRandom(7);
  const sums = new Float32Array(SIDE * SIDE).fill(0.5);
  for (const cells of OCTAVES) {
    const lattice = Float32Array.from({ length: cells * cells }, () => random() - 0.5);
    const corner = (column: number, row: number): number => lattice[(row % cells) * cells + (column % cells)];
    const strength = 0.55 * (OCTAVES[0] / cells) ** 0.85;
    for (let at = 0; at < sums.length; at++) {
      const u = ((at % SIDE) * cells) / SIDE;
      const v = (Math.floor(at / SIDE) * cells) / SIDE;
      const column = Math.floor(u);
      const row = Math.floor(v);
      const east = MathUtils.smoothstep(u, column, column + 1);
      const lower = MathUtils.lerp(corner(column, row), corner(column + 1, row), east);
      const upper = MathUtils.lerp(corner(column, row + 1), corner(column + 1, row + 1), east);
      sums[at] += strength * MathUtils.lerp(lower, upper, MathUtils.smoothstep(v, row, row + 1));
    }
  }
  const bytes = new Uint8Array(Uint8ClampedArray.from(sums, (sum) => 255 * sum).buffer);
  return Object.assign(new DataTexture(bytes, SIDE, SIDE, RedFormat), MIPMAPPED, TILED);
}
