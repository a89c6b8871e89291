import { Color } from 'three';
import { PLAIN_GREY } from '@/lib/landscape/trees/foliage';
import { frameOf, ROOT_DEPTH, SHAPES } from '@/lib/landscape/trees/species';
import { WOODED_RULES } from '@/lib/landscape/trees/tiles';
import { ZONE_COLOURS } from '../../core/colours';
import { LIGHT_GLSL, WIND_GLSL } from '../light/light-glsl';
import { PAGES_WIDTH } from './forest';

/** The forest thins over this outer share of its reach, the highest ranks first, so that it has no edge. */
export const THINNING = 0.62;
/** Models dissolve into billboards from this share of their range. */
const HANDOVER = 0.85;
const FRAMES = SHAPES.map(frameOf).map(({ halfWidth, top }) => `vec2(${halfWidth}, ${top})`);
const ZONE_TINTS = WOODED_RULES.map((rule) => `vec3(${new Color(ZONE_COLOURS[rule]).toArray().join()})`);

/** Shared by the vertex shaders. Each instance names a tree, or the first of a page, by `firstTree`. */
const TREE_GLSL = /* glsl */ `
  ${LIGHT_GLSL}
  uniform highp sampler2D trees;
  uniform float modelRange, reach;
  attribute float firstTree;

  const vec4 NOWHERE = vec4(2.0, 2.0, 2.0, 1.0);
  const vec3 UP = vec3(0.0, 1.0, 0.0);
  const vec3 ZONE_TINTS[] = vec3[](${ZONE_TINTS.join()});

  struct Tree {
    vec3 foot;
    float height, turn, rank;
    int shape, zone;
    vec2 slope;
  };

  Tree treeAt(float index) {
    int texel = 2 * int(index);
    ivec2 at = ivec2(texel % ${PAGES_WIDTH}, texel / ${PAGES_WIDTH});
    vec4 first = texelFetch(trees, at, 0);
    vec4 second = texelFetch(trees, at + ivec2(1, 0), 0);
    return Tree(
      vec3(first.x, first.z, -first.y), first.w, fract(second.x), fract(second.y),
      int(second.x), int(second.y), vec2(second.z, -second.w)
    );
  }

  // From a model's axes to the scene's. A turn goes round many times, so that trees of one rank face all ways.
  vec3 turned(Tree tree, vec3 way) {
    float angle = 100.0 * tree.turn;
    float cosine = cos(angle), sine = sin(angle);
    return vec3(way.x * cosine - way.y * sine, way.z, -way.x * sine - way.y * cosine);
  }

  ${WIND_GLSL}

  // The trunk bends with the square of the height, in gusts that roll over the forest.
  vec3 swayed(Tree tree, vec3 offset) {
    float gust = 0.6 + 0.4 * sin(0.5 * seconds - 0.012 * tree.foot.x);
    float bend = 0.022 * gust * (0.4 + sin(1.5 * seconds + 60.0 * tree.turn)) * offset.y * offset.y;
    return tree.foot + tree.height * (offset + bend * WIND);
  }

  // 0 where a tree is a model, and 1 where it is a billboard.
  float flatness(float range) {
    return clamp((range - ${HANDOVER} * modelRange) / (${1 - HANDOVER} * modelRange + 1e-3), 0.0, 1.0);
  }

  // What the leaves' colour is multiplied by, and the glow of a zone that the tree would otherwise hide.
  void lightUp(Tree tree, vec3 place, vec3 normal, vec3 toEye, out vec3 light, out vec3 wash) {
    // Light gets some way round a crown, and through its leaves towards an eye that faces the sun.
    float facing = max(0.0, 0.3 + 0.7 * dot(normal, sunDirection));
    float through = 0.3 * pow(max(0.0, -dot(toEye, sunDirection)), 3.0);
    light = sunColour * (facing + through) * sunlightAt(place) + mix(bounceColour, ambientColour, 0.7 + 0.3 * normal.y);
    wash = tree.zone > 0 ? 0.09 * light * ZONE_TINTS[max(0, tree.zone - 1)] : vec3(0.0);
    light *= (0.78 + 0.44 * fract(173.0 * tree.turn)) * mix(vec3(0.9, 1.0, 1.05), vec3(1.16, 1.02, 0.9), fract(59.0 * tree.turn));
  }
`;

const LIT_GLSL = /* glsl */ `
  varying vec3 place, light, wash;
  varying vec2 spot;
  varying float shown;
`;

/** A model and its billboard take opposite halves of one pattern, so together they cover each pixel once. */
const DITHER_GLSL = /* glsl */ `
  float dither() {
    return 0.001 + 0.998 * fract(dot(gl_FragCoord.xy, vec2(0.7549, 0.5698)));
  }
`;

