import { boxAround, type Box } from '../geometry/segment';
import { blaming, InputError } from '../input-error';
import { projectionBetween, WGS84, type Crs } from '../terrain/crs';
import { drape, overlapOf, type Drape, type PictureSource, type PlacedPicture } from '../terrain/drape';
import type { OnShare, Placement } from '../terrain/raster';
import type { TerrainLayout } from '../terrain/terrain';
import { shiftWarnings } from './crs/datum-shift';
import { crsNamed } from './crs/identify';
import { crsFromPrj } from './crs/prj';
import { transformerFor } from './crs/transformer';
import {
  baseNameOf,
  findSideFile,
  openFiles,
  stemOf,
  subjectOf,
  type GivenFile,
  type OpenFile,
} from './files/given-files';
import { PICTURE_NAME, WORLD_FILE_NAME } from './file-types';
import { openTiffPicture } from './photo/tiff';
import { readAuxiliary } from './raster/aux-xml';
import { isTiff } from './raster/geotiff';
import { readWorldFile } from './raster/world-file';
import { MAX_PICTURE_SIDE } from './stored/picture';
import { decodeLooseText } from './text';

const MAX_SIDE_FILE_BYTES = 2 ** 20;

export interface PhotoOptions {
  /** Stands in for the files' own, such as "EPSG:25831". */
  crs?: string;
  /** Opens a PNG, JPEG or WebP, which takes a browser's decoders. */
  openImage(file: OpenFile): Promise<PictureSource>;
  onShare: OnShare;
}

export interface ImportedPhoto extends Drape {
  name: string;
  notes: string[];
}

interface ReferencedPicture extends PictureSource {
  placement: Placement;
  crs: Crs | null;
}

interface Placing {
  picture: PlacedPicture;
  box: Box;
  /** What was assumed, and how far off it may lie. */
  notes: string[];
}

/** Reads a photo or its tiles, with their side files, loose or zipped. Errors name the file and the cause. */
export function readPhoto(
  given: readonly GivenFile[],
  ground: TerrainLayout,
  options: PhotoOptions,
): Promise<ImportedPhoto> {
  const subject = subjectOf(given);
  const within = <Result>({ name }: OpenFile, work: () => Promise<Result>): Promise<Result> =>
    blaming(name === subject ? '' : `In ${name}:`, work);

  return blaming(`${subject} cannot be draped.`, async () => {
    const crs = options.crs ? await crsNamed(options.crs) : undefined;
    const files = await openFiles(given, () => undefined);
    const pictures = files.filter(({ name }) => PICTURE_NAME.test(name));
    if (pictures.length === 0)
      throw new InputError(
        'There is no TIFF, PNG, JPEG or WebP. Choose the picture and its world file together.',
      );

    const placed: (Placing & { name: string })[] = [];
    const notes = new Set<string>();
    for (const file of pictures) {
      await within(file, async () => {
        const source = await openPicture(file, files, crs, options);
        const placing = source && (await place(source, ground));
        if (placing) {
          const read: PictureSource['read'] = (part, onShare) =>
            within(file, () => source.read(part, onShare));
          placed.push({ ...placing, picture: { ...placing.picture, read }, name: file.name });
          for (const note of placing.notes) notes.add(note);
        } else if (placed.length === 0 && file === pictures.at(-1)) {
          throw source ? missesTerrain(source) : lacksWorldFile(file);
        } else
          notes.add(
            `${file.name} was skipped: it ${source ? 'lies outside the terrain' : 'has no world file'}.`,
          );
      });
    }
    if (placed.length > 1) notes.add(`${placed.length} tiles were joined.`);

    const corners = placed.flatMap(({ box }) => [
      { x: box.west, y: box.south },
      { x: box.east, y: box.north },
    ]);
    const tiles = placed.map(({ picture }) => picture);
    const draped = await drape(tiles, boxAround(corners, 0), MAX_PICTURE_SIDE, options.onShare);
    if (!draped.pixels.data.some((value, at) => at % 4 === 3 && value > 0))
      throw new InputError('All of it that lies over the terrain is transparent.');
    return { ...draped, name: stemOf(baseNameOf(placed[0].name)), notes: [...notes] };
  });
}

/** Null where nothing says where it lies. A GeoTIFF's own tags come before its side files. */
async function openPicture(
  file: OpenFile,
  files: readonly OpenFile[],
  crs: Crs | undefined,
  { openImage }: PhotoOptions,
): Promise<ReferencedPicture | null> {
  const tiff = isTiff(file.opening.bytes) ? await openTiffPicture(file) : undefined;
  const beside = async <Value>(
    ending: RegExp,
    read: (bytes: Uint8Array) => Value | Promise<Value>,
  ): Promise<Value | undefined> => {
    const side = findSideFile(files, [file.name, stemOf(file.name)], ending);
    return (
      side &&
      blaming(`${side.name} is at fault.`, async () => {
        if (side.size > MAX_SIDE_FILE_BYTES) throw new InputError('It is larger than the limit of 1 MB.');
        return read(await side.bytes());
      })
    );
  };
  const placement = tiff?.placement ?? (await beside(WORLD_FILE_NAME, readWorldFile));
  if (!placement) return null;
  return {
    ...(tiff ?? (await openImage(file))),
    placement,
    crs:
      crs ??
      (await tiff?.readCrs()) ??
      (await beside(/\.prj$/i, (bytes) => crsFromPrj(decodeLooseText(bytes)))) ??
      (await beside(/\.aux\.xml$/i, crsFromAuxiliary)) ??
      null,
  };
}

/** GDAL puts a PNG's or JPEG's system in an .aux.xml, as well-known text. */
async function crsFromAuxiliary(bytes: Uint8Array): Promise<Crs | null> {
  const { wkt } = readAuxiliary(bytes);
  return wkt ? crsFromPrj(wkt) : null;
}

function lacksWorldFile({ name }: OpenFile): InputError {
  const extension = name.slice(stemOf(name).length + 1).toLowerCase();
  return new InputError(
    `It does not say where it lies. Choose it together with its world file, ${stemOf(name)}.${extension[0]}${extension.at(-1)}w.`,
  );
}

/** Null where it misses the terrain. One that names no system is tried in the terrain's, and then in degrees. */
async function place(source: ReferencedPicture, { grid, frame }: TerrainLayout): Promise<Placing | null> {
  const systems = source.crs || !frame.crs ? [source.crs] : [frame.sourceCrs ?? frame.crs, frame.crs, WGS84];
  for (const crs of systems) {
    const transformer = await transformerFor([crs, frame.crs]);
    const projection = projectionBetween(crs, frame.crs, transformer, source.placement.origin.x);
    const picture = { ...source, projection };
    const box = overlapOf(picture, grid);
    if (!box) continue;
    const notes = await shiftWarnings(crs, { grid, frame });
    if (!frame.crs)
      notes.push("The terrain has no coordinate system, so the photo's coordinates were taken as they are.");
    else if (!source.crs) notes.unshift(`It names no coordinate system, so it was read in ${crs?.name}.`);
    return { picture, box, notes };
  }
  return null;
}

function missesTerrain({ placement: { origin }, crs }: ReferencedPicture): InputError {
  const corner = [origin.x, origin.y].map((value) => Number(value.toPrecision(7))).join(', ');
  const advice = crs ? ` in ${crs.name}.` : ', and it names no coordinate system. Give one.';
  return new InputError(`It lies outside the terrain: its first pixel is at ${corner}${advice}`);
}
