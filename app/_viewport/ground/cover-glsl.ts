import { FLANKS } from '@/lib/landscape/biome';

const flanks = Object.entries(FLANKS)
  .map(([name, [from, to]]) => `const vec2 ${name} = vec2(${from}, ${to});`)
  .join('\n');

/** The ground's natural surface. Each level of quality reads the grain at more scales. */
export const COVER_GLSL = /* glsl */ `
  uniform sampler2D grain, rockGrain;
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

  // The grain at four scales. A scale that is too small to see, or too dear for the quality, is 0.
  struct Scales { vec4 broad, middle, fine, close; };

  Scales scalesAt(float range) {
    // Askew, so that no two scales repeat together.
    vec2 askew = mat2(0.8, 0.6, -0.6, 0.8) * place.xz;
    Scales scales = Scales(vec4(0.0), grainAt(place.xz, 210.0), vec4(0.0), vec4(0.0));
    #if QUALITY > 0
      scales.broad = grainAt(askew, 1900.0);
      if (range < 1500.0) scales.fine = grainAt(askew, 23.0) * (1.0 - smoothstep(500.0, 1500.0, range));
      if (range < 120.0) scales.close = grainAt(place.xz, 2.9) * (1.0 - smoothstep(40.0, 120.0, range));
    #endif
    return scales;
  }

  // Turns a weight into patches: it holds the pixel wherever it beats the noise.
  float patchy(float weight, float noise, float softness) {
    return smoothstep(0.5 - softness, 0.5 + softness, weight + 2.0 * noise * weight * (1.0 - weight));
  }

  // Seen from the two sides, so that it is not stretched down a cliff. Gives a shade, and a lean for the normal.
  vec4 cragAt(vec3 normal, float tile) {
    float facesEast = smoothstep(0.4, 0.6, abs(normal.x) / (abs(normal.x) + abs(normal.z) + 1e-4));
    vec2 sides = vec2(place.z, place.x);
    // The beds dip, which also keeps level rock from being streaked.
    vec2 beds = 1.2 * place.y + 0.3 * sides + 0.25 * sides.yx;
    vec3 east = texture2D(rockGrain, vec2(sides.x, beds.x) / tile).xyz * 2.0 - 1.0;
    vec3 south = texture2D(rockGrain, vec2(sides.y, beds.y) / tile).xyz * 2.0 - 1.0;
    return mix(vec4(south, 0.0), vec4(east.x, 0.0, east.z, east.y), facesEast);
  }

  vec4 rockFaceAt(vec3 normal, Scales scales, float range) {
    #if QUALITY == 0
      return vec4(scales.middle.xy, 0.0, scales.middle.z);
    #else
      vec4 crag = 0.8 * cragAt(normal, 430.0) * smoothstep(0.0, 600.0, range);
      if (range < 2500.0) crag += 0.8 * cragAt(normal, 53.0) * (1.0 - smoothstep(1000.0, 2500.0, range));
      #if QUALITY > 1
        if (range < 250.0) crag += 0.6 * cragAt(normal, 7.3) * (1.0 - smoothstep(80.0, 250.0, range));
      #endif
      return crag + 0.3 * vec4(scales.close.xy, 0.0, scales.close.z);
    #endif
  }

  Surface surfaceAt(vec3 normal, vec4 land, float earthworks) {
    float range = distance(place, cameraPosition);
    Scales scales = scalesAt(range);
    vec4 broad = scales.broad, middle = scales.middle, fine = scales.fine, close = scales.close;
    float mottle = 0.45 * broad.x + 0.65 * middle.x + 0.45 * fine.x + 0.15 * close.x;

    float tilt = length(land.xy);
    float slope = tilt * inversesqrt(max(1.0 - tilt * tilt, 0.01));
    float moisture = 0.5 + 0.5 * land.z, convexity = land.w;
    // Snow lies longer in hollows, and rock breaks through on spurs.
    float drift = 110.0 * broad.x + 45.0 * middle.x - 190.0 * convexity;
    Cover cover = coverAt(place.y, drift, slope + 0.15 * convexity + 0.22 * mottle, moisture);
    float cut = smoothstep(0.35, 0.9, earthworks * (1.0 + 0.5 * fine.x + 0.3 * close.x));
    float fill = smoothstep(0.1, 0.8, -earthworks);
    float steepCut = cut * (1.0 - smoothstep(0.76, 0.93, normal.y));
    // Only a retaining wall is this steep.
    float wall = fill * (1.0 - smoothstep(0.5, 0.68, normal.y));
    // From afar a pixel holds many patches.
    float softness = 0.14 + 0.36 * smoothstep(1000.0, 9000.0, range);
    float canopy = smoothstep(canopyFrom.x, canopyFrom.y, range);

    float alpine = smoothstep(-350.0, 250.0, place.y - climate.z);
    float dryness = 0.8 - 0.8 * moisture + 0.5 * mottle + 0.35 * convexity + 0.45 * alpine + 0.2 * fill;
    vec3 albedo = mix(vec3(0.062, 0.105, 0.028), vec3(0.135, 0.128, 0.055), clamp(dryness, 0.0, 1.0));
    albedo *= 1.0 + 0.1 * middle.x + (0.22 + 0.25 * fill) * fine.x + 0.45 * close.x + 0.12 * close.w;
    vec2 bump = 0.04 * broad.yz + 0.08 * middle.yz + (0.13 + 0.15 * fill) * fine.yz + 0.3 * close.yz;

    float forest = patchy(cover.forest, mix(mottle, middle.w, canopy), mix(0.5, softness, canopy));
    forest *= 1.0 - max(cut, fill);
    float conifers = smoothstep(-220.0, 220.0, place.y + 300.0 * mottle - climate.y);
    vec3 crowns = mix(vec3(0.034, 0.06, 0.018), vec3(0.02, 0.041, 0.02), conifers);
    crowns *= 1.0 + 0.6 * middle.w + 0.3 * broad.x + 0.2 * broad.w;
    vec3 litter = albedo * mix(vec3(0.55, 0.58, 0.6), vec3(0.68, 0.52, 0.7), smoothstep(-0.3, 0.5, fine.x + close.x));
    albedo = mix(albedo, mix(litter, crowns, canopy), forest);
    bump += forest * canopy * 0.25 * middle.yz;

    float wetness = 1.0 - smoothstep(0.0, 0.7, place.y - climate.x);
    vec3 sand = vec3(0.32, 0.27, 0.175) * (1.0 + 0.12 * mottle + 0.12 * close.x - 0.4 * wetness);
    albedo = mix(albedo, sand, patchy(cover.sand, mottle, 0.3));
    vec3 earth = vec3(0.125, 0.098, 0.064) * (1.0 + 0.35 * fine.x + 0.4 * close.x + 0.35 * close.w);
    albedo = mix(albedo, earth, cut);
    vec3 lean = vec3(bump.x, 0.0, bump.y);

    float bare = cover.rock / max(1.0 - cover.snow, 0.01);
    if (bare + steepCut > 0.0) {
      vec4 crag = rockFaceAt(normal, scales, range);
      // Turf holds on in the cracks and on the ledges.
      float rock = patchy(bare, 0.6 * mottle + 0.5 * crag.x + 0.5 * crag.z, softness) * (1.0 - fill);
      rock = max(rock, steepCut * smoothstep(-0.6, 0.2, mottle + slope - 0.45));
      vec3 stone = mix(vec3(0.112, 0.11, 0.108), vec3(0.15, 0.125, 0.095), clamp(0.4 + mottle + 0.4 * cut, 0.0, 1.0));
      albedo = mix(albedo, stone * max(0.25, 1.0 + 0.7 * crag.x + 0.3 * convexity), rock);
      lean = mix(lean, 0.6 * crag.yzw, rock);
    }
    albedo = mix(albedo, vec3(0.15, 0.145, 0.135) * (1.0 + 0.15 * middle.x), wall);
    lean *= 1.0 - wall;

    float snow = patchy(cover.snow, -mottle, softness) * (1.0 - steepCut);
    albedo = mix(albedo, vec3(0.66, 0.69, 0.73), snow);
    lean = mix(lean, 0.4 * vec3(bump.x, 0.0, bump.y), snow);
    float occlusion = (1.0 + 0.45 * min(convexity, 0.0)) * (1.0 - 0.2 * forest);
    return Surface(albedo, normalize(normal - lean), mix(0.95, 0.6, snow), occlusion);
  }
`;
