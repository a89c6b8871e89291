import { getDecoder, Pool, type DecoderWorker, type GeoTIFFImage } from 'geotiff';

const HORIZONTAL_DIFFERENCES = 2;
const LERC = 34887;
/** The compression that each value of the second LercParameter adds: none, Deflate and Zstandard. */
const WRAPPERS = [1, 8, 50000];

/** Undefined where geotiff.js decodes the image rightly by itself. */
export function decoderPoolFor(image: GeoTIFFImage): Pool | undefined {
  if (image.getFileDirectory().getValue('Compression') === LERC) return new LercPool(0);
  return image.littleEndian ? undefined : new BigEndianPool(image);
}

/**
 * geotiff.js undoes a predictor as if every file were little-endian, which turns a big-endian one into noise.
 * This decodes on the calling thread, and turns each sample around on either side of that step.
 */
class BigEndianPool extends Pool {
  private readonly sampleBytes: number;

  constructor(image: GeoTIFFImage) {
    super(0);
    this.sampleBytes = image.getBitsPerSample() / 8;
  }

  override bindParameters(...[compression, parameters]: Parameters<Pool['bindParameters']>): DecoderWorker {
    return {
      decode: async (buffer) => {
        const decoder = await getDecoder(compression, parameters);
        if (parameters.predictor === 1) return decoder.decode(buffer);
        if (parameters.predictor === HORIZONTAL_DIFFERENCES) {
          const decodeBlock = decoder.decodeBlock.bind(decoder);
          decoder.decodeBlock = async (block) => this.turnSamples(await decodeBlock(block));
        }
        return this.turnSamples(await decoder.decode(buffer));
      },
    };
  }

  private turnSamples(buffer: ArrayBufferLike): ArrayBufferLike {
    const bytes = new Uint8Array(buffer);
    for (let at = 0; at < bytes.length; at += this.sampleBytes)
      bytes.subarray(at, at + this.sampleBytes).reverse();
    return buffer;
  }
}

/** LERC keeps NaN as a mask, which geotiff.js drops, so that holes become zeros. This decodes with the mask. */
class LercPool extends Pool {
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
