import { DOMParser, type Document } from '@xmldom/xmldom';
import { InputError } from '../input-error';
import { decodeText } from './text';

/** A tree takes some twenty times the memory of its text. */
const MAX_XML_BYTES = 64 * 2 ** 20;
/** Prefixes that programs use without declaring them. */
const OFTEN_UNDECLARED = {
  xsi: 'http://www.w3.org/2001/XMLSchema-instance',
  gx: 'http://www.google.com/kml/ext/2.2',
  atom: 'http://www.w3.org/2005/Atom',
};

/** Reads XML in the encoding that it marks or declares. Entities of a DOCTYPE are never expanded or fetched. */
export function readXml(bytes: Uint8Array): Document {
  if (bytes.length > MAX_XML_BYTES) throw new InputError('It is larger than the limit of 64 MB for XML.');
  // Editors leave blank lines above the declaration, and a strict parser refuses those.
  const text = decodeText(bytes, declaredCodePage(bytes)).trimStart();
  if (text === '') throw new InputError('It is empty.');

  let fault: string | undefined;
  const parser = new DOMParser({
    xmlns: { ...OFTEN_UNDECLARED },
    onError(level, message, { locator }: { locator?: { lineNumber?: number } }) {
      if (level === 'warning') return;
      const cause = message.split('\n')[0].slice(0, 120);
      fault ??= locator?.lineNumber ? `${cause}, near line ${locator.lineNumber}` : cause;
      throw new Error(message);
    },
  });
  try {
    return parser.parseFromString(withoutRootPrefix(text), 'text/xml');
  } catch (error) {
    throw new InputError(`Its XML is damaged or cut short${fault ? `: ${fault}` : ''}.`, { cause: error });
  }
}

/** A file may write <kml:Placemark> for <Placemark>, and the readers look for tags by their bare names. */
function withoutRootPrefix(text: string): string {
  const prefix = /<([\w.-]+):(?:kml|gpx)[\s>]/.exec(text.slice(0, 4096))?.[1];
  return prefix ? text.replaceAll(`<${prefix}:`, '<').replaceAll(`</${prefix}:`, '</') : text;
}

/** A byte-order mark or UTF-16 hides the declaration from this, and rightly wins over it. */
function declaredCodePage(bytes: Uint8Array): string | undefined {
  const head = String.fromCharCode(...bytes.subarray(0, 200));
  const name = /^\s*<\?xml[^>]*\sencoding\s*=\s*["']([^"']+)/i.exec(head)?.[1];
  return name && !/^utf/i.test(name) ? name : undefined;
}
