/** The draped photo, in place of the invented surface. It follows `COVER_GLSL`. */
export const PHOTO_GLSL = /* glsl */ `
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
