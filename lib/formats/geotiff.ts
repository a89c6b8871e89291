import { GeoTIFF, type GeoTIFFImage } from 'geotiff';
import { InputError, isInputError } from '../input-error';
import type { Crs } from '../terrain/crs';
import { checkSourceSize, type Placement, type RasterSource } from '../terrain/raster';
import { VERTICAL_UNITS } from '../terrain/terrain';
import type { OpenFile } from './elevation/files';
import { crsFromGeoKeys, verticalUnitFromGeoKeys, type GeoKeys } from './geo-keys';
import { checkBlocks, readHeights } from './geotiff-heights';

const PIXEL_IS_POINT = 2;
const PALETTE_COLOURS = 3;

/** "II" or "MM" for the byte order, then 42 for TIFF or 43 for BigTIFF. */
export function isTiff(bytes: Uint8Array): boolean {
  const signature = String.fromCharCode(...bytes.subarray(0, 4));
  return ['II*\0', 'II+\0', 'MM\0*', 'MM\0+'].includes(signature);
}

/** Reads the header of the first image. `crs` stands in for the file's own, which is then not looked at. */
export function openGeoTiff(file: OpenFile, crs?: Crs): Promise<RasterSource> {
  return unlessDamaged(async () => {
    const tiff = await openTiff(file);
    const image = await tiff.getImage();
    checkImage(image);
    await checkBlocks(image, file.size);
    const keys = (image.getGeoKeys() ?? {}) as GeoKeys;
    const band = (await image.getGDALMetadata(0)) ?? {};
    return {
      columns: image.getWidth(),
      rows: image.getHeight(),
      ...(await readPlacement(image, keys)),
      crs: crs ?? crsFromGeoKeys(keys),
      verticalUnit: verticalUnitFromGeoKeys(keys) ?? unitNamed(String(band.UNITTYPE ?? '')),
      read: (cut, onShare) => unlessDamaged(() => readHeights(tiff, file.size, cut, onShare)),
    };
  });
}

export async function openTiff(file: OpenFile): Promise<GeoTIFF> {
  const tiff = await GeoTIFF.fromSource(slicesOf(file));
  // The library reads the long arrays that it defers as little-endian, whatever the file is.
  tiff.parser.eager = !tiff.littleEndian;
  return tiff;
}

function slicesOf(file: OpenFile): Parameters<typeof GeoTIFF.fromSource>[0] {
  // A copy, since decoders take a whole buffer, and work on it in place.
  const read = async ({ offset, length }: { offset: number; length: number }): Promise<ArrayBuffer> =>
    new Uint8Array(await file.slice(offset, offset + length)).buffer;
  return {
    fileSize: file.size,
    fetch: (slices) => Promise.all(slices.map(read)),
    fetchSlice: async (slice) => ({ ...slice, data: await read(slice) }),
    close: () => Promise.resolve(),
  };
}

export async function unlessDamaged<Result>(work: () => Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    if (isInputError(error)) throw error;
    throw new InputError('It starts like a TIFF, but is damaged or cut short.', { cause: error });
  }
}

function checkImage(image: GeoTIFFImage): void {
  checkSourceSize(image.getWidth(), image.getHeight());
  const tags = image.getFileDirectory();
  const isColour = image.getSamplesPerPixel() >= 3 && image.getBitsPerSample() === 8;
  if (isColour || tags.getValue('PhotometricInterpretation') === PALETTE_COLOURS) {
    throw new InputError('It is a colour picture, not a grid of heights.');
  }
}

export async function readPlacement(image: GeoTIFFImage, keys: GeoKeys): Promise<Placement> {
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

function unitNamed(name: string): number | null {
  if (/survey|us/i.test(name) && /f(oo|ee)?t/i.test(name)) return VERTICAL_UNITS['us-ft'];
  if (/^(ft|foot|feet)$/i.test(name)) return VERTICAL_UNITS.ft;
  return /^(m|met(re|er)s?)$/i.test(name) ? VERTICAL_UNITS.m : null;
}
