import { expose } from 'comlink';
import { readPhoto, type ImportedPhoto } from '../lib/formats/photo';
import type { OnShare } from '../lib/terrain/raster';
import type { TerrainLayout } from '../lib/terrain/terrain';
import { encodeImage, openImage } from './browser-images';
import { inParts } from './in-parts';

export interface ReadPhoto extends Omit<ImportedPhoto, 'pixels'> {
  picture: Blob;
  width: number;
  height: number;
}

const api = {
  async read(files: File[], ground: TerrainLayout, crs: string, onShare: OnShare): Promise<ReadPhoto> {
    const { pixels, ...rest } = await readPhoto(files.map(inParts), ground, { crs, openImage, onShare });
    return { ...rest, picture: await encodeImage(pixels), width: pixels.width, height: pixels.height };
  },
};

export type PhotoWorker = typeof api;
expose(api);
