import { GdalUnavailable } from '../gdal/gdal';
import { blaming, InputError, isInputError } from '../input-error';
import { isGeographic, type Crs } from '../terrain/crs';
import { crsNamed } from './crs/identify';
import { Collector, member } from './features/collector';
import { CSV } from './features/csv';
import {
  Ambiguity,
  attributesOf,
  fitsDegrees,
  PAST_180,
  Remarks,
  skippedInWords,
  TERRAIN_COORDINATES,
  type Feature,
  type FeatureChoices,
} from './features/feature';
import type { FeatureFormat, LayerRead, Source } from './features/format';
import { GDAL_VECTOR } from './features/gdal-vector';
import { GEOJSON } from './features/geojson';
import { GPX } from './features/gpx';
import { KML } from './features/kml';
import { SHAPEFILE } from './features/shapefile';
import { isArchive, unpack } from './files/archive';
import { datasetOf } from './files/gdal-dataset';
import { sideFileOf, subjectOf, type GivenFile } from './files/given-files';
import { unreadableAmong } from './unreadable';
import type { NamedBytes } from './zip';

const FORMATS = [SHAPEFILE, KML, GPX, GDAL_VECTOR, GEOJSON, CSV];
const SIDE_FILE =
  /(\.(dbf|shx|prj|cpg|sb[nx]|qix|qmd|qpj|shp\.xml|xsd|gfs|dat|map|id|ind|mid|gdbtablx|gdbindexes|atx|spx|freelist|horizon)|(?<!a00000001)\.gdbtable|(^|[/\\])(gdb|timestamps))$/i;
/** How much of a file is read to detect its format. */
const OPENING_BYTES = 4096;
const MAX_FEATURE_BYTES = 64 * 2 ** 20;

/** The features of one file, in its own coordinates and unit, east first. */
export interface Layer {
  file: string;
  format: string;
  /** Null where nothing names it. */
  crs: Crs | null;
  features: Feature[];
}

export interface FeatureSet {
  /** What a message calls the files. */
  subject: string;
  layers: Layer[];
  remarks: Remarks;
}

type OpenFile = NamedBytes & Pick<GivenFile, 'beside'> & { isZipped?: boolean };

/** Reads vector files, their side files, and zips of them. Errors name the file and the cause. */
export async function readFeatures(
  files: readonly GivenFile[],
  choices: FeatureChoices = {},
  onProgress?: (share: number) => void,
): Promise<FeatureSet> {
  const main = files.filter(({ name }) => !SIDE_FILE.test(name));
  const subject = subjectOf(main.length === 1 ? main : files);
  const remarks = new Remarks();
  const collector = new Collector(remarks);
  return blaming(`${subject} cannot be imported.`, async () => {
    const opened = await open(files);
    const given = opened.map(asGiven);
    const readable = withFeatures(opened, remarks);
    const layers: Layer[] = [];
    for (const [index, { file, format }] of readable.entries()) {
      onProgress?.((index + 0.2) / readable.length);
      const dataset: Source['dataset'] = () => datasetOf(asGiven(file), given);
      const source = { ...file, choices, collector, remarks, dataset, beside: sideFileOf(file, given) };
      const lead = file.name === subject ? '' : `In ${file.name}:`;
      layers.push(...(await blaming(lead, () => readLayers(format, source))));
    }
    if (choices.name) checkNameAttribute(collector.features, choices.name);
    if (collector.features.length === 0)
      throw new InputError(
        ['It holds no point, line or area.', ...remarks.skipped.map(skippedInWords)].join(' '),
      );
    return { subject, layers, remarks };
  });
}

/** The names of the formats that the files seem to be in, from the start of each. */
export async function featureFormatsOf(files: readonly GivenFile[]): Promise<string[]> {
  return (await open(files)).flatMap((file) => formatOf(file)?.name ?? []);
}

async function open(files: readonly GivenFile[]): Promise<OpenFile[]> {
  const size = files.reduce((sum, file) => sum + file.size, 0);
  if (size === 0) throw new InputError('It is empty.');
  if (size > MAX_FEATURE_BYTES) throw new InputError('It is larger than the limit of 64 MB.');
  const opened: OpenFile[] = [];
  let held = 0;
  const hold = (count: number): void => {
    if ((held += count) > MAX_FEATURE_BYTES)
      throw new InputError('Unpacked, it is larger than the limit of 64 MB.');
  };
  for (const { name, bytes, beside } of files) {
    const file = { name, bytes: await bytes(), beside };
    if (isArchive(file)) opened.push(...unpack(file, hold).map((entry) => ({ ...entry, isZipped: true })));
    else {
      hold(file.bytes.length);
      opened.push(file);
    }
  }
  return opened;
}

