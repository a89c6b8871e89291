import { getDecoder, Pool, type DecoderWorker, type GeoTIFFImage } from 'geotiff';

const HORIZONTAL_DIFFERENCES = 2;

/**
 * geotiff.js undoes a predictor as if every file were little-endian, which turns a big-endian one into noise.
 * This decodes on the calling thread, and turns each sample around on either side of that step.
 */
export class BigEndianPool extends Pool {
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
