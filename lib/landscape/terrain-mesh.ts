import { centreOf, heightRange, type HeightField } from '../terrain/height-field';
import { baseOf } from './ground/chunk';

const MOST_VERTICES = 90_000;

export interface MeshBuffers {
  /** x east and y north of the terrain's centre, then the height, so that float32 keeps its precision. */
  positions: Float32Array;
  indices: Uint32Array;
}

export interface TerrainMesh {
  surface: MeshBuffers;
  /** The walls from the terrain's four edges down to its base. */
  sides: MeshBuffers;
  /** Metres between vertices. */
  spacing: number;
}

/** The terrain as one mesh. Takes every nth sample, and the last of each row and column. Holes stay open. */
export function buildTerrainMesh(field: HeightField, mostVertices = MOST_VERTICES): TerrainMesh {
  const stride = Math.ceil(Math.sqrt(field.heights.length / mostVertices));
  const [columns, rows] = [everyNth(field.columns, stride), everyNth(field.rows, stride)];
  const centre = centreOf(field);
  const positions = new Float32Array(3 * columns.length * rows.length);
  let at = 0;
  for (const row of rows) {
    for (const column of columns) {
      positions[at++] = field.west + column * field.spacing - centre.x;
      positions[at++] = field.south + row * field.spacing - centre.y;
      positions[at++] = field.heights[row * field.columns + column];
    }
  }
  const base = baseOf(field, heightRange(field));
  const indices = triangulate(positions, columns.length, rows.length);
  const sides = buildSides(positions, rimOf(columns.length, rows.length), base);
  // No triangle uses a hole's vertex, but its NaN would spoil the mesh's bounds.
  const surface = { positions: positions.map((value) => (Number.isNaN(value) ? base : value)), indices };
  return { surface, sides, spacing: stride * field.spacing };
}

function everyNth(count: number, stride: number): number[] {
  return Array.from({ length: Math.ceil((count - 1) / stride) + 1 }, (_, i) =>
    Math.min(i * stride, count - 1),
  );
}

function triangulate(positions: Float32Array, columns: number, rows: number): Uint32Array {
  const indices: number[] = [];
  const addTriangle = (...corners: number[]): void => {
    if (corners.every((vertex) => !Number.isNaN(positions[3 * vertex + 2]))) indices.push(...corners);
  };
  for (let row = 0; row < rows - 1; row++) {
    for (let column = 0; column < columns - 1; column++) {
      const southWest = row * columns + column;
      addTriangle(southWest, southWest + 1, southWest + columns + 1);
      addTriangle(southWest, southWest + columns + 1, southWest + columns);
    }
  }
  return Uint32Array.from(indices);
}

/** The outermost vertices, anticlockwise from the south-west corner and back to it. */
function rimOf(columns: number, rows: number): number[] {
  const rim = [0];
  const walk = (steps: number, step: number): void => {
    for (let i = 0; i < steps; i++) rim.push(rim[rim.length - 1] + step);
  };
  walk(columns - 1, 1);
  walk(rows - 1, columns);
  walk(columns - 1, -1);
  walk(rows - 1, -columns);
  return rim;
}

function buildSides(surface: Float32Array, rim: number[], base: number): MeshBuffers {
  const positions: number[] = [];
  const indices: number[] = [];
  for (let i = 1; i < rim.length; i++) {
    const [from, to] = [rim[i - 1], rim[i]].map((vertex) => surface.subarray(3 * vertex, 3 * vertex + 3));
    if (Number.isNaN(from[2] + to[2])) continue;
    const first = positions.length / 3;
    positions.push(...from, from[0], from[1], base, to[0], to[1], base, ...to);
    indices.push(first, first + 1, first + 2, first, first + 2, first + 3);
  }
  return { positions: Float32Array.from(positions), indices: Uint32Array.from(indices) };
}
