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
