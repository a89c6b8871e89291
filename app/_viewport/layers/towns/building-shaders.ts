import { FLOOR_HEIGHT, SURFACES } from '@/lib/landscape/buildings/grammar/face';
import { FACES_PER_PAGE } from '@/lib/landscape/buildings/pages';
import { RECEDED_GLSL } from '../../core/gpu';
import { LIGHT_GLSL } from '../light/light-glsl';
import { PAGES_PER_ROW } from './page-batch';

const FACE_GLSL = /* glsl */ `
  uniform highp sampler2D faces;
  attribute vec2 page;
  vec4 corner, along, up;

  // Reads this vertex's face, and gives the way from the face's corner to the vertex.
  vec3 readFace() {
    int number = int(page.x);
    ivec2 at = ivec2(3 * (number % ${PAGES_PER_ROW} * ${FACES_PER_PAGE} + int(position.z)), number / ${PAGES_PER_ROW});
    corner = texelFetch(faces, at, 0);
    along = texelFetch(faces, at + ivec2(1, 0), 0);
    up = texelFetch(faces, at + ivec2(2, 0), 0);
    return position.x * (1.0 - corner.w * position.y) * along.xyz + position.y * up.xyz;
  }
`;

const VARYINGS_GLSL = /* glsl */ `
  varying vec3 place;
  // Metres from the face's corner.
  varying vec2 at;
  flat varying vec3 facing, colour;
  // The face's width and height, its surface, and a random number that is negative where no windows are painted.
  flat varying vec4 face;
`;

const vertexShader = /* glsl */ `
  ${FACE_GLSL}
  ${VARYINGS_GLSL}
  ${RECEDED_GLSL}
  uniform float recession;

  void main() {
    vec3 offset = readFace();
    place = corner.xyz + offset;
    vec3 right = normalize(along.xyz + 1e-9);
    facing = normalize(cross(along.xyz, up.xyz) + 1e-9);
    vec3 upward = cross(facing, right);
    at = vec2(dot(offset, right), dot(offset, upward));
    int bits = int(up.w);
    colour = 0.46 * pow(vec3(bits >> 16, (bits >> 8) & 255, bits & 255) / 255.0, vec3(2.2));
    float chance = 0.001 + fract(97.0 * fract(dot(corner.xyz, vec3(0.731, 1.377, 0.519))));
    bool isPainted = page.y > 0.0 && corner.w == 0.0 && along.w < ${SURFACES.indexOf('boards')}.0;
    face = vec4(length(along.xyz), dot(up.xyz, upward), along.w, isPainted ? chance : -chance);
    gl_Position = receded(place, recession);
  }
`;