export const MODEL_SHADERS = {
  vertexShader: /* glsl */ `
    ${TREE_GLSL}
    ${LIT_GLSL}
    attribute vec3 colour;

    void main() {
      Tree tree = treeAt(firstTree);
      vec3 offset = turned(tree, position);
      offset.y += 0.02 * length(position.xy) * sin(3.7 * seconds + 40.0 * position.z + 25.0 * position.x);
      place = swayed(tree, offset);
      lightUp(tree, place, turned(tree, normal), normalize(cameraPosition - place), light, wash);
      light *= colour / ${PLAIN_GREY};
      spot = uv;
      shown = 1.0 - flatness(distance(tree.foot, cameraPosition));
      gl_Position = projectionMatrix * viewMatrix * vec4(place, 1.0);
    }
  `,
  fragmentShader: /* glsl */ `
    ${LIGHT_GLSL}
    ${LIT_GLSL}
    ${DITHER_GLSL}
    uniform sampler2D foliage;

    void main() {
      vec4 leaf = texture2D(foliage, spot);
      if (leaf.a < 0.35 || dither() > shown) discard;
      gl_FragColor = finish(light * leaf.r / leaf.a + wash, place);
    }
  `,
};

/** A vertex's position is its corner (−1 or 1 each way) and its tree within the page. */
const BILLBOARD_GLSL = /* glsl */ `
  // 0 and 1 are upright and crossed, and 2 lies level in the crown.
  attribute float plane;
  const vec2 FRAMES[] = vec2[](${FRAMES.join()});

  vec3 cornerOf(Tree tree) {
    vec2 frame = FRAMES[tree.shape];
    if (plane == 2.0) return vec3(position.xy * frame.x, 0.5);
    float z = position.y > 0.0 ? frame.y : -${ROOT_DEPTH};
    return vec3(position.x * frame.x * vec2(1.0 - plane, plane), z);
  }

  vec2 spotOf(Tree tree) {
    vec2 cell = vec2(tree.shape, plane == 2.0);
    return (cell + 0.5 + 0.495 * position.xy) / vec2(${SHAPES.length}, 2);
  }
`;

export const BILLBOARD_SHADERS = {
  vertexShader: /* glsl */ `
    ${TREE_GLSL}
    ${BILLBOARD_GLSL}
    ${LIT_GLSL}

    void main() {
      Tree tree = treeAt(firstTree + position.z);
      float range = distance(tree.foot, cameraPosition);
      float limit = reach * (1.0 - ${THINNING} * tree.rank);
      vec3 toEye = normalize(cameraPosition - tree.foot - 0.5 * tree.height * UP);
      tree.height *= 1.0 - smoothstep(0.8 * limit, limit, range);
      // A plane that is seen edge on would be a streak.
      float facing = abs(dot(toEye, turned(tree, vec3(plane == 1.0, plane == 0.0, plane == 2.0))));
      shown = flatness(range) * (plane == 2.0 ? smoothstep(0.45, 0.55, facing) : smoothstep(0.25, 0.35, facing));
      gl_Position = NOWHERE;
      if (tree.height == 0.0 || shown == 0.0) return;

      vec3 offset = turned(tree, cornerOf(tree));
      place = swayed(tree, offset);
      // As the near side of a ball would be lit.
      vec3 outward = vec3(offset.x, 0.0, offset.z) / FRAMES[tree.shape].x + (offset.y - 0.2) * UP;
      outward -= toEye * dot(outward, toEye);
      lightUp(tree, place + 2.0 * UP, 0.8 * outward + 0.45 * toEye, toEye, light, wash);
      spot = spotOf(tree);
      gl_Position = projectionMatrix * viewMatrix * vec4(place, 1.0);
    }
  `,
  fragmentShader: /* glsl */ `
    ${LIGHT_GLSL}
    ${LIT_GLSL}
    ${DITHER_GLSL}
    uniform sampler2D portraits;

    void main() {
      vec4 leaf = texture2D(portraits, spot);
      if (leaf.a < 0.4 || 1.0 - dither() > shown) discard;
      vec3 colour = leaf.rgb / leaf.a;
      gl_FragColor = finish(light * colour * colour + wash, place);
    }
  `,
};

/** Lays each billboard along the sun's rays onto the slope at its foot, as seen from above. */
export const SHADOW_SHADERS = {
  vertexShader: /* glsl */ `
    ${TREE_GLSL}
    ${BILLBOARD_GLSL}
    varying vec2 spot;

    void main() {
      Tree tree = treeAt(firstTree + position.z);
      vec3 offset = tree.height * turned(tree, cornerOf(tree));
      float clearance = offset.y - dot(offset.xz, tree.slope);
      float closing = max(0.2, sunDirection.y - dot(sunDirection.xz, tree.slope));
      vec2 onGround = tree.foot.xz + offset.xz - sunDirection.xz * clearance / closing;
      spot = spotOf(tree);
      gl_Position = vec4((onGround - treeShadowsFit.xy) / treeShadowsFit.z, 0.0, 1.0);
    }
  `,
  fragmentShader: /* glsl */ `
    uniform sampler2D portraits;
    varying vec2 spot;

    void main() {
      gl_FragColor = vec4(1.0, 1.0, 1.0, 0.8 * texture2D(portraits, spot).a);
    }
  `,
};
