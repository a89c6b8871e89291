import type { GeoTIFFImage } from 'geotiff';
import { InputError, isInputError } from '../../input-error';
import { checkSourceSize, type Placement, type RasterSource } from '../../terrain/raster';
import { geoKeysOf, readGeoKeys } from '../crs/geo-keys';
import { unitNamed } from '../crs/length-unit';
import type { Band } from '../raster/aux-xml';
import { isTiff, openTiff, readPlacement, unlessDamaged } from '../raster/geotiff';
import { checkBlocks, readHeights } from '../raster/geotiff-heights';
import { readWorldFile } from '../raster/world-file';
import { colourPicture, type ElevationFormat, type Source } from './format';
import { readHeightsWithGdal } from './gdal-raster';

const PALETTE_COLOURS = 3;

export const GEOTIFF: ElevationFormat = {
  name: 'GeoTIFF',
  isReadInParts: true,
  readsAuxiliary: true,
  matches: ({ bytes }) => isTiff(bytes),
  read: openGeoTiff,
};

/** Reads the header of the first image. */
async function openGeoTiff(source: Source): Promise<RasterSource> {
  const { auxiliary, size } = source;
  const { tiff, image, placement, metadata, band } = await unlessDamaged(async () => {
    const tiff = await openTiff(source);
    const image = await tiff.getImage();
    checkImage(image);
    await checkBlocks(image, size);
    const metadata = (await image.getGDALMetadata(0)) ?? {};
    const placement = await readPlacement(image);
    return { tiff, image, metadata, placement, band: await bandOf(image, metadata) };
  });
  const { crs, verticalUnit } = await readGeoKeys(image, Boolean(source.crs ?? auxiliary.wkt));
  const unitName = String(metadata.UNITTYPE ?? '');
  const { noData = band.noData, scale = band.scale, offset = band.offset } = auxiliary;
  const hasMaskFile = (await source.side('tif.msk')) !== undefined;
  return {
    columns: image.getWidth(),
    rows: image.getHeight(),
    ...(auxiliary.placement ?? placement ?? (await fromWorldFile(source))),
    crs,
    verticalUnit: unitNamed(unitName) ?? verticalUnit,
    async read(cut, onShare) {
      if (hasMaskFile) return readHeightsWithGdal(await source.dataset(), cut, onShare);
      try {
        return await unlessDamaged(() => readHeights(tiff, size, { noData, scale, offset }, cut, onShare));
      } catch (error) {
        // GDAL has decoders that geotiff.js lacks. Only a file that both refuse is damaged.
        const isRefusal = isInputError(error) && error.cause === undefined;
        if (isRefusal) throw error;
        return source
          .dataset()
          .then((dataset) => readHeightsWithGdal(dataset, cut, onShare))
          .catch((second: unknown) => {
            throw isInputError(second) ? error : second;
          });
      }
    },
  };
}

function checkImage(image: GeoTIFFImage): void {
  checkSourceSize(image.getWidth(), image.getHeight());
  const isColour = image.getSamplesPerPixel() >= 3 && image.getBitsPerSample() === 8;
  if (isColour || image.getFileDirectory().getValue('PhotometricInterpretation') === PALETTE_COLOURS)
    throw colourPicture();
}

async function bandOf(image: GeoTIFFImage, { SCALE, OFFSET }: Record<string, unknown>): Promise<Band> {
  const noData = image.getGDALNoData() ?? undefined;
  if (SCALE ?? OFFSET) return { noData, scale: Number(SCALE ?? 1), offset: Number(OFFSET ?? 0) };
  // The standard scales heights in the tags that place the cells. As in GDAL, that counts only with a vertical system.
  const tags = image.getFileDirectory();
  const scale = (await tags.loadValue('ModelPixelScale'))?.[2];
  const tie = await tags.loadValue('ModelTiepoint');
  const { VerticalCSTypeGeoKey, VerticalUnitsGeoKey } = geoKeysOf(image);
  if (!scale || !tie || !(VerticalCSTypeGeoKey ?? VerticalUnitsGeoKey)) return { noData };
  return { noData, scale, offset: tie[5] - tie[2] * scale };
}

async function fromWorldFile(source: Source): Promise<Placement> {
  for (const extension of ['tfw', 'tifw', 'tiffw', 'wld']) {
    const bytes = await source.side(extension);
    if (bytes) return readWorldFile(bytes);
  }
  throw new InputError(
    'It is a plain TIFF that does not say how large its cells are. Give its .tfw file with it, or save it as a GeoTIFF.',
  );
}
