// Apart from the readers, so that a page can tell a photo without loading them.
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
