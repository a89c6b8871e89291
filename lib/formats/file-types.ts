// Tells what a file is by its name or a few of its bytes. Apart from the readers, so that a page need not load them.

export const BUNDLE_EXTENSION = '.trasa';

/** Zipping an unpacked one again, or a mail program, may add ".zip". */
export function isBundleName(name: string): boolean {
  return /\.trasa(\.zip)?$/i.test(name);
}

/** What GDAL reads for Trasa. A file geodatabase is a folder, and its first table stands for it. */
export const GDAL_VECTOR_NAME =
  /(\.(gpkg|fgb|gml|tab|mif|sqlite|dxf|dgn|topojson|geojson[ls]|ndjson)|a00000001\.gdbtable)$/i;

/** These can hold nothing but features. */
export function isOnlyVectorName(name: string): boolean {
  return (
    /\.((geo)?json|km[lz]|gpx|shp)$/i.test(name) ||
    (GDAL_VECTOR_NAME.test(name) && !/\.(gpkg|gdbtable)$/i.test(name))
  );
}

export function isVectorName(name: string): boolean {
  return isOnlyVectorName(name) || GDAL_VECTOR_NAME.test(name) || /\.(xml|shx|dbf|[ct]sv|txt)$/i.test(name);
}

export const PICTURE_NAME = /\.(tiff?|png|jpe?g|webp)$/i;
/** The first and last letters of the picture's extension and a "w", or all of it and a "w". */
export const WORLD_FILE_NAME = /\.(tfw|pgw|jgw|wpw|(tiff?|png|jpe?g|webp)w|wld)$/i;

/** Holds the directory of a zip of several hundred files. */
const ZIP_TAIL_BYTES = 2 ** 16;
/** What starts an entry of that directory, and where its name follows. */
const [ENTRY, NAME_LENGTH_AT, NAME_AT] = ['PK\x01\x02', 24, 42];

/** A zip counts where it holds a TIFF or a world file: other pictures in one may be a map's icons. */
export async function isPhoto(file: File): Promise<boolean> {
  if (!/\.zip$/i.test(file.name)) return PICTURE_NAME.test(file.name) || WORLD_FILE_NAME.test(file.name);
  const tail = new Uint8Array(await file.slice(-ZIP_TAIL_BYTES).arrayBuffer());
  return Array.from(tail, (byte) => String.fromCharCode(byte))
    .join('')
    .split(ENTRY)
    .slice(1)
    .map((entry) => entry.slice(NAME_AT, NAME_AT + entry.charCodeAt(NAME_LENGTH_AT)))
    .some((name) => /\.tiff?$/i.test(name) || WORLD_FILE_NAME.test(name));
}

/** Room for a declaration and a long comment before the root. */
const HEAD_BYTES = 16_384;

/** Goes by the root element, since LandXML shares its extension with other formats. */
export async function isLandXml(file: Blob): Promise<boolean> {
  return /<(\w+:)?LandXML[\s>]/i.test(await headOf(file));
}

export const STANDARD_FORMAT = 'trasa-standard';

export async function isStandardFile(file: Blob): Promise<boolean> {
  return new RegExp(`"format"\\s*:\\s*"${STANDARD_FORMAT}"`).test(await headOf(file));
}

/** Any workbook, since Trasa reads no other kind, or a table with a row that is headed so. */
export async function isPriceBook(file: File): Promise<boolean> {
  if (/\.xlsx?$/i.test(file.name)) return true;
  const isHeader = (line: string): boolean =>
    ['item', 'rate'].every((word) => new RegExp(`(^|[^a-z])${word}\\b`, 'i').test(line));
  return /\.([ct]sv|txt)$/i.test(file.name) && (await headOf(file)).split(/[\r\n]+/, 20).some(isHeader);
}

async function headOf(file: Blob): Promise<string> {
  const head = new Uint8Array(await file.slice(0, HEAD_BYTES).arrayBuffer());
  // Without its zeros, the markup of UTF-16 reads as ASCII.
  return String.fromCharCode(...head.filter((byte) => byte !== 0));
}
