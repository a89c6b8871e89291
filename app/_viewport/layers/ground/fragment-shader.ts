import { LIGHT_GLSL } from '../light/light-glsl';
import { BORE_GLSL } from './bore-glsl';
import { COVER_GLSL, PLAIN_SURFACE_GLSL } from './cover-glsl';
import { OVERLAY_CODES, OVERLAY_GLSL } from './overlay-glsl';
import { RICH_SURFACE_GLSL } from './rich-surface-glsl';
import { STREET_GLSL } from './street-glsl';

/** The draped photo, in place of the invented surface. It follows `COVER_GLSL`. */
const PHOTO_GLSL = /* glsl */ `
  uniform sampler2D photo;
  uniform vec4 photoFit;

  // A photo is exposed already. At this share, level ground in the afternoon sun looks about as it does.
  const float PHOTO_ALBEDO = 0.5;

  Surface withPhoto(Surface surface, vec3 normal, float earthworks) {
    vec2 at = vec2(place.x, -place.z) * photoFit.xy + photoFit.zw;
    vec4 shown = texture2D(photo, at);
    vec2 inside = step(abs(at - 0.5), vec2(0.5));
    // Cuts and fills were not there when it was taken.
    float share = shown.a * inside.x * inside.y * (1.0 - smoothstep(0.2, 0.7, abs(earthworks)));
    vec3 albedo = PHOTO_ALBEDO * pow(shown.rgb / max(shown.a, 0.004), vec3(2.2));
    return Surface(
      mix(surface.albedo, albedo, share),
      normalize(mix(surface.normal, normal, share)),
      mix(surface.roughness, 1.0, share),
      mix(surface.occlusion, 1.0, share)
    );
  }
`;

const COMMON_GLSL = /* glsl */ `
  varying vec3 place;
  varying vec4 form;
  ${LIGHT_GLSL}
  // Each fit gives a texture's coordinates as (east, north) * xy + zw.
  uniform vec4 landFit;
  uniform sampler2D land, solid;

  vec4 lookUp(sampler2D map, vec4 fit) {
    return texture2D(map, vec2(place.x, -place.z) * fit.xy + fit.zw);
  }

  // Only a terrain with holes pays for the discard, which turns the early depth test off.
  void cutHoles() {
    #ifdef HOLES
      if (lookUp(solid, landFit).r < 0.97) discard;
    #endif
  }
`;

export const SURFACE_FRAGMENT_SHADER = /* glsl */ `
  ${COMMON_GLSL}
  ${COVER_GLSL}
  #if QUALITY == 0
    ${PLAIN_SURFACE_GLSL}
  #else
    ${RICH_SURFACE_GLSL}
  #endif
  #if PHOTO
    ${PHOTO_GLSL}
  #endif
  #if TOWNS
    ${STREET_GLSL}
  #endif
  #if BORES
    ${BORE_GLSL}
  #endif
  ${OVERLAY_GLSL}

  vec3 normalOf(vec2 tilt) {
    return vec3(tilt.x, sqrt(max(1.0 - dot(tilt, tilt), 0.001)), -tilt.y);
  }

  void main() {
    vec4 here = lookUp(land, landFit) * (255.0 / 127.0) - 1.0;
    vec3 colour;
    #if OVERLAY == ${OVERLAY_CODES.none}
      vec3 normal = normalOf(mix(here.xy, form.xy, form.w));
      Surface surface = surfaceAt(normal, here, form.z);
      #if PHOTO
        surface = withPhoto(surface, normal, form.z);
      #endif
      vec3 lamps = vec3(0.0);
      #if TOWNS
        lamps = paintStreets(surface, normal);
      #endif
      vec3 radiance = shade(surface.albedo, surface.normal, surface.roughness, surface.occlusion, place);
      colour = finish(radiance, lamps, place).rgb;
    #else
      // The slope of the natural ground, which is what a planner chooses between.
      colour = overlayColour(normalOf(here.xy));
    #endif
    gl_FragColor = vec4(marked(colour), 1.0);
    cutHoles();
    #if BORES
      if (isInBore()) discard;
    #endif
  }
`;

export const SIDES_FRAGMENT_SHADER = /* glsl */ `
  ${COMMON_GLSL}
  uniform sampler2D grain;
  uniform vec2 extent;
  varying vec3 outward;
  varying float top;

  void main() {
    float size = max(extent.x, extent.y);
    // Beds that follow the surface a little.
    float beds = texture2D(grain, vec2(0.15 * (place.x + place.z), 3.0 * (place.y - 0.35 * top)) / size).r;
    vec3 albedo = mix(vec3(0.08, 0.068, 0.056), vec3(0.19, 0.165, 0.135), beds);
    albedo *= mix(0.55, 1.0, smoothstep(0.0, 0.003 * size, top - place.y));
    // Lit as at its top, for the shadows know nothing of what lies below the ground.
    gl_FragColor = finish(shade(albedo, outward, 1.0, 1.0, vec3(place.x, top + 0.01 * size, place.z)), place);
    cutHoles();
  }
`;
