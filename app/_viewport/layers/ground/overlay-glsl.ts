import { DENSITY_CLASSES, HEIGHT_TINTS, SLOPE_CLASSES, TOP_DENSITY } from '../../core/colours';
import type { Look } from '../../core/look';

export const OVERLAY_CODES: Record<Look['overlay'], number> = { none: 0, slope: 1, height: 2, population: 3 };

/** Overlays are mixed as they are shown, in sRGB, so that they match the legend. */
function literalOf(colour: string): string {
  return `vec3(${[1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16) / 255).join(', ')})`;
}

const slopeSteps = SLOPE_CLASSES.slice(1).map(
  ({ from, colour }) =>
    `tint = mix(tint, ${literalOf(colour)}, smoothstep(-blur, blur, percent - float(${from})));`,
);
const densitySteps = DENSITY_CLASSES.slice(1).map(
  ({ from, colour }) =>
    `tint = mix(tint, ${literalOf(colour)}, smoothstep(-blur, blur, root - ${Math.sqrt(from / TOP_DENSITY)}));`,
);
const heightSteps = HEIGHT_TINTS.slice(1).map(
  (colour, index) => `tint = mix(tint, ${literalOf(colour)}, clamp(band - ${index}.0, 0.0, 1.0));`,
);

/**
 * What is laid over the ground for planning. It reads the same by day and by night. Each part is compiled in only
 * while it shows, because software WebGL pays for a branch that is not taken.
 */
export const OVERLAY_GLSL = /* glsl */ `
  uniform vec2 heightRange;
  uniform float contourInterval;
  uniform sampler2D zones, mask, density;
  uniform vec4 zonesFit, maskFit, maskColour, densityFit;

  vec3 overlayColour(vec3 normal) {
    vec3 tint;
    #if OVERLAY == ${OVERLAY_CODES.slope}
      float percent = 100.0 * length(normal.xz) / normal.y;
      float blur = 0.5 * fwidth(percent) + 0.01;
      tint = ${literalOf(SLOPE_CLASSES[0].colour)};
      ${slopeSteps.join('\n')}
    #elif OVERLAY == ${OVERLAY_CODES.population}
      float root = lookUp(density, densityFit).r;
      float blur = 0.5 * fwidth(root) + 0.001;
      tint = ${literalOf(DENSITY_CLASSES[0].colour)};
      ${densitySteps.join('\n')}
    #else
      float band = ${heightSteps.length}.0 * (place.y - heightRange.x) / max(heightRange.y - heightRange.x, 0.01);
      tint = ${literalOf(HEIGHT_TINTS[0])};
      ${heightSteps.join('\n')}
    #endif
    // Lit from the north-west, as on a map. Level ground keeps its tint.
    float light = dot(normal, vec3(-0.5, 0.7071, -0.5)) - 0.7071;
    return tint * (1.0 + light * (OVERLAY == ${OVERLAY_CODES.slope} ? 0.2 : OVERLAY == ${OVERLAY_CODES.height} ? 0.5 : 0.35));
  }

  // 1 on a contour. It fades where contours crowd together, and on level ground.
  float contour(float interval) {
    float level = place.y / interval;
    float perPixel = fwidth(level);
    float line = 1.0 - min(1.0, abs(fract(level + 0.5) - 0.5) / max(perPixel, 1e-6));
    return line * (1.0 - smoothstep(0.12, 0.4, perPixel)) * step(1e-4, perPixel);
  }

  vec3 marked(vec3 colour) {
    #if CONTOURS
      // Dark on light ground, and light on dark.
      vec3 ink = dot(colour, vec3(0.3, 0.6, 0.1)) > 0.45 ? vec3(0.2, 0.12, 0.05) : vec3(1.0, 0.93, 0.78);
      colour = mix(colour, ink, 0.28 * contour(contourInterval) + 0.34 * contour(5.0 * contourInterval));
    #endif
    #if ZONES
      vec4 zone = lookUp(zones, zonesFit);
      colour = zone.rgb + colour * (1.0 - zone.a);
    #endif
    #if MASK
      float inside = min(1.0, 255.0 * lookUp(mask, maskFit).r);
      float rim = 4.0 * inside * (1.0 - inside);
      colour = mix(colour, maskColour.rgb, min(1.0, maskColour.a * (inside + 1.5 * rim)));
    #endif
    return colour;
  }
`;
