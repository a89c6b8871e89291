import { loadGdal } from '../../gdal/load';
import { InputError } from '../../input-error';
import { checkSourceSize, type Cut, type OnShare, type RasterSource } from '../../terrain/raster';
import { NO_REFERENCE, readReference, type Reference } from '../crs/identify';
import { unitNamed } from '../crs/length-unit';
import { withDataset, type Dataset } from '../files/gdal-dataset';
import { fromGeoTransform } from '../raster/world-file';
import { colourPicture, type ElevationFormat, type Source } from './format';

/** What `gdalinfo -json` prints, as far as it is read. */
interface RasterInfo {
  driverLongName: string;
  size: [columns: number, rows: number];
  geoTransform?: number[];
  coordinateSystem?: { wkt: string };
  bands?: { type: string; unit?: string; colorInterpretation?: string }[];
  metadata?: { SUBDATASETS?: Record<string, string> };
}

/** About how many samples are decoded at once. */
const WINDOW_SAMPLES = 2 ** 22;

export const GDAL_RASTER: ElevationFormat = {
  name: 'another grid that GDAL reads',
  matches: ({ name }) =>
    /(\.(img|dem|dt[012]|bt|ter|sdat|rst|ers|grd|gxf|hf2|bsq|bip|pix|mem|sigdem|e00)|(^|[/\\])hdr\.adf|catd\.ddf)$/i.test(
      name,
    ),
  readsAuxiliary: true,
  read: readWithGdal,
};

/** Apart from the rest, since one that comes with other files is more often the index of their tiles. */
export const GEOPACKAGE: ElevationFormat = {
  name: 'a GeoPackage',
  matches: ({ name }) => /\.(gpkg|gdbtable)$/i.test(name) && !/(?<!a00000001)\.gdbtable$/i.test(name),
  readsAuxiliary: true,
  read: readWithGdal,
};

async function readWithGdal(source: Source): Promise<RasterSource> {
  const dataset = await source.dataset();
  const info = await withDataset(
    dataset,
    'raster',
    (gdal, opened) => gdal.info(opened, 'raster') as RasterInfo,
  );
  if (!info) throw new InputError('It holds no grid of heights that GDAL can read.');
  const {
    size: [columns, rows],
    geoTransform,
    bands = [],
    metadata,
  } = info;
  if (bands.length === 0) {
    const count = Object.keys(metadata?.SUBDATASETS ?? {}).length / 2;
    throw new InputError(`It holds ${count} grids. Save the one with the heights as a file of its own.`);
  }
  const isColour = bands.length >= 3 && bands[0].type === 'Byte';
  if (isColour || (bands[0].colorInterpretation === 'Palette' && bands[0].type === 'Byte'))
    throw colourPicture();
  if (!geoTransform) throw new InputError('It does not say where it lies, or how large its cells are.');
  checkSourceSize(columns, rows);
  source.note(`It was read as ${info.driverLongName}.`);
  if (bands.length > 1) source.note(`Of its ${bands.length} bands, the first was read.`);

  const { crs, verticalUnit } = await referenceIn(info, source);
  return {
    columns,
    rows,
    ...fromGeoTransform(geoTransform),
    crs,
    verticalUnit: verticalUnit ?? unitNamed(bands[0].unit ?? ''),
    read: (cut, onShare) => readHeightsWithGdal(dataset, cut, onShare),
  };
}

async function referenceIn({ coordinateSystem }: RasterInfo, source: Source): Promise<Reference> {
  if (!coordinateSystem?.wkt) return NO_REFERENCE;
  const reference = readReference(await loadGdal(), coordinateSystem.wkt);
  if (!reference && !source.crs)
    throw new InputError('Its coordinate system is not one that Trasa knows. Give one, such as EPSG:32631.');
  return reference ?? NO_REFERENCE;
}

/** The first band, with its scale and offset. What its mask or its value for no data hides is a hole. */
export async function readHeightsWithGdal(
  dataset: Dataset,
  { columns, rows }: Cut,
  onShare: OnShare,
): Promise<Float32Array> {
  const values = new Float32Array(columns.count * rows.count);
  const width = (columns.count - 1) * columns.step + 1;
  const rowsAtOnce = Math.ceil(WINDOW_SAMPLES / (width * rows.step));
  const isRead = await withDataset(dataset, 'raster', (gdal, opened) => {
    for (let top = 0, at = 0; top < rows.count; top += rowsAtOnce) {
      onShare(top / rows.count);
      const count = Math.min(rowsAtOnce, rows.count - top);
      const window = [columns.first, rows.first + top * rows.step, width, (count - 1) * rows.step + 1].map(
        String,
      );
      const raw = (band: string, ...options: string[]): ArrayBuffer =>
        gdal.translated(opened, 'raster', 'window.raw', [
          '-of',
          'ENVI',
          '-b',
          band,
          '-srcwin',
          ...window,
          ...options,
        ]).buffer;
      const heights = new Float32Array(raw('1', '-ot', 'Float32', '-unscale'));
      const mask = new Uint8Array(raw('mask', '-ot', 'Byte'));
      for (let row = 0; row < count; row++) {
        for (let column = 0; column < columns.count; column++) {
          const from = row * rows.step * width + column * columns.step;
          values[at++] = mask[from] === 0 ? NaN : heights[from];
        }
      }
    }
    return true;
  });
  if (!isRead) throw new InputError('It holds no grid of heights that GDAL can read.');
  return values;
}
