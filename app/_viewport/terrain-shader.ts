import { Vector4, type ShaderMaterialParameters } from 'three';

const vertexShader = /* glsl */ `
  uniform float sink;
  varying vec3 place;

  void main() {
    place = position;
    vec4 seen = modelViewMatrix * vec4(position, 1.0);
    // Along the line of sight, so only the depth changes: lines on the true ground then show above the mesh.
    seen.xyz *= 1.004 + sink / length(seen.xyz);
    gl_Position = projectionMatrix * seen;
  }
`;

const fragmentShader = /* glsl */ `
  uniform sampler2D relief, zones, mask;
  // Each gives a texture's coordinates as place * xy + zw.
  uniform vec4 reliefFit, zonesFit, maskFit;
  uniform vec4 maskColour;
  uniform float contourInterval;
  varying vec3 place;

  vec4 lookUp(sampler2D map, vec4 fit) {
    return texture2D(map, place.xy * fit.xy + fit.zw);
  }

  // 1 on a contour. It fades where contours crowd together, and on level ground.
  float contour(float interval) {
    float level = place.z / interval;
    float perPixel = fwidth(level);
    float line = 1.0 - min(1.0, abs(fract(level + 0.5) - 0.5) / max(perPixel, 1e-6));
    return line * (1.0 - smoothstep(0.08, 0.3, perPixel)) * step(1e-4, perPixel);
  }

  void main() {
    vec4 ground = lookUp(relief, reliefFit);
    if (ground.a < 0.5) discard;
    // Holes are transparent black, and would darken their rims.
    vec3 colour = ground.rgb / ground.a;
    colour *= 1.0 - 0.1 * contour(contourInterval) - 0.12 * contour(5.0 * contourInterval);

    vec4 zone = lookUp(zones, zonesFit);
    colour = zone.rgb + colour * (1.0 - zone.a);

    float inside = min(1.0, 255.0 * lookUp(mask, maskFit).r);
    float rim = 4.0 * inside * (1.0 - inside);
    colour = mix(colour, maskColour.rgb, min(1.0, maskColour.a * (inside + 1.5 * rim)));
    gl_FragColor = vec4(colour, 1.0);
  }
`;

/** Draws the painted relief as it is, with contours, zones and a mask of ground laid over it. */
export function terrainShader(): ShaderMaterialParameters {
  const textures = ['relief', 'zones', 'mask'].map((name) => [name, { value: null }] as const);
  const vectors = ['reliefFit', 'zonesFit', 'maskFit', 'maskColour'].map(
    (name) => [name, { value: new Vector4() }] as const,
  );
  const numbers = ['sink', 'contourInterval'].map((name) => [name, { value: 0 }] as const);
  return {
    vertexShader,
    fragmentShader,
    uniforms: Object.fromEntries<{ value: unknown }>([...textures, ...vectors, ...numbers]),
  };
}
