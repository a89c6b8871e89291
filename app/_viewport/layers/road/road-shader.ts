import { Color, DoubleSide, type ShaderMaterialParameters } from 'three';
import { PART } from '@/lib/landscape/road/mesh-builder';
import { ROAD_CLASSES, type Colouring } from '../../core/colours';
import { RECEDED_GLSL } from '../../core/gpu';
import { BORE_REACH } from '../ground/bore-glsl';
import { LIGHT_GLSL } from '../light/light-glsl';

const vertexShader = /* glsl */ `
  ${RECEDED_GLSL}
  attribute vec4 surface;
  attribute vec4 figure;
  varying vec4 vSurface, vFigure;
  varying vec3 place, facing;

  void main() {
    vSurface = surface;
    vFigure = figure;
    place = (modelMatrix * vec4(position, 1.0)).xyz;
    facing = mat3(modelMatrix) * normal;
    // A tunnel recedes with the ground, or it would show through.
    gl_Position = receded(place, figure.z > 0.0 ? GROUND_RECESSION : 1.0);
  }
`;

/** It hides all that is drawn later behind it, even what lies beyond the tunnel. So it is only for far mouths. */
export const MOUTH_MATERIAL: ShaderMaterialParameters = {
  colorWrite: false,
  vertexShader: /* glsl */ `
    varying vec3 seen;

    void main() {
      seen = (modelViewMatrix * vec4(position, 1.0)).xyz;
      gl_Position = projectionMatrix * vec4(seen, 1.0);
    }
  `,
  fragmentShader: /* glsl */ `
    varying vec3 seen;

    void main() {
      if (length(seen) < ${BORE_REACH}.0) discard;
      gl_FragColor = vec4(0.0);
    }
  `,
};

export function roadMaterial(colouring: Colouring | 'plain'): ShaderMaterialParameters {
  const fragmentShader = /* glsl */ `
  ${LIGHT_GLSL}
  varying vec4 vSurface, vFigure;
  varying vec3 place, facing;

  const float LAMP_SPACING = 12.0;
  const vec3 LAMP = vec3(1.0, 0.74, 0.42);

  // The share of this pixel that lies within a stripe about zero.
  float stripe(float at, float width, float pixel) {
    return (clamp(at + pixel / 2.0, -width / 2.0, width / 2.0) - clamp(at - pixel / 2.0, -width / 2.0, width / 2.0)) / pixel;
  }

  float dashes(float at, float period, float width, float pixel) {
    float one = stripe(mod(at + period / 2.0, period) - period / 2.0, width, pixel);
    return mix(one, width / period, smoothstep(0.3, 1.0, pixel / period));
  }

  float speck(vec2 cell) {
    return fract(sin(dot(mod(cell, 289.0), vec2(12.9898, 78.233))) * 43758.5453);
  }

  // About 1. It evens out where its cells are smaller than a pixel.
  float mottle(vec2 at, float size, float strength, float pixel) {
    #if QUALITY == 0
      return 1.0;
    #else
      vec2 cell = floor(at / size);
      vec2 t = smoothstep(0.0, 1.0, fract(at / size));
      float value = mix(mix(speck(cell), speck(cell + vec2(1, 0)), t.x), mix(speck(cell + vec2(0, 1)), speck(cell + 1.0), t.x), t.y);
      return 1.0 + strength * (value - 0.5) * (1.0 - smoothstep(0.4, 1.5, pixel / size));
    #endif
  }

  vec3 asphalt(vec2 at, float edge, float lane, vec2 pixel) {
    float wheels = 1.0 - 0.07 * cos(4.0 * 3.14159 * ((at.y + edge) / lane - 0.25));
    vec3 colour = vec3(0.075, 0.077, 0.083) * wheels * mottle(at * vec2(0.15, 1.0), 1.3, 0.22, pixel.y) * mottle(at, 0.03, 0.5, pixel.x);
    float lanes = abs(at.y) < edge - 1.0 ? dashes(at.y + edge, lane, 0.14, pixel.y) * dashes(at.x, 12.0, 4.0, pixel.x) : 0.0;
    return mix(colour, vec3(0.72), max(lanes, stripe(abs(at.y) - edge, 0.14, pixel.y)));
  }

  void main() {
    vec2 at = vSurface.xy;
    vec2 pixel = max(fwidth(at), 1e-4);
    int part = int(vSurface.z + 0.5);
    float halfWidth = vSurface.w;
    vec3 normal = normalize(gl_FrontFacing ? facing : -facing);
    vec3 albedo = vec3(0.33, 0.32, 0.3) * mottle(at, 1.7, 0.18, pixel.x) * (1.0 - 0.3 * dashes(at.x, 6.0, 0.06, pixel.x));
    if (part == ${PART.asphalt}) albedo = asphalt(at, halfWidth, vFigure.w, pixel);
    if (part == ${PART.gravel} || part == ${PART.shoulder}) {
      float ruts = part == ${PART.gravel} ? 1.0 + 0.25 * stripe(abs(at.y) - 0.8, 0.6, pixel.y + 0.3) : 0.7;
      albedo = vec3(0.3, 0.265, 0.21) * ruts * mottle(at, 0.06, 0.7, pixel.x) * mottle(at, 2.0, 0.3, pixel.x);
    }
    if (part == ${PART.barrel}) albedo = vec3(0.008);
    if (part == ${PART.railing}) {
      float bars = max(dashes(at.x, 2.0, 0.12, pixel.x), max(stripe(abs(at.y) - 0.5, 0.14, pixel.y), stripe(abs(at.y) - 0.17, 0.06, pixel.y)));
      if (bars < 0.3) discard;
      albedo = vec3(0.5, 0.53, 0.56);
    }
    ${colouring === 'plain' ? '' : `if (part <= ${PART.gravel}) { ${classesInGlsl(colouring)} }`}

    float buried = vFigure.z;
    float open = exp(-buried / 9.0);
    // Deep in a tunnel there is no daylight to work out.
    vec3 radiance = open > 0.01 ? open * shade(albedo, normal, 0.85, 1.0, place) : vec3(0.0);
    if (buried > 0.0) {
      float pool = 0.8 + 0.2 * cos(6.28318 * at.x / LAMP_SPACING) * (1.0 - smoothstep(1.0, 5.0, pixel.x));
      float strength = part == ${PART.lining} ? 0.2 + 0.5 * smoothstep(2.0, 2.0 * halfWidth, abs(at.y)) : 1.3;
      radiance += (1.0 - open) * albedo * LAMP * pool * strength * mix(0.12, 0.8, daylight);
      if (part == ${PART.lining}) radiance += 8.0 * LAMP * dashes(at.x, LAMP_SPACING, 1.6, pixel.x) * stripe(abs(at.y) - 0.4 * halfWidth, 0.3, pixel.y);
    }
    gl_FragColor = finish(radiance, place);
  }
`;
  return { vertexShader, fragmentShader, side: DoubleSide };
}

function classesInGlsl(colouring: Colouring): string {
  const value = colouring === 'grade' ? 'abs(vFigure.x)' : 'vFigure.y';
  const lines = ROAD_CLASSES[colouring].map(
    ({ from, colour }) =>
      `if (${value} >= ${from.toFixed(1)}) albedo = 0.6 * vec3(${new Color(colour).toArray().join()});`,
  );
  return lines.join('\n');
}
