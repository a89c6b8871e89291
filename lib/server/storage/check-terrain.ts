import { createInflate } from 'node:zlib';
import { splitTerrain } from '../../formats/stored/terrain';
import { InputError } from '../../input-error';

/**
 * Throws unless a browser could unpack this stored terrain, since one that it cannot keeps everyone out of the
 * scenario. The heights are only counted, on another thread.
 */
export async function checkTerrain(bytes: Uint8Array): Promise<void> {
  const { header, packed } = splitTerrain(bytes);
  const wanted = header.columns * header.rows * Float32Array.BYTES_PER_ELEMENT;
  const inflate = createInflate({ chunkSize: 2 ** 20 });
  let found = 0;
  try {
    for await (const chunk of inflate.end(packed) as AsyncIterable<Buffer>) {
      if ((found += chunk.length) > wanted) break;
    }
  } catch {
    throw new InputError('The terrain is cut short or damaged: its heights cannot be unpacked.');
  }
  // Node lets bytes after the end pass, and a browser does not.
  if (found !== wanted || inflate.bytesWritten !== packed.length) {
    throw new InputError(
      `The terrain is damaged: it does not hold just the ${header.columns} by ${header.rows} heights that it declares.`,
    );
  }
}
