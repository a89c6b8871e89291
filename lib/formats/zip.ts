import { unzipSync } from 'fflate';
import { InputError, isInputError } from '../input-error';

export interface NamedBytes {
  name: string;
  bytes: Uint8Array<ArrayBuffer>;
}

const MAX_UNPACKED_BYTES = 2 ** 30;
const MAX_ENTRIES = 1000;

export function isZip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x50 && bytes[1] === 0x4b && [3, 5].includes(bytes[2]);
}

/** The files in a zip, without folders and the hidden files that systems add. None grows past its declared size. */
export function unzip(bytes: Uint8Array): NamedBytes[] {
  const isWanted = (name: string): boolean => !/(^|\/)(\.|__MACOSX\/|Thumbs\.db$)|\/$/i.test(name);
  try {
    let [total, count] = [0, 0];
    // The directory is read by itself first, so that a bomb is refused before any of it is unpacked.
    unzipSync(bytes, {
      filter({ originalSize }) {
        if ((total += originalSize) > MAX_UNPACKED_BYTES)
          throw new InputError('Unpacked, it is larger than the limit of 1 GB.');
        if (++count > MAX_ENTRIES) throw new InputError(`It holds more than ${MAX_ENTRIES} files.`);
        return false;
      },
    });
    const entries = Object.entries(unzipSync(bytes, { filter: ({ name }) => isWanted(name) }));
    return entries.map(([name, content]) => ({ name, bytes: content as NamedBytes['bytes'] }));
  } catch (error) {
    if (isInputError(error)) throw error;
    throw new InputError('It starts like a zip, but is damaged, cut short or locked with a password.', {
      cause: error,
    });
  }
}
