import { depthOf, heightAt, widthOf, type HeightField } from '../../terrain/height-field';
import { moistureAt } from '../biome';
import { signedByte } from './chunk';

/** Metres between the points at which moisture is worked out. It has no finer detail. */
const MOISTURE_SPACING = 24;
/** In texels: a place is a hollow or a spur by how it stands to the ground this far around it. */
const [NEAR, FAR] = [2, 9];
/** A small terrain still needs this many texels for its moisture. */
const LEAST_SIDE = 513;

/** The whole terrain's shading, so that it does not depend on the level that is drawn. */
export interface GroundMap {
  width: number;
  height: number;
  /**
   * Row by row from the south, with the outermost texels on the terrain's edges. Four bytes each: the normal's east
   * and north parts, the moisture, and how convex the ground is.
   */
  texels: Uint8Array<ArrayBuffer>;
  /** 0 in a hole and 255 on the ground. Absent where the terrain has no holes. */
  solid?: Uint8Array<ArrayBuffer>;
}

/** `filled` is `field` with its holes filled, or `field` itself. */
export function buildGroundMap(field: HeightField, filled: HeightField, longestSide: number): GroundMap {
  const cells = Math.max(field.columns, field.rows) - 1;
  const scale = Math.min((longestSide - 1) / cells, Math.ceil((LEAST_SIDE - 1) / cells));
  const [width, height] = [field.columns, field.rows].map((samples) => Math.ceil((samples - 1) * scale) + 1);
  const [stepX, stepY] = [widthOf(field) / (width - 1), depthOf(field) / (height - 1)];
  const resample = (source: HeightField): Float32Array => {
    if (source.columns === width && source.rows === height && source.spacing === stepX) return source.heights;
    const values = new Float32Array(width * height);
    for (let row = 0, at = 0; row < height; row++) {
      for (let column = 0; column < width; column++)
        values[at++] = heightAt(source, field.west + column * stepX, field.south + row * stepY);
    }
    return values;
  };
  const heights = resample(filled);
  const moisture = resample(moistureOver(field, Math.max(MOISTURE_SPACING, stepX, stepY)));

  const cell = Math.max(1, Math.round(scale));
  const convexity = (column: number, row: number, reach: number): number => {
    const at = row * width + column;
    const across = Math.min(reach, column, width - 1 - column);
    const along = Math.min(reach, row, height - 1 - row) * width;
    const around = heights[at - across] + heights[at + across] + heights[at - along] + heights[at + along];
    return (heights[at] - around / 4) / (reach * stepX);
  };
  const texels = new Uint8Array(4 * width * height);
  for (let row = 0, at = 0; row < height; row++) {
    const [south, north] = [Math.max(0, row - cell), Math.min(height - 1, row + cell)];
    for (let column = 0; column < width; column++, at++) {
      const west = Math.max(0, column - cell);
      const east = Math.min(width - 1, column + cell);
      const eastward = (heights[row * width + east] - heights[row * width + west]) / ((east - west) * stepX);
      const northward =
        (heights[north * width + column] - heights[south * width + column]) / ((north - south) * stepY);
      const length = Math.sqrt(1 + eastward ** 2 + northward ** 2);
      const bulge = 3 * (convexity(column, row, NEAR * cell) + convexity(column, row, FAR * cell));
      texels[4 * at] = signedByte(-eastward / length);
      texels[4 * at + 1] = signedByte(-northward / length);
      texels[4 * at + 2] = Math.round(255 * moisture[at]);
      texels[4 * at + 3] = signedByte(bulge / (1 + Math.abs(bulge)));
    }
  }
  if (field === filled) return { width, height, texels };
  const holed = resample(field);
  const solid = new Uint8Array(holed.length).map((_, at) => (Number.isNaN(holed[at]) ? 0 : 255));
  return { width, height, texels, solid };
}

function moistureOver(field: HeightField, spacing: number): HeightField {
  const { west, south } = field;
  const [columns, rows] = [widthOf(field), depthOf(field)].map((side) => Math.ceil(side / spacing) + 1);
  const heights = new Float32Array(columns * rows).map((_, at) =>
    moistureAt(west + (at % columns) * spacing, south + Math.floor(at / columns) * spacing),
  );
  return { columns, rows, spacing, west, south, heights };
}
