import { fromArrayBuffer, type GeoTIFFImage } from 'geotiff';
import { InputError, isInputError } from '../input-error';
import type { Crs } from '../terrain/crs';
import { checkGridSize, type Raster } from '../terrain/raster';
import { VERTICAL_UNITS } from '../terrain/terrain';
import { BigEndianPool } from './big-endian-tiff';
import { crsFromGeoKeys, verticalUnitFromGeoKeys, type GeoKeys } from './geo-keys';

const PIXEL_IS_POINT = 2;
const PALETTE_COLOURS = 3;

/** "II" or "MM" for the byte order, then 42 for TIFF or 43 for BigTIFF. */
export function isTiff(bytes: Uint8Array): boolean {
  const signature = String.fromCharCode(...bytes.subarray(0, 4));
  return ['II*\0', 'II+\0', 'MM\0*', 'MM\0+'].includes(signature);
}

/** Reads the first image. `crs` stands in for the file's own, which is then not looked at. */
export async function readGeoTiff(bytes: Uint8Array<ArrayBuffer>, crs?: Crs): Promise<Raster> {
  try {
    const whole = bytes.byteLength === bytes.buffer.byteLength ? bytes : new Uint8Array(bytes);
    const image = await (await fromArrayBuffer(whole.buffer)).getImage();
    await checkImage(image, bytes.length);
    const keys = (image.getGeoKeys() ?? {}) as GeoKeys;
    const band = (await image.getGDALMetadata(0)) ?? {};
    return {
      columns: image.getWidth(),
      rows: image.getHeight(),
      ...(await readPlacement(image, keys)),
      crs: crs ?? crsFromGeoKeys(keys),
      verticalUnit: verticalUnitFromGeoKeys(keys) ?? unitNamed(String(band.UNITTYPE ?? '')),
      values: await readValues(image, Number(band.SCALE ?? 1), Number(band.OFFSET ?? 0)),
    };
  } catch (error) {
    if (isInputError(error)) throw error;
    throw new InputError('It starts like a TIFF, but is damaged or cut short.', { cause: error });
  }
}

async function checkImage(image: GeoTIFFImage, fileLength: number): Promise<void> {
  checkGridSize(image.getWidth(), image.getHeight());
  const tags = image.getFileDirectory();
  const isColour = image.getSamplesPerPixel() >= 3 && image.getBitsPerSample() === 8;
  if (isColour || tags.getValue('PhotometricInterpretation') === PALETTE_COLOURS) {
    throw new InputError('It is a colour picture, not a grid of heights.');
  }
  // The decoder would read what is missing as zeros, which pass for ground at sea level.
  const offsets = await tags.loadValue(image.isTiled ? 'TileOffsets' : 'StripOffsets');
  const lengths = await tags.loadValue(image.isTiled ? 'TileByteCounts' : 'StripByteCounts');
  for (let block = 0; offsets && lengths && block < offsets.length; block++) {
    if (Number(offsets[block]) + Number(lengths[block]) > fileLength) {
      throw new InputError('It is cut short: part of its heights is missing. Copy or download it again.');
    }
  }
}

async function readPlacement(
  image: GeoTIFFImage,
  keys: GeoKeys,
): Promise<Pick<Raster, 'origin' | 'columnStep' | 'rowStep'>> {
  const tags = image.getFileDirectory();
  const matrix = await tags.loadValue('ModelTransformation');
  const scale = await tags.loadValue('ModelPixelScale');
  const tie = await tags.loadValue('ModelTiepoint');
  let steps: [xPerColumn: number, xPerRow: number, x: number, yPerColumn: number, yPerRow: number, y: number];
  if (matrix) steps = [matrix[0], matrix[1], matrix[3], matrix[4], matrix[5], matrix[7]];
  else if (scale && tie)
    steps = [scale[0], 0, tie[3] - tie[0] * scale[0], 0, -scale[1], tie[4] + tie[1] * scale[1]];
  else
    throw new InputError(
      'It is a plain TIFF that does not say how large its cells are. Save it as a GeoTIFF.',
    );

  const [xPerColumn, xPerRow, x, yPerColumn, yPerRow, y] = steps;
  if (!steps.every(Number.isFinite) || xPerColumn * yPerRow === xPerRow * yPerColumn) {
    throw new InputError('It gives its cells no size.');
  }
  const toCentre = keys.GTRasterTypeGeoKey === PIXEL_IS_POINT ? 0 : 0.5;
  return {
    origin: { x: x + toCentre * (xPerColumn + xPerRow), y: y + toCentre * (yPerColumn + yPerRow) },
    columnStep: { x: xPerColumn, y: yPerColumn },
    rowStep: { x: xPerRow, y: yPerRow },
  };
}

async function readValues(image: GeoTIFFImage, scale: number, offset: number): Promise<Float32Array> {
  const pool = image.littleEndian ? undefined : new BigEndianPool(image);
  const [samples] = await image.readRasters({ samples: [0], pool });
  const declared = image.getGDALNoData();
  const noData = declared !== null && samples instanceof Float32Array ? Math.fround(declared) : declared;
  const values = samples instanceof Float32Array ? samples : new Float32Array(samples.length);
  for (let i = 0; i < values.length; i++)
    values[i] = samples[i] === noData ? NaN : samples[i] * scale + offset;
  return values;
}

function unitNamed(name: string): number | null {
  if (/survey|us/i.test(name) && /f(oo|ee)?t/i.test(name)) return VERTICAL_UNITS['us-ft'];
  if (/^(ft|foot|feet)$/i.test(name)) return VERTICAL_UNITS.ft;
  return /^(m|met(re|er)s?)$/i.test(name) ? VERTICAL_UNITS.m : null;
}
