const QUALITIES = { low: 0, medium: 1, high: 2 } as const;

export function qualityDefines(level: keyof typeof QUALITIES): { QUALITY: number } {
  return { QUALITY: QUALITIES[level] };
}

/** For fragment shaders that have the uniforms of `Lighting`. Places and directions are the scene's, and light is linear. */
export const LIGHT_GLSL = /* glsl */ `
  #ifndef QUALITY
    #define QUALITY 1
  #endif

  // Towards what casts the shadows: the sun, or at night the moon.
  uniform vec3 sunDirection, sunColour;
  // Towards the sun itself, also below the horizon.
  uniform vec3 glowDirection, glowColour;
  uniform vec3 zenithColour, horizonColour, ambientColour, bounceColour;
  uniform float daylight, seconds;
  uniform sampler2D terrainShadows;
  // The map's coordinates are place.xz * xy + zw.
  uniform vec4 terrainShadowsFit;
  uniform float shadowDatum, shadowSoftness;
  // Seen from above, about the camera. The fit is the middle's x and z, and how far it reaches: 0 where there is none.
  uniform sampler2D treeShadows;
  uniform vec3 treeShadowsFit;
  // The haze is thickest at its floor, and thins by e with each 1 / hazeThinning metres above it.
  uniform float hazeFloor, hazeThinning, hazeDensity;

  #ifndef TOWNS
    #define TOWNS 0
  #endif
  #if TOWNS && QUALITY > 0
    // The buildings about the camera as the sun sees them, and the way from the scene into that map.
    uniform highp sampler2DShadow townShadows;
    uniform mat4 townShadowsFit;
    // How far it reaches, which is 0 where there is none, and the width of a texel.
    uniform vec2 townShadowsReach;

    float sunlightInTown(vec3 place, float range) {
      if (range >= townShadowsReach.x) return 1.0;
      float texel = townShadowsReach.y;
      // A surface must not shade itself, however slantwise the sun meets it.
      vec3 at = (townShadowsFit * vec4(place, 1.0)).xyz - vec3(0.0, 0.0, 3.0 * texel);
      vec3 aside = vec3(0.5, 0.25, 0.0) * texel;
      float sunlight = 0.5 * (textureLod(townShadows, at + aside, 0.0) + textureLod(townShadows, at - aside, 0.0));
      return mix(sunlight, 1.0, smoothstep(0.7, 0.92, range / townShadowsReach.x));
    }
  #endif

  // The share of the sun that reaches a place.
  float sunlightAt(vec3 place) {
    vec3 shadow = textureLod(terrainShadows, place.xz * terrainShadowsFit.xy + terrainShadowsFit.zw, 0.0).xyz;
    float above = place.y - shadowDatum - shadow.z;
    // Far ground is drawn coarsely. Within that error it counts as the true ground, or it would shade itself.
    float range = distance(place, cameraPosition);
    above -= clamp(above, -0.008 * range, 0.008 * range);
    float sunlight = smoothstep(shadow.x - shadowSoftness, shadow.y, above);
    #if QUALITY > 0 && !defined(IS_TREE)
      if (range < treeShadowsFit.z) {
        float cover = textureLod(treeShadows, 0.5 + 0.5 * (place.xz - treeShadowsFit.xy) / treeShadowsFit.z, 0.0).r;
        // They lie on the ground, and fade out well before the map's rim.
        sunlight *= 1.0 - cover * (1.0 - smoothstep(6.0, 16.0, above)) * (1.0 - smoothstep(0.6, 0.92, range / treeShadowsFit.z));
      }
    #endif
    #if TOWNS && QUALITY > 0
      sunlight *= sunlightInTown(place, range);
    #endif
    return sunlight;
  }

  vec3 hazeAlong(vec3 direction) {
    float sunward = 0.5 + 0.5 * dot(direction, glowDirection);
    sunward *= sunward;
    sunward *= sunward;
    return horizonColour + glowColour * sunward * (0.35 + 0.65 * sunward * sunward);
  }

  // The clear sky. Below the horizon it is a plain backdrop for the terrain.
  vec3 skyAlong(vec3 direction) {
    float low = 1.0 - abs(direction.y);
    low *= low;
    low *= low;
    vec3 beyond = direction.y > 0.0 ? zenithColour : (1.1 + 0.45 * direction.y) * horizonColour;
    return mix(beyond, hazeAlong(direction), low * (0.55 + 0.45 * low * low));
  }

  // Lambert under the sun and the sky, with a GGX highlight of a dielectric.
  vec3 shade(vec3 albedo, vec3 normal, float roughness, float occlusion, vec3 place) {
    float facing = max(0.0, dot(normal, sunDirection));
    vec3 direct = sunColour * facing * sunlightAt(place);
    vec3 ambient = mix(bounceColour, ambientColour, 0.5 + 0.5 * normal.y) * occlusion;
    // The sky is brighter on the sun's side, which keeps the relief of ground in shadow.
    ambient *= 1.0 + 0.45 * dot(normal.xz, sunDirection.xz);
    vec3 radiance = albedo * (direct + ambient);
    #if QUALITY > 0
      vec3 toEye = normalize(cameraPosition - place);
      vec3 halfway = normalize(toEye + sunDirection);
      float seen = max(0.0, dot(normal, toEye));
      float aligned = max(0.0, dot(normal, halfway));
      float alpha = max(0.004, roughness * roughness);
      float spread = alpha / (aligned * aligned * (alpha * alpha - 1.0) + 1.0);
      float visibility = 0.5 / max(0.02, mix(2.0 * facing * seen, facing + seen, alpha));
      // Grass and leaves shade their own grazing highlights, so the rough reflect less than Schlick has it.
      float gloss = 1.0 - alpha;
      float fresnel = 0.04 + 0.96 * gloss * gloss * pow(1.0 - clamp(dot(toEye, halfway), 0.0, 1.0), 5.0);
      radiance += direct * spread * spread * visibility * fresnel * min(1.0, 0.1 + 2.0 * gloss);
    #endif
    return radiance;
  }

  // A filmic curve, then sRGB.
  vec3 toDisplay(vec3 radiance) {
    vec3 exposed = 0.72 * max(radiance, 0.0);
    vec3 toned = exposed * (2.51 * exposed + 0.12) / (exposed * (2.43 * exposed + 0.7) + 0.16);
    #if QUALITY > 0
      return pow(toned, vec3(1.0 / 2.2));
    #else
      vec3 root = sqrt(toned);
      return root * (1.12 - 0.12 * root);
    #endif
  }

  // The haze lies in a layer: a view along it fades with distance, and a view down through it stays clear.
  // What lamps add keeps its colour in the dark.
  vec4 finish(vec3 radiance, vec3 lamps, vec3 place) {
    vec3 sight = place - cameraPosition;
    float range = length(sight);
    float lower = max(0.0, min(place.y, cameraPosition.y) - hazeFloor) * hazeThinning;
    float rise = abs(sight.y) * hazeThinning;
    #if QUALITY > 0
      float depth = hazeDensity * range * exp(-lower) * (1.0 - exp(-rise - 1e-3)) / (rise + 1e-3);
      vec3 haze = hazeAlong(sight / range);
    #else
      float depth = hazeDensity * range / ((1.0 + 1.6 * lower) * (1.0 + 0.85 * rise));
      vec3 haze = horizonColour;
    #endif
    // In the dark, the eye sees less colour and more blue.
    radiance = mix(radiance, dot(radiance, vec3(0.3, 0.6, 0.1)) * vec3(0.7, 1.0, 1.75), 0.55 * (1.0 - daylight));
    // Blue scatters most.
    vec3 veil = depth * vec3(0.7, 0.85, 1.1);
    return vec4(toDisplay(mix(radiance + lamps, haze, veil / (1.0 + veil))), 1.0);
  }

  vec4 finish(vec3 radiance, vec3 place) {
    return finish(radiance, vec3(0.0), place);
  }
`;

/** The way that the wind blows, in the scene's axes. Trees bend with it, and turbines face it. */
export const WIND_GLSL = 'const vec3 WIND = vec3(0.914, 0.0, 0.406);';
