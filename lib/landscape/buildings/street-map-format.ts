/**
 * What the ground's shader paints towns from. The terrain is cut into square tiles, and only those with something
 * on them have a layer. Neighbouring layers share the texels of their common edge.
 */
export interface StreetMap {
  /** Metres. The first tile begins at the terrain's south-west corner. */
  tileSize: number;
  columns: number;
  rows: number;
  /** For each tile, row by row from the south: its layer counted from 1, or 0. */
  tiles: Uint8Array<ArrayBuffer>;
  /** Four bytes to a texel, as in `CHANNELS`. */
  layers: Uint8Array<ArrayBuffer>;
}

export const LAYER_SIDE = 256;
export const LAYER_BYTES = 4 * LAYER_SIDE ** 2;
/** Metres to either side of a kerb over which the first channel falls from full to nothing. */
export const KERB_RANGE = 8;

/** A distance keeps a kerb sharp from near by, and a share averages well from afar. */
export const CHANNELS = { kerbDistance: 0, streetShare: 1, garden: 2, wallNearness: 3 };
