import { ShapedGround, type BuiltLine } from '../../road';
import type { HeightField, HeightRange } from '../../terrain/height-field';
import {
  baseOf,
  boxOf,
  CHUNK_CELLS,
  CHUNK_FLOATS,
  CHUNK_SIDE,
  isOnTerrain,
  packFinish,
  QUARTER_CELLS,
  quartersOf,
  rootLevelOf,
  spacingAt,
  VERTEX_FLOATS,
  type Address,
  type Chunk,
  type Quarter,
} from './chunk';
import { ErrorBounds } from './error-bounds';
import { samplePatch, type Patch } from './sample-patch';

/** A cell beside a road misses its slopes by about this share of its width, up to the depth of a deep cutting. */
const ROAD_ERROR = 0.7;
const DEEPEST_EARTHWORKS = 30;
/** In a chunk's own cells: how far off a road can still move one of its vertices, or one of its parent's. */
const INFLUENCE = 4;

/** Builds the chunks of one terrain, shaped to the roads that it was last given. */
export class ChunkBuilder {
  readonly filled: HeightField;
  private readonly errorBounds: ErrorBounds;
  private ground: ShapedGround;

  constructor(
    field: HeightField,
    private readonly range: HeightRange,
  ) {
    this.filled = fillHoles(field);
    this.errorBounds = new ErrorBounds(field, this.filled);
    // Even the first chunk needs all of it, and the page is not ready to ask yet.
    this.errorBounds.read({ level: rootLevelOf(field), column: 0, row: 0 });
    this.ground = new ShapedGround(this.filled, []);
  }

  shapeTo(lines: readonly BuiltLine[]): void {
    if (lines !== this.ground.lines) this.ground = new ShapedGround(this.filled, lines);
  }

  /** Says of each address whether its chunk must be built again, after these lines came or went. */
  touchedBy(changed: readonly BuiltLine[], addresses: readonly Address[]): boolean[] {
    const change = new ShapedGround(this.filled, changed);
    return addresses.map((address) =>
      change.touches(boxOf(this.filled, address, INFLUENCE * spacingAt(this.filled, address.level))),
    );
  }

  build({ level, column, row }: Address): Chunk {
    const own = samplePatch(this.ground, { level, column, row }, CHUNK_CELLS);
    const parent = samplePatch(this.ground, { level: level + 1, column, row }, QUARTER_CELLS);
    const vertices = verticesOf(own, parent);
    const quarters = quartersOf(this.filled, { level, column, row }).map((address) =>
      this.quarterOf(address, vertices),
    );
    return { level, column, row, vertices, quarters };
  }

  private quarterOf(address: Address, vertices: Float32Array): Quarter {
    const { level, column, row } = address;
    const natural = this.errorBounds.read(address);
    const isHole = natural.low > natural.high;
    let { low, high } = natural;
    for (let j = 0; j <= QUARTER_CELLS; j++) {
      const first = ((row % 2) * QUARTER_CELLS + j) * CHUNK_SIDE + (column % 2) * QUARTER_CELLS;
      for (let i = 0; i <= QUARTER_CELLS; i++) {
        const at = (first + i) * VERTEX_FLOATS;
        low = Math.min(low, vertices[at], vertices[at + 1]);
        high = Math.max(high, vertices[at], vertices[at + 1]);
      }
    }
    const box = boxOf(this.filled, address);
    const roadError = this.ground.touches(box)
      ? Math.min(DEEPEST_EARTHWORKS, ROAD_ERROR * spacingAt(this.filled, level + 1))
      : 0;
    const isOnRim = column === 0 || row === 0 || !isOnTerrain(this.filled, level, column + 1, row + 1);
    if (isOnRim) low = Math.min(low, baseOf(this.filled, this.range));
    const bounds = { ...box, low: low - roadError, high: high + roadError };
    return { ...address, bounds, error: isHole ? 0 : natural.error + roadError, isHole, isOnRim };
  }
}

/** Pairs each vertex with the point of the parent level's triangles that lies over or under it. */
function verticesOf(own: Patch, parent: Patch): Float32Array {
  const vertices = new Float32Array(CHUNK_FLOATS);
  const [east, north, earthworks] = own.finish;
  const [eastShares, northShares] = [sharesOf(own.xs, parent.xs), sharesOf(own.ys, parent.ys)];
  const parentSide = QUARTER_CELLS + 1;
  let [first, middle, last, far, near] = [0, 0, 0, 0, 0];
  const onParent = (values: Float32Array): number =>
    values[first] * (1 - far) + values[middle] * (far - near) + values[last] * near;

  for (let j = 0, at = 0; j < CHUNK_SIDE; j++) {
    for (let i = 0; i < CHUNK_SIDE; i++, at++) {
      first = (j >> 1) * parentSide + (i >> 1);
      middle = first + (eastShares[i] > northShares[j] ? i & 1 : (j & 1) * parentSide);
      last = first + (i & 1) + (j & 1) * parentSide;
      far = Math.max(eastShares[i], northShares[j]);
      near = Math.min(eastShares[i], northShares[j]);
      vertices[VERTEX_FLOATS * at] = own.heights[at];
      vertices[VERTEX_FLOATS * at + 1] = onParent(parent.heights);
      vertices[VERTEX_FLOATS * at + 2] = packFinish(east[at], north[at], earthworks[at]);
      vertices[VERTEX_FLOATS * at + 3] = packFinish(
        onParent(parent.finish[0]),
        onParent(parent.finish[1]),
        onParent(parent.finish[2]),
      );
    }
  }
  return vertices;
}

/** How far through its parent cell each column or row lies: 0 or a half, but for a cell that the edge cuts short. */
function sharesOf(own: readonly number[], parent: readonly number[]): number[] {
  return own.map((place, index) => {
    const [from, to] = [parent[index >> 1], parent[(index + 1) >> 1]];
    return to > from ? (place - from) / (to - from) : 0;
  });
}

/**
 * Gives each hole the height of the nearest ground, so that a coarse cell may span a hole's rim. The hole itself
 * is cut out when it is drawn. A terrain with no holes is returned as it is.
 */
export function fillHoles(field: HeightField): HeightField {
  const { columns } = field;
  let holes = 0;
  for (let at = 0; at < field.heights.length; at++) if (Number.isNaN(field.heights[at])) holes++;
  if (holes === 0) return field;

  const heights = field.heights.slice();
  const queue = new Int32Array(holes);
  let queued = 0;
  const fill = (at: number, height: number): void => {
    if (!Number.isNaN(heights[at])) return;
    heights[at] = height;
    queue[queued++] = at;
  };
  const spread = (at: number): void => {
    if (at % columns > 0) fill(at - 1, heights[at]);
    if (at % columns < columns - 1) fill(at + 1, heights[at]);
    if (at >= columns) fill(at - columns, heights[at]);
    if (at + columns < heights.length) fill(at + columns, heights[at]);
  };
  for (let at = 0; at < heights.length; at++) if (!Number.isNaN(field.heights[at])) spread(at);
  for (let next = 0; next < queued; next++) spread(queue[next]);
  return { ...field, heights };
}
