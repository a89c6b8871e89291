import { FLANKS } from '@/lib/landscape/biome';

const flanks = Object.entries(FLANKS)
  .map(([name, [from, to]]) => `const vec2 ${name} = vec2(${from}, ${to});`)
  .join('\n');

/** What covers the ground, and its colours in linear light. */
export const COVER_GLSL = /* glsl */ `
  uniform sampler2D grain;
  // The shore, conifer, tree and snow lines.
  uniform vec4 climate;
  ${flanks}

  const vec3 LUSH = vec3(0.062, 0.105, 0.028);
  const vec3 DRY = vec3(0.135, 0.128, 0.055);
  const vec3 BROADLEAF = vec3(0.034, 0.06, 0.018);
  const vec3 CONIFER = vec3(0.02, 0.041, 0.02);
  const vec3 SAND = vec3(0.32, 0.27, 0.175);
  const vec3 EARTH = vec3(0.125, 0.098, 0.064);
  const vec3 GREY_ROCK = vec3(0.112, 0.11, 0.108);
  const vec3 BROWN_ROCK = vec3(0.15, 0.125, 0.095);
  const vec3 SNOW = vec3(0.52, 0.55, 0.6);

  struct Cover { float sand, grass, forest, rock, snow; };
  struct Surface { vec3 albedo; vec3 normal; float roughness; float occlusion; };

  float rise(vec2 flank, float value) {
    return clamp((value - flank.x) / (flank.y - flank.x), 0.0, 1.0);
  }

  // As biomeWeights, but for the lines being moved up or down by the drift.
  Cover coverAt(float height, float drift, float slope, float moisture) {
    Cover cover;
    cover.snow = rise(snowy, height + drift - climate.w) * (1.0 - rise(shedsSnow, slope));
    cover.rock = (1.0 - cover.snow) * max(rise(cliff, slope), rise(barren, height + drift - climate.w));
    float soil = 1.0 - cover.snow - cover.rock;
    cover.sand = soil * (1.0 - rise(inland, height + 0.01 * drift - climate.x));
    cover.forest = (soil - cover.sand) * rise(wooded, moisture * moisture / (1.0 + slope * slope))
      * (1.0 - rise(treeless, height + 0.3 * drift - climate.z));
    cover.grass = soil - cover.sand - cover.forest;
    return cover;
  }

  // Noise and its two slopes in -1..1, and the domes about their mean.
  vec4 grainAt(vec2 point, float tile) {
    return texture2D(grain, point / tile) * 2.0 - vec4(1.0, 1.0, 1.0, 0.9);
  }
`;

/** The natural surface at low quality: one look at the grain, and the covers simply blended. It follows `COVER_GLSL`. */
export const PLAIN_SURFACE_GLSL = /* glsl */ `
  Surface surfaceAt(vec3 normal, vec4 land, float earthworks) {
    vec4 mottle = grainAt(place.xz, 150.0);
    float slope = length(normal.xz) / normal.y;
    float moisture = 0.5 + 0.5 * land.z, convexity = land.w;
    Cover cover = coverAt(place.y, 70.0 * mottle.x - 330.0 * convexity, slope + 0.15 * mottle.x, moisture);
    float altitude = clamp((place.y - climate.z) / 600.0 + 0.6, 0.0, 1.0);
    vec3 grass = mix(LUSH, DRY, clamp(0.75 - 0.8 * moisture + 0.35 * (convexity + altitude), 0.0, 1.0));
    vec3 crowns = (BROADLEAF + CONIFER) * (0.62 + 0.2 * mottle.w);
    vec3 albedo = cover.sand * SAND + cover.grass * grass + cover.forest * crowns
      + cover.rock * 0.5 * (GREY_ROCK + BROWN_ROCK) + cover.snow * SNOW;
    albedo = mix(albedo, earthworks > 0.0 ? EARTH : grass, earthworks * earthworks);
    return Surface(albedo * (1.0 + 0.25 * mottle.x), normal, 1.0, 1.0);
  }
`;
