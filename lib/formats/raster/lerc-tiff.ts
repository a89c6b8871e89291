import { getDecoder, Pool, type DecoderWorker, type GeoTIFFImage } from 'geotiff';

const LERC = 34887;
/** The compression that each value of the second LercParameter adds: none, Deflate and Zstandard. */
const WRAPPERS = [1, 8, 50000];

export function isLerc(image: GeoTIFFImage): boolean {
  return image.getFileDirectory().getValue('Compression') === LERC;
}

/** LERC keeps NaN as a mask, which geotiff.js drops, so that holes become zeros. This decodes with the mask. */
export class LercPool extends Pool {
  override bindParameters(...[, parameters]: Parameters<Pool['bindParameters']>): DecoderWorker {
    const { LercParameters = [] } = parameters as { LercParameters?: ArrayLike<number> };
    return {
      async decode(buffer) {
        const { default: lerc } = await import('lerc');
        const wrapper = await getDecoder(WRAPPERS[LercParameters[1] ?? 0], parameters);
        const returnPixelInterleavedDims = parameters.planarConfiguration === 1;
        const {
          pixels: [samples],
          mask,
        } = lerc.decode(await wrapper.decodeBlock(buffer), { returnPixelInterleavedDims });
        if (mask && (samples instanceof Float32Array || samples instanceof Float64Array)) {
          const bands = samples.length / mask.length;
          for (let at = 0; at < mask.length; at++)
            if (mask[at] === 0) samples.fill(NaN, at * bands, (at + 1) * bands);
        }
        return samples.buffer;
      },
    };
  }
}
