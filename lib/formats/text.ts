import { InputError } from '../input-error';

/** About the longest string that a JavaScript engine can hold. */
const MAX_TEXT_BYTES = 500 * 2 ** 20;

/**
 * Decodes UTF-8 or UTF-16, with or without a byte-order mark. A legacy code page is never guessed: it is used
 * where the file or the user names one, and the bytes are not Unicode.
 */
export function decodeText(bytes: Uint8Array, codePage?: string): string {
  const encoding = encodingOf(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    if (codePage) return decoderFor(codePage).decode(bytes);
    const [readable] = new TextDecoder(encoding).decode(bytes).split('\uFFFD');
    const line = readable.split('\n').length;
    throw new InputError(`Line ${line} is not ${encoding.toUpperCase()} text. Save the file as UTF-8.`);
  }
}

/** For a file whose numbers are all that is read of it, so that a legacy code page in its words does no harm. */
export function decodeLooseText(bytes: Uint8Array): string {
  if (bytes.length > MAX_TEXT_BYTES) throw new InputError('It is larger than the limit of 500 MB for text.');
  return new TextDecoder(encodingOf(bytes)).decode(bytes);
}

function decoderFor(codePage: string): TextDecoder {
  try {
    return new TextDecoder(codePage);
  } catch {
    throw new InputError(`Its encoding, ${codePage}, is unknown. Save the file as UTF-8.`);
  }
}

/** Without a mark, UTF-16 shows in the zero byte of its first character, which is ASCII in our formats. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return 'utf-16be';
  return 'utf-8';
}

/** The start of a file as text, in any encoding: only its ASCII is looked at. */
export function openingOf({ bytes }: { bytes: Uint8Array }): string {
  return String.fromCharCode(...bytes.filter((byte) => byte !== 0));
}
