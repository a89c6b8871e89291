import { heldRaster } from '../../terrain/raster';
import { decodeTerrain, isStoredTerrain } from '../stored/terrain';
import type { ElevationFormat } from './format';

/** What the server builds from map tiles, so that it gets the preview and the choices of any file. */
export const BUILT_TERRAIN: ElevationFormat = {
  name: 'a terrain that Trasa built',
  matches: ({ bytes }) => isStoredTerrain(bytes),
  async read({ decodeOnce }) {
    const { field, frame } = await decodeOnce(decodeTerrain);
    const unit = frame.crs?.unit ?? 1;
    return heldRaster({
      columns: field.columns,
      rows: field.rows,
      values: field.heights,
      origin: { x: field.west / unit, y: field.south / unit },
      columnStep: { x: field.spacing / unit, y: 0 },
      rowStep: { x: 0, y: field.spacing / unit },
      crs: frame.crs,
      verticalUnit: 1,
      credit: frame.credit,
    });
  },
};
