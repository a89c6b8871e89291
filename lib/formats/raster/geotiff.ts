import { GeoTIFF, type GeoTIFFImage } from 'geotiff';
import { InputError, isInputError } from '../../input-error';
import type { Placement } from '../../terrain/raster';
import { geoKeysOf } from '../crs/geo-keys';
import type { OpenFile } from '../files/given-files';
import { fromGeoTransform } from './world-file';

const UNREAD_COMPRESSIONS: Partial<Record<string, string>> = {
  34712: 'JPEG 2000',
  34925: 'LZMA',
  50002: 'JPEG XL',
  52546: 'JPEG XL',
};
const PIXEL_IS_POINT = 2;

/** "II" or "MM" for the byte order, then 42 for TIFF or 43 for BigTIFF. */
export function isTiff(bytes: Uint8Array): boolean {
  const signature = String.fromCharCode(...bytes.subarray(0, 4));
  return ['II*\0', 'II+\0', 'MM\0*', 'MM\0+'].includes(signature);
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
    throw new InputError(faultOf(error), { cause: error });
  }
}

function faultOf(error: unknown): string {
  const code = /Unknown compression method identifier: (\d+)/.exec(String(error))?.[1];
  if (!code) return 'It starts like a TIFF, but is damaged or cut short.';
  const method = UNREAD_COMPRESSIONS[code] ?? `method ${code}`;
  return `It is a TIFF compressed with ${method}, which Trasa does not read. Save it with Deflate or LZW.`;
}

/** Undefined for a plain TIFF. */
export async function readPlacement(image: GeoTIFFImage): Promise<Placement | undefined> {
  const tags = image.getFileDirectory();
  const matrix = await tags.loadValue('ModelTransformation');
  const scale = await tags.loadValue('ModelPixelScale');
  const tie = await tags.loadValue('ModelTiepoint');
  const toCentre = geoKeysOf(image).GTRasterTypeGeoKey === PIXEL_IS_POINT ? 0 : 0.5;
  if (matrix)
    return fromGeoTransform([matrix[3], matrix[0], matrix[1], matrix[7], matrix[4], matrix[5]], toCentre);
  if (!scale || !tie) return undefined;
  const [x, y] = [tie[3] - tie[0] * scale[0], tie[4] + tie[1] * scale[1]];
  return fromGeoTransform([x, scale[0], 0, y, 0, -scale[1]], toCentre);
}