function asGiven({ bytes, ...file }: OpenFile): GivenFile {
  return { ...file, size: bytes.length, bytes: async () => bytes };
}

function formatOf({ name, bytes }: NamedBytes): FeatureFormat | undefined {
  const opening = { name, bytes: bytes.subarray(0, OPENING_BYTES) };
  return SIDE_FILE.test(name) ? undefined : FORMATS.find(({ matches }) => matches(opening));
}

function withFeatures(
  files: readonly OpenFile[],
  remarks: Remarks,
): { file: OpenFile; format: FeatureFormat }[] {
  const hasShapes = files.some((file) => (formatOf(file) ?? CSV) !== CSV);
  const readable = files.flatMap((file) => {
    const format = formatOf(file);
    // A text file that is zipped with shapes is their licence or their legend.
    if (format && !(format === CSV && file.isZipped && hasShapes)) return { file, format };
    if (!SIDE_FILE.test(file.name)) remarks.skip('a file that was not read', file.name);
    return [];
  });
  if (readable.length > 0) return readable;
  if (files.some(({ name }) => /\.(dbf|shx)$/i.test(name)))
    throw new InputError('It is a part of a shapefile. Give the .shp, .dbf and .prj files together.');
  throw (
    unreadableAmong(files) ??
    new InputError(
      'It is not GeoJSON, KML, KMZ, GPX, a shapefile, CSV, a GeoPackage or another vector format that Trasa reads.',
    )
  );
}

async function readLayers(format: FeatureFormat, source: Source): Promise<Layer[]> {
  const { choices, collector } = source;
  const before = collector.features.length;
  let found: Crs | null | LayerRead[];
  try {
    found = await format.read(source);
  } catch (error) {
    // The libraries fail in their own words on what they did not expect.
    throw isInputError(error) || error instanceof GdalUnavailable
      ? error
      : new InputError(`Its ${format.name} data is damaged.`, { cause: error });
  }
  const chosen = choices.crs && choices.crs !== TERRAIN_COORDINATES ? await crsNamed(choices.crs) : null;
  const parts = Array.isArray(found)
    ? found
    : [{ format: format.name, crs: found, end: collector.features.length }];
  return parts.map((part, index) => {
    const crs = choices.crs ? chosen : part.crs;
    const read = collector.features.slice(parts[index - 1]?.end ?? before, part.end);
    const features = (choices.swapsAxes ? read.map(swapped) : read).map((feature) =>
      named(feature, choices.name),
    );
    if (crs && isGeographic(crs) && crs.unit === 1) checkDegrees(features);
    return { file: source.name, format: part.format, crs, features };
  });
}

function named(feature: Feature, attribute: string | undefined): Feature {
  if (!attribute) return feature;
  const name = Object.hasOwn(feature.attributes, attribute)
    ? feature.attributes[attribute]
    : member(feature.attributes, attribute.toLowerCase());
  return { ...feature, name: typeof name === 'string' ? name : '' };
}

function checkNameAttribute(features: readonly Feature[], attribute: string): void {
  if (features.length === 0 || features.some((feature) => named(feature, attribute).name)) return;
  const known = attributesOf(features).slice(0, 30).join(', ');
  throw new InputError(`Nothing in it has "${attribute}" to be named by.${known && ` It has: ${known}.`}`);
}

function checkDegrees(features: readonly Feature[]): void {
  const stray = features.find((feature) => !fitsDegrees([feature], PAST_180));
  if (!stray) return;
  const which = `${stray.name || `A ${stray.kind}`}, at ${stray.paths[0][0].join(', ')},`;
  throw fitsDegrees(features.map(swapped))
    ? new Ambiguity(`${which} has a latitude beyond 90°. The file may give latitude first.`, 'swapsAxes')
    : new Ambiguity(`${which} has numbers too large for degrees. Give the coordinate system.`, 'crs');
}

export function swapped(feature: Feature): Feature {
  return { ...feature, paths: feature.paths.map((path) => path.map(([x, y]) => [y, x])) };
}
