import { loadGdal } from '../../gdal/load';
import { InputError } from '../../input-error';
import { checkSourceSize, type Cut, type OnShare, type RasterSource } from '../../terrain/raster';
import { NO_REFERENCE, readReference, type Reference } from '../crs/identify';
import { unitNamed } from '../crs/length-unit';
import { withDataset, type Dataset, type DatasetWork } from '../files/gdal-dataset';
import { fromGeoTransform } from '../raster/world-file';
import { colourPicture, type ElevationFormat, type Source } from './format';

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
  ...GDAL_RASTER,
  name: 'a GeoPackage',
  matches: ({ name }) => /\.(gpkg|gdbtable)$/i.test(name) && !/(?<!a00000001)\.gdbtable$/i.test(name),
};

async function readWithGdal(source: Source): Promise<RasterSource> {
  const dataset = await source.dataset();
  const info = await withRaster(dataset, (gdal, opened) => gdal.info(opened, 'raster'));
  const { size, geoTransform, bands = [], metadata } = info;
  const [columns, rows] = size;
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

  const { crs, verticalUnit } = await referenceIn(info.coordinateSystem?.wkt, source);
  return {
    columns,
    rows,
    ...fromGeoTransform(geoTransform),
    crs,
    verticalUnit: verticalUnit ?? unitNamed(bands[0].unit ?? ''),
    read: (cut, onShare) => readHeightsWithGdal(dataset, cut, onShare),
  };
}

async function referenceIn(wkt: string | undefined, source: Source): Promise<Reference> {
  if (!wkt) return NO_REFERENCE;
  const reference = readReference(await loadGdal(), wkt);
  if (!reference && !source.crs)
    throw new InputError('Its coordinate system is not one that Trasa knows. Give one, such as EPSG:32631.');
  return reference ?? NO_REFERENCE;
}

/** The first band, with its scale and offset. What its mask or its value for no data hides is a hole. */
export function readHeightsWithGdal(
  dataset: Dataset,
  { columns, rows }: Cut,
  onShare: OnShare,
): Promise<Float32Array> {
  const values = new Float32Array(columns.count * rows.count);
  const width = (columns.count - 1) * columns.step + 1;
  const rowsAtOnce = Math.ceil(WINDOW_SAMPLES / (width * rows.step));
  return withRaster(dataset, (gdal, opened) => {
    for (let top = 0, at = 0; top < rows.count; top += rowsAtOnce) {
      onShare(top / rows.count);
      const count = Math.min(rowsAtOnce, rows.count - top);
      const window = [columns.first, rows.first + top * rows.step, width, (count - 1) * rows.step + 1];
      const asRaw = ['-of', 'ENVI', '-srcwin', ...window.map(String)];
      const raw = (...options: string[]): ArrayBuffer =>
        gdal.translate(opened, 'raster', 'window.raw', [...asRaw, ...options])['window.raw'].buffer;
      const heights = new Float32Array(raw('-b', '1', '-ot', 'Float32', '-unscale'));
      const mask = new Uint8Array(raw('-b', 'mask', '-ot', 'Byte'));
      for (let row = 0; row < count; row++) {
        for (let column = 0; column < columns.count; column++) {
          const from = row * rows.step * width + column * columns.step;
          values[at++] = mask[from] === 0 ? NaN : heights[from];
        }
      }
    }
    return values;
  });
}

async function withRaster<Result>(dataset: Dataset, work: DatasetWork<Result>): Promise<Result> {
  const result = await withDataset(dataset, 'raster', work);
  if (!result) throw new InputError('It holds no grid of heights that GDAL can read.');
  return result;
}
