import { CHUNK_SIDE, QUARTER_CELLS } from '@/lib/landscape/ground/chunk';
import { RECEDED_GLSL } from '../../core/gpu';

/** What every vertex shader of the ground hands to its fragment shaders. */
export const PLACE_GLSL = /* glsl */ `
  ${RECEDED_GLSL}
  varying vec3 place;
  // The normal's east and north parts, the earthworks, and how far to trust that normal over the map's.
  varying vec4 form;

  void standAt(vec3 point) {
    place = point;
    gl_Position = receded(point, GROUND_RECESSION);
  }
`;

const CHUNK_GLSL = /* glsl */ `
  ${PLACE_GLSL}
  uniform highp sampler2D chunks;
  uniform vec2 extent;
  uniform float mapSpacing;
  // The quarter's column and row, the width of its cells, and its chunk's slot.
  attribute vec4 piece;
  attribute vec4 morph;

  vec3 unpack(float finish) {
    int bits = int(finish);
    return vec3(bits & 255, (bits >> 8) & 255, bits >> 16) / 127.0 - 1.0;
  }

  ivec2 inChunk(ivec2 cell) {
    return cell + (ivec2(piece.xy) & 1) * ${QUARTER_CELLS};
  }

  // A vertex counts as on an edge of its chunk within so many cells of it.
  float opennessAt(ivec2 cell, int reach) {
    bvec2 isOnEdge = greaterThanEqual(abs(inChunk(cell) - ${QUARTER_CELLS}), ivec2(${QUARTER_CELLS} - reach));
    return isOnEdge.x ? (isOnEdge.y ? morph.w : morph.y) : (isOnEdge.y ? morph.z : morph.x);
  }

  vec3 vertexAt(ivec2 cell) {
    ivec2 at = inChunk(cell);
    vec4 vertex = texelFetch(chunks, ivec2(at.y * ${CHUNK_SIDE} + at.x, piece.w), 0);
    float openness = opennessAt(cell, 0);
    vec3 finish = mix(unpack(vertex.w), unpack(vertex.z), openness);
    float isFinerThanMap = mix(step(2.0 * piece.z, 0.7 * mapSpacing), step(piece.z, 0.7 * mapSpacing), openness);
    form = vec4(finish, max(isFinerThanMap, abs(finish.z)));
    vec2 plan = min((piece.xy * ${QUARTER_CELLS}.0 + vec2(cell)) * piece.z, extent) - 0.5 * extent;
    // Beside an edge it is no higher than the edge's blend either. Each triangle then lies under one blend of two
    // levels, and so under the road.
    vec2 blends = vec2(openness, opennessAt(cell, 1));
    // Unlike mix, this is exact at both ends, so chunks of two levels meet to the bit.
    vec2 heights = vertex.x * blends + vertex.y * (1.0 - blends);
    return vec3(plan.x, min(heights.x, heights.y), -plan.y);
  }
`;

export const SURFACE_VERTEX_SHADER = /* glsl */ `
  ${CHUNK_GLSL}
  void main() {
    ivec2 cell = ivec2(position.xy);
    // A sliver seals the pinholes where an edge meets a coarser one. Elsewhere its tip is folded away.
    if (position.z > 0.0 && opennessAt(cell, 0) > 0.0) cell &= ~1;
    standAt(vertexAt(cell));
  }
`;

export const SIDES_VERTEX_SHADER = /* glsl */ `
  ${CHUNK_GLSL}
  uniform float base;
  varying vec3 outward;
  varying float top;

  void main() {
    vec3 point = vertexAt(ivec2(position.xy));
    outward = normal;
    top = point.y;
    // A wall that is not on the terrain's edge keeps no height.
    float shortOfEdge = dot(abs(normal.xz), 0.5 * extent) - dot(normal.xz, point.xz);
    if (position.z > 0.0 && shortOfEdge < 0.01 * min(piece.z, min(extent.x, extent.y))) point.y = base;
    standAt(point);
  }
`;
