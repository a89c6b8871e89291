import { FLANKS } from '@/lib/landscape/biome';

const flanks = Object.entries(FLANKS)
  .map(([name, [from, to]]) => `const vec2 ${name} = vec2(${from}, ${to});`)
  .join('\n');

/** The ground's natural surface. Each level of quality reads the grain at more scales. */
export const COVER_GLSL = /* glsl */ `
  uniform sampler2D grain;
  // The shore, conifer, tree and snow lines.
  uniform vec4 climate;
  // Between these distances, the forest's floor gives way to its canopy.
  uniform vec2 canopyFrom;
  ${flanks}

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

  // Turns a weight into patches: it holds the pixel wherever it beats the noise.
  float patchy(float weight, float noise) {
    return smoothstep(0.36, 0.64, weight + 1.7 * noise * weight * (1.0 - weight));
  }

  // Seen from the two sides, so that it is not stretched down a cliff. Gives the noise, and a tilt for the normal.
  vec4 cragAt(vec3 normal, float tile) {
    float facesEast = smoothstep(0.3, 0.7, abs(normal.x) / (abs(normal.x) + abs(normal.z) + 1e-4));
    vec4 east = grainAt(vec2(place.z, 1.3 * place.y + 0.45 * place.x), tile);
    vec4 south = grainAt(vec2(place.x, 1.3 * place.y + 0.45 * place.z), tile);
    return mix(vec4(south.x, south.y, south.z, 0.0), vec4(east.x, 0.0, east.z, east.y), facesEast);
  }

  Surface surfaceAt(vec3 normal, vec4 land, float earthworks) {
    float range = distance(place, cameraPosition);
    // Askew, so that no two scales repeat together.
    vec2 askew = mat2(0.8, 0.6, -0.6, 0.8) * place.xz;
    vec4 middle = grainAt(place.xz, 210.0);
    #if QUALITY > 0
      vec4 broad = grainAt(askew, 1900.0);
      vec4 fine = range < 2500.0 ? grainAt(askew, 23.0) * (1.0 - smoothstep(1200.0, 2500.0, range)) : vec4(0.0);
    #else
      vec4 broad = vec4(0.0), fine = vec4(0.0);
    #endif
    #if QUALITY > 1
      vec4 close = range < 200.0 ? grainAt(place.xz, 2.9) * (1.0 - smoothstep(80.0, 200.0, range)) : vec4(0.0);
    #else
      vec4 close = vec4(0.0);
    #endif

    float tilt = length(land.xy);
    float slope = tilt * inversesqrt(max(1.0 - tilt * tilt, 0.01));
    float moisture = 0.5 + 0.5 * land.z, convexity = land.w;
    float mottle = 0.7 * broad.x + 0.6 * middle.x + 0.3 * fine.x;
    // Snow lies longer in hollows, and rock breaks through on spurs.
    float drift = 130.0 * broad.x + 45.0 * middle.x - 190.0 * convexity;
    Cover cover = coverAt(place.y, drift, slope + 0.22 * convexity + 0.1 * mottle, moisture);
    float cut = smoothstep(0.35, 0.9, earthworks + 0.25 * fine.x * earthworks);
    float fill = smoothstep(0.1, 0.8, -earthworks);
    float steepCut = cut * smoothstep(0.93, 0.76, normal.y);
    float rock = patchy(cover.rock / max(1.0 - cover.snow, 0.01), mottle);
    float snow = patchy(cover.snow, -mottle) * (1.0 - steepCut);
    float forest = patchy(cover.forest, middle.w + 0.6 * broad.x) * (1.0 - max(cut, fill));

    float alpine = smoothstep(-350.0, 250.0, place.y - climate.z);
    float dryness = clamp(1.15 - 1.4 * moisture + 0.55 * mottle + 0.5 * convexity + 0.4 * alpine + 0.3 * fill, 0.0, 1.0);
    vec3 albedo = mix(vec3(0.085, 0.15, 0.034), vec3(0.215, 0.205, 0.075), dryness);
    albedo *= 1.0 + 0.12 * middle.x + (0.22 + 0.3 * fill) * fine.x + 0.4 * close.x + 0.12 * close.w;
    vec2 bump = 0.1 * broad.yz + 0.09 * middle.yz + (0.13 + 0.2 * fill) * fine.yz + 0.3 * close.yz;
    float occlusion = 1.0 + 0.45 * min(convexity, 0.0);

    float canopy = smoothstep(canopyFrom.x, canopyFrom.y, range);
    float conifers = smoothstep(-220.0, 220.0, place.y + 300.0 * mottle - climate.y);
    vec3 crowns = mix(vec3(0.045, 0.088, 0.022), vec3(0.022, 0.053, 0.024), conifers);
    crowns *= 1.0 + 0.6 * middle.w + 0.45 * broad.x + 0.3 * broad.w;
    vec3 litter = albedo * mix(vec3(0.5, 0.55, 0.55), vec3(0.75, 0.48, 0.6), smoothstep(-0.3, 0.4, fine.x + middle.x));
    albedo = mix(albedo, mix(litter, crowns, canopy), forest);
    bump += forest * canopy * 0.3 * middle.yz;
    occlusion *= 1.0 - 0.2 * forest;

    float wetness = 1.0 - smoothstep(0.0, 0.7, place.y - climate.x);
    vec3 sand = vec3(0.5, 0.42, 0.27) * (1.0 + 0.1 * mottle + 0.12 * close.x - 0.4 * wetness);
    albedo = mix(albedo, sand, patchy(cover.sand, mottle));
    vec3 earth = vec3(0.23, 0.18, 0.115) * (1.0 + 0.35 * fine.x + 0.3 * close.x + 0.25 * close.w);
    albedo = mix(albedo, earth, cut);

    vec3 lean = vec3(bump.x, 0.0, bump.y);
    rock = max(rock * (1.0 - fill), 0.8 * steepCut);
    vec4 crag = vec4(middle.x, 0.0, 0.0, 0.0);
    #if QUALITY > 0
      if (rock > 0.0) {
        crag = cragAt(normal, 520.0) * (1.0 - cut);
        #if QUALITY > 1
          crag += 0.7 * cragAt(normal, 47.0) + 0.35 * vec4(close.x, close.y, 0.0, close.z);
        #else
          crag += 0.6 * vec4(fine.x, fine.y, 0.0, fine.z);
        #endif
      }
    #endif
    vec3 stone = mix(vec3(0.2, 0.195, 0.19), vec3(0.27, 0.23, 0.18), clamp(0.45 + broad.x + 0.5 * cut, 0.0, 1.0));
    albedo = mix(albedo, stone * max(0.3, 1.0 + 0.55 * crag.x + 0.35 * convexity), rock);
    lean = mix(lean, 0.55 * crag.yzw, rock);

    albedo = mix(albedo, vec3(0.8, 0.83, 0.87), snow);
    lean = mix(lean, 0.4 * vec3(bump.x, 0.0, bump.y), snow);
    return Surface(albedo, normalize(normal - lean), mix(0.95, 0.6, snow), occlusion);
  }
`;
