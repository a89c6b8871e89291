/** The natural surface at medium and high quality. It follows `COVER_GLSL`. */
export const RICH_SURFACE_GLSL = /* glsl */ `
  uniform sampler2D rockGrain;
  // Between these distances, the forest's floor gives way to its canopy.
  uniform vec2 canopyFrom;

  // The grain at four scales. A scale that is too small to see is 0.
  struct Scales { vec4 broad, middle, fine, close; };

  Scales scalesAt(float range) {
    // Askew, so that no two scales repeat together.
    vec2 askew = mat2(0.8, 0.6, -0.6, 0.8) * place.xz;
    Scales scales = Scales(grainAt(askew, 1900.0), vec4(0.0), vec4(0.0), vec4(0.0));
    // Each scale is pushed about by the one above it, which hides its tiling.
    scales.middle = grainAt(place.xz + 14.0 * scales.broad.x, 210.0);
    askew += 2.0 * scales.middle.x + 9.0 * scales.broad.x;
    if (range < 1500.0) scales.fine = grainAt(askew, 23.0) * (1.0 - smoothstep(500.0, 1500.0, range));
    if (range < 120.0) scales.close = grainAt(place.xz, 2.9) * (1.0 - smoothstep(40.0, 120.0, range));
    return scales;
  }

  // Turns a weight into patches: it holds the pixel wherever it beats the noise.
  float patchy(float weight, float noise, float softness) {
    return smoothstep(0.5 - softness, 0.5 + softness, weight + 2.0 * noise * weight * (1.0 - weight));
  }

  vec3 fractureAt(vec2 point) {
    return texture2D(rockGrain, point).xyz * 2.0 - 1.0;
  }

  // Laid on along each axis that the ground faces, so that it is never stretched. Gives a shade, and a lean.
  vec4 cragAt(vec3 normal, float tile) {
    vec3 faces = normal * normal * vec3(1.0, 0.6, 1.0);
    faces = max(faces - 0.6 * max(faces.x, max(faces.y, faces.z)), 0.0);
    faces /= faces.x + faces.y + faces.z;
    vec3 point = place / tile;
    // Beds are thinner than they are wide, and they dip.
    const mat2 bedded = mat2(0.9, 0.35, -0.2, 1.25);
    vec4 crag = vec4(0.0);
    if (faces.x > 0.0) crag += faces.x * vec4(fractureAt(bedded * point.zy), 0.0).xwzy;
    if (faces.y > 0.0) crag += faces.y * vec4(fractureAt(point.xz), 0.0).xywz;
    if (faces.z > 0.0) crag += faces.z * vec4(fractureAt(bedded * point.xy), 0.0);
    return crag;
  }

  vec4 rockFaceAt(vec3 normal, Scales scales, float range) {
    vec4 crag = 0.8 * cragAt(normal, 430.0) * smoothstep(0.0, 600.0, range);
    if (range < 2500.0) crag += 0.8 * cragAt(normal, 53.0) * (1.0 - smoothstep(1000.0, 2500.0, range));
    #if QUALITY > 1
      if (range < 250.0) crag += 0.6 * cragAt(normal, 7.3) * (1.0 - smoothstep(80.0, 250.0, range));
    #endif
    return crag + 0.3 * vec4(scales.close.xy, 0.0, scales.close.z);
  }

  Surface surfaceAt(vec3 normal, vec4 land, float earthworks) {
    float range = distance(place, cameraPosition);
    Scales scales = scalesAt(range);
    vec4 broad = scales.broad, middle = scales.middle, fine = scales.fine, close = scales.close;
    float mottle = 0.45 * broad.x + 0.65 * middle.x + 0.45 * fine.x + 0.15 * close.x;

    float tilt = length(land.xy);
    float slope = tilt * inversesqrt(max(1.0 - tilt * tilt, 0.01));
    float moisture = 0.5 + 0.5 * land.z, convexity = land.w;
    // Snow lies longer in hollows and on north faces, and rock breaks through on spurs.
    float drift = 150.0 * broad.x + 70.0 * middle.x - 330.0 * convexity + 120.0 * land.y;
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
    float dryness = 0.75 - 0.8 * moisture + 0.5 * broad.x + 0.3 * mottle + 0.35 * convexity + 0.35 * alpine + 0.2 * fill;
    vec3 albedo = mix(LUSH, DRY, clamp(dryness, 0.0, 1.0));
    float natural = 1.0 - max(cut, fill);
    // Heath takes the steeper and the higher pasture.
    float heath = smoothstep(0.2, 0.42, mottle + 0.5 * broad.x + 0.3 * min(slope, 0.8) + 0.12 * alpine - 0.1);
    albedo = mix(albedo, mix(vec3(0.04, 0.064, 0.024), vec3(0.062, 0.06, 0.032), alpine), 0.7 * heath * natural);
    albedo *= 1.0 + 0.12 * middle.x + (0.16 + 0.15 * fill) * fine.x + 0.4 * close.x + 0.12 * close.w;
    float stones = smoothstep(0.0, 0.1, fine.w - 1.2 + (0.3 + 0.5 * alpine) * (middle.x + broad.x + 0.6 * slope));
    albedo = mix(albedo, vec3(0.15, 0.145, 0.135), stones * natural * step(0.3, fine.w));
    vec2 bump = (0.04 + 0.16 * slope) * broad.yz + (0.08 + 0.1 * heath) * middle.yz;
    bump += (0.09 + 0.1 * fill + 0.12 * heath) * fine.yz + 0.22 * close.yz;

    float forest = patchy(cover.forest, mix(mottle, middle.w, canopy), mix(0.5, softness, canopy));
    forest *= natural;
    float conifers = smoothstep(-220.0, 220.0, place.y + 300.0 * mottle - climate.y);
    vec3 crowns = mix(BROADLEAF, CONIFER, conifers);
    crowns *= 1.0 + 0.6 * middle.w + 0.3 * broad.x + 0.2 * broad.w;
    vec3 litter = albedo * mix(vec3(0.55, 0.58, 0.6), vec3(0.68, 0.52, 0.7), smoothstep(-0.3, 0.5, fine.x + close.x));
    albedo = mix(albedo, mix(litter, crowns, canopy), forest);
    bump += forest * canopy * 0.25 * middle.yz;

    float wetness = 1.0 - smoothstep(0.0, 0.7, place.y - climate.x);
    vec3 sand = SAND * (1.0 + 0.12 * mottle + 0.12 * close.x - 0.4 * wetness);
    albedo = mix(albedo, sand, patchy(cover.sand, mottle, 0.3));
    vec3 earth = EARTH * (1.0 + 0.35 * fine.x + 0.4 * close.x + 0.35 * close.w);
    albedo = mix(albedo, earth, cut);
    vec3 lean = vec3(bump.x, 0.0, bump.y);

    float bare = cover.rock / max(1.0 - cover.snow, 0.01);
    if (bare + steepCut > 0.0) {
      vec4 crag = rockFaceAt(normal, scales, range);
      // Turf holds on in the cracks and on the ledges.
      float rock = patchy(bare, 0.6 * mottle + 0.5 * crag.x + 0.5 * crag.z, softness) * (1.0 - fill);
      rock = max(rock, steepCut * smoothstep(-0.6, 0.2, mottle + slope - 0.45));
      vec3 stone = mix(GREY_ROCK, BROWN_ROCK, clamp(0.4 + mottle + 0.4 * cut, 0.0, 1.0));
      albedo = mix(albedo, stone * max(0.25, 1.0 + 0.7 * crag.x + 0.3 * convexity), rock);
      lean = mix(lean, 0.6 * crag.yzw, rock);
    }
    albedo = mix(albedo, vec3(0.15, 0.145, 0.135) * (1.0 + 0.15 * middle.x), wall);
    lean *= 1.0 - wall;

    float snow = patchy(cover.snow, -mottle, softness) * (1.0 - steepCut);
    albedo = mix(albedo, SNOW, snow);
    lean = mix(lean, 0.7 * vec3(bump.x, 0.0, bump.y), snow);
    float occlusion = (1.0 + 0.45 * min(convexity, 0.0)) * (1.0 - 0.2 * forest);
    return Surface(albedo, normalize(normal - lean), mix(0.95, 0.6, snow), occlusion);
  }
`;
