/** The way that the wind blows, in the scene's axes. Trees bend with it, and turbines face it. */
export const WIND_GLSL = 'const vec3 WIND = vec3(0.914, 0.0, 0.406);';
