import { KERB_RANGE, LAYER_SIDE } from '@/lib/landscape/buildings/street-map-format';

/** Streets and gardens. They are paint, so they lie on the ground at every level of detail. It follows `COVER_GLSL`. */
export const STREET_GLSL = /* glsl */ `
  uniform sampler2D streetTiles;
  uniform mediump sampler2DArray streetLayers;
  // From (east, north) to tiles: a scale, then an offset.
  uniform vec4 streetFit;

  const vec3 ASPHALT = vec3(0.085, 0.086, 0.09);
  const vec3 PAVEMENT = vec3(0.21, 0.198, 0.175);
  const vec3 LAWN = vec3(0.078, 0.112, 0.036);
  const vec3 STREET_LAMP = vec3(0.42, 0.2, 0.045);
  const float PAVEMENT_WIDTH = 1.5;

  // Gives the light of the street lamps there.
  vec3 paintStreets(inout Surface surface, vec3 normal) {
    vec2 point = vec2(place.x, -place.z) * streetFit.xy + streetFit.zw;
    float pixel = 0.6 * length(fwidth(place.xz));
    float texel = 1.0 / (${LAYER_SIDE - 1}.0 * streetFit.x);
    float layer = floor(255.0 * texelFetch(streetTiles, ivec2(max(point, 0.0)), 0).r + 0.5);
    if (layer == 0.0) return vec3(0.0);
    vec3 at = vec3((fract(point) * ${LAYER_SIDE - 1}.0 + 0.5) / ${LAYER_SIDE}.0, layer - 1.0);
    vec4 town = textureLod(streetLayers, at, log2(max(1.0, 0.6 * pixel / texel)));

    float outside = (0.5 - town.r) * ${2 * KERB_RANGE}.0;
    float afar = smoothstep(0.8, 2.0, pixel / texel);
    float street = mix(clamp(0.5 - outside / pixel, 0.0, 1.0), town.g, afar);
    float paved = mix(clamp(0.5 - (outside - PAVEMENT_WIDTH) / pixel, 0.0, 1.0), min(1.0, 1.6 * town.g), afar);
    // Out of town there is only a verge.
    paved *= 0.3 + 0.7 * town.b;
    vec3 lawn = LAWN, paving = mix(PAVEMENT, ASPHALT, street / max(max(paved, street), 0.01));
    float pools = 1.0;
    #if QUALITY > 0
      vec4 plots = textureLod(grain, place.xz / 170.0, log2(max(1.0, 1.5 * pixel))) - 0.5;
      vec4 grit = textureLod(grain, place.xz / 5.0, log2(max(1.0, 50.0 * pixel))) - 0.5;
      lawn = mix(LAWN, DRY, clamp(0.2 + 1.6 * plots.x, 0.0, 0.8)) * (1.0 + 0.5 * grit.x);
      float kerb = max(0.0, 1.0 - abs(outside - 0.1) / max(0.12, pixel)) * min(1.0, 0.12 / pixel) * town.b;
      paving *= 1.0 + 0.2 * plots.x + 0.16 * grit.w + 0.6 * kerb;
      pools = clamp(0.9 + 2.5 * plots.w, 0.25, 1.8);
    #endif
    paved = max(paved, street);
    surface.albedo = mix(mix(surface.albedo, lawn, 0.85 * town.b), paving, paved);
    // Little light reaches the foot of a wall.
    surface.albedo *= 1.0 - 0.45 * town.a * town.a;
    surface.normal = normalize(mix(surface.normal, normal, max(paved, 0.6 * town.b)));
    float lit = mix(1.0 - smoothstep(-2.0, 5.0, outside), paved, afar) * town.b * pools;
    return STREET_LAMP * (surface.albedo + 0.08) * lit * (1.0 - smoothstep(0.3, 0.9, daylight));
  }
`;
