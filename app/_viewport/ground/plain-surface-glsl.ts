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
