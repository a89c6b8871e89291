import { useMemo, type ReactNode } from 'react';
import { DataTexture, MathUtils, RedFormat } from 'three';
import { seededRandom } from '@/lib/geometry/random';
import { MIPMAPPED, TILED, useDisposal } from '../../core/gpu';
import { renderOrder } from '../../core/layers';
import { LIGHT_GLSL } from '../light/light-glsl';
import { useLitMaterial } from '../light/lighting';

const vertexShader = /* glsl */ `
  varying vec3 sight;

  void main() {
    vec2 aside = (position.xy + projectionMatrix[2].xy) / vec2(projectionMatrix[0].x, projectionMatrix[1].y);
    bool isPlan = projectionMatrix[2].w == 0.0;
    sight = vec3(isPlan ? vec2(0.0) : aside, -1.0) * mat3(viewMatrix);
    gl_Position = vec4(position.xy, 1.0, 1.0);
  }
`;

const fragmentShader = /* glsl */ `
  ${LIGHT_GLSL}
  uniform sampler2D clouds;
  uniform vec3 cloudColour;
  varying vec3 sight;

  vec3 scramble(vec3 cell) {
    vec3 bits = fract(cell * vec3(0.1031, 0.103, 0.0973));
    bits += dot(bits, bits.yxz + 33.33);
    return fract((bits.xxy + bits.yxx) * bits.zyx);
  }

  // Space is cut into cells, each with one star. Those that lie near the sphere of directions show.
  vec3 stars(vec3 direction) {
    vec3 place = 130.0 * direction;
    vec3 chance = scramble(floor(place));
    float spot = 1.0 - smoothstep(0.03, 0.17, length(fract(place) - 0.2 - 0.6 * chance));
    float brightness = 0.08 + 2.5 * pow(fract(37.0 * chance.x), 9.0);
    return spot * brightness * mix(vec3(0.7, 0.82, 1.0), vec3(1.0, 0.88, 0.75), chance.y);
  }

  vec3 sunOrMoon(vec3 direction) {
    float gap = distance(direction, sunDirection);
    return sunColour * (14.0 * (1.0 - smoothstep(0.009, 0.0115, gap)) + 0.0004 / (0.001 + gap * gap));
  }

  float cloudAt(vec2 place) {
    return textureLod(clouds, place, 0.0).r;
  }

  vec3 behindClouds(vec3 sky, vec3 direction) {
    vec2 place = 0.36 * direction.xz / (direction.y + 0.22) + seconds * vec2(0.0012, 0.0004);
    float mass = cloudAt(place);
    float thickness = mass;
    float lit = 0.75;
    #if QUALITY > 0
      thickness += 0.24 * (cloudAt(3.7 * place + 0.0015 * seconds) - 0.5);
      // A cloud is bright where it thins towards the sun and overhead.
      lit += 3.5 * (mass - cloudAt(place + 0.008 * sunDirection.xz - 0.022 * direction.xz));
    #endif
    #if QUALITY > 1
      thickness += 0.08 * (cloudAt(12.7 * place) - 0.5);
    #endif
    lit = clamp(lit - 2.6 * max(0.0, thickness - 0.62), 0.0, 1.0);
    vec3 colour = mix(0.5 * hazeAlong(direction) + 0.08 * cloudColour, cloudColour, lit * lit);
    return mix(sky, colour, smoothstep(0.56, 0.67, thickness) * smoothstep(0.0, 0.14, direction.y));
  }

  void main() {
    vec3 direction = normalize(sight);
    vec3 sky = skyAlong(direction);
    if (direction.y > 0.0) {
      float clearness = min(1.0, 40.0 * direction.y);
      if (daylight < 0.3) sky += stars(direction) * (1.0 - daylight / 0.3) * min(1.0, 7.0 * direction.y);
      sky = behindClouds(sky + clearness * sunOrMoon(direction), direction);
    }
    gl_FragColor = vec4(toDisplay(sky), 1.0);
    #if QUALITY > 0
      // Dither, or so smooth a gradient would show bands.
      gl_FragColor.rgb += (fract(dot(gl_FragCoord.xy, vec2(0.7549, 0.5698))) - 0.5) / 255.0;
    #endif
  }
`;

const SHADERS = { vertexShader, fragmentShader };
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