const fragmentShader = /* glsl */ `
  ${LIGHT_GLSL}
  ${VARYINGS_GLSL}
  ${SURFACES.map((surface, code) => `const int ${surface.toUpperCase()} = ${code};`).join('\n')}
  const vec3 GLASS = vec3(0.016, 0.022, 0.03);
  const vec3 LAMP = vec3(1.1, 0.5, 0.11);
  const float LIT_SHARE = 0.4;

  float speck(vec2 cell) {
    return fract(43.7 * fract(dot(cell, vec2(0.3183, 0.7549))) * fract(dot(cell, vec2(0.5698, 0.1234)) + 0.37) + 0.61 * cell.x);
  }

  // The share of this pixel that lies on lines of a width, one at every whole number. It evens out from afar.
  vec2 lines(vec2 point, vec2 width, vec2 pixel) {
    vec2 from = point + 0.5 * (width - pixel), to = from + pixel;
    return ((floor(to) - floor(from)) * width + min(fract(to), width) - min(fract(from), width)) / pixel;
  }

  // The brightness of bricks, tiles or boards of a size, each of its own tone, with dark joints.
  float bond(vec2 size, vec2 joint, float stagger, float variety, vec2 pixel) {
    vec2 point = at / size;
    point.x += stagger * floor(point.y);
    vec2 blur = pixel / size;
    vec2 joints = lines(point, joint, blur);
    float tone = variety * (speck(floor(point)) - 0.5) * max(0.0, 1.0 - max(blur.x, blur.y));
    return (1.06 + tone) * (1.0 - 0.4 * max(joints.x, joints.y));
  }

  float pattern(int surface, vec2 pixel) {
    // Of masonry, tiles, and then boards, doors and sheet metal.
    vec4 courses = surface == MASONRY ? vec4(0.62, 0.3, 0.04, 0.08)
      : surface == TILES ? vec4(0.26, 0.34, 0.1, 0.18) : vec4(surface == SHEET ? 0.45 : 0.22, 50.0, 0.12, 0.0);
    bool isBonded = surface == MASONRY || surface == TILES || surface == BOARDS || surface == DOOR || surface == SHEET;
    return isBonded ? bond(courses.xy, courses.zw, 0.5, surface == SHEET ? 0.05 : 0.36, pixel) : 1.0;
  }

  // How much of the pixel is glass, and how much of that is lit at night.
  vec2 paintedWindows(vec2 pixel) {
    vec2 bay = vec2(face.x / max(1.0, floor(face.x / 3.0 + 0.5)), ${FLOOR_HEIGHT}.0);
    // Floors are counted from the eaves, since a wall reaches down into the ground.
    vec2 point = vec2(at.x, face.y - at.y) / bay, blur = pixel / bay;
    vec2 within = lines(point - 0.5, vec2(0.34, 0.42), blur);
    float isLit = step(speck(floor(point) + floor(200.0 * face.w)), LIT_SHARE);
    return vec2(within.x * within.y, mix(isLit, 3.0 * face.w * face.w * LIT_SHARE, smoothstep(0.5, 1.2, blur.y)));
  }

  vec2 framedWindow(int surface, vec2 pixel) {
    vec2 panes = surface == SASH ? vec2(2.0, floor(face.y / 0.6 + 0.5)) : vec2(floor(face.x / 1.3 + 0.7), 1.0);
    vec2 pane = (face.xy - 0.08) / max(panes, 1.0);
    vec2 bars = lines((at - 0.04) / pane, 0.08 / pane, pixel / pane);
    return vec2((1.0 - bars.x) * (1.0 - bars.y), step(-face.w, LIT_SHARE) * (0.55 - 1.2 * face.w));
  }

  vec3 clockFace(vec3 wall) {
    vec2 point = 2.0 * at / face.xy - 1.0;
    bool isHand = (abs(point.x) < 0.05 && abs(point.y - 0.3) < 0.38) || (abs(point.y) < 0.06 && abs(point.x - 0.2) < 0.28);
    return isHand || length(point) > 0.85 ? vec3(0.02, 0.025, 0.04) : wall;
  }

  void main() {
    int surface = int(face.z + 0.5);
    vec2 pixel = max(fwidth(at), 1e-3);
    vec3 albedo = colour;
    vec2 window = face.w > 0.0 ? paintedWindows(pixel) : vec2(0.0);
    #ifdef DETAIL
      if (surface == SASH || surface == GLAZING) window = framedWindow(surface, pixel);
      if (surface == CANVAS) albedo = mix(albedo, vec3(0.45), lines(at / 0.7, vec2(0.5), pixel / 0.7).x);
      if (surface == CLOCK) albedo = clockFace(albedo);
    #endif
    #if QUALITY > 0
      albedo *= pattern(surface, pixel);
      // Weather stains, in two waves that do not repeat together.
      vec2 wave = sin(vec2(0.9, 0.53) * at.x + 1.5 * sin(vec2(0.47, 1.1) * at.y + 60.0 * face.w) + 20.0 * face.w);
      albedo *= 1.0 + 0.1 * wave.x * wave.y;
    #endif
    bool isWall = surface <= BOARDS && face.y > ${FLOOR_HEIGHT}.0;
    // The eaves keep the sky from the top of a wall.
    float occlusion = isWall ? 0.72 + 0.38 * smoothstep(0.0, 1.3, face.y - at.y) : 1.0;
    vec3 radiance = shade(mix(albedo, GLASS, window.x), facing, mix(0.9, 0.3, window.x), occlusion, place + 0.3 * facing);
    // Glass mirrors more of the sky towards its top, and no two panes alike.
    float mirrored = face.w > 0.0 ? 0.05 : 0.005 + (0.03 - 0.09 * face.w) * at.y / face.y;
    radiance += window.x * mirrored * horizonColour;
    gl_FragColor = finish(radiance, LAMP * window.x * window.y * (1.0 - smoothstep(0.3, 0.9, daylight)), place);
  }
`;

export const BUILDING_SHADERS = { vertexShader, fragmentShader };

export const CASTER_SHADERS = {
  vertexShader: /* glsl */ `
    ${FACE_GLSL}
    uniform mat4 townShadowsFit;

    void main() {
      vec3 offset = readFace();
      gl_Position = vec4(2.0 * (townShadowsFit * vec4(corner.xyz + offset, 1.0)).xyz - 1.0, 1.0);
    }
  `,
  fragmentShader: 'void main() {}',
};
