import { blaming, InputError, isInputError } from '../input-error';
import { isGeographic, type Crs } from '../terrain/crs';
import type { ElevationFile } from './elevation';
import { Collector } from './features/collector';
import { CSV } from './features/csv';
import {
  Ambiguity,
  fitsDegrees,
  Remarks,
  skippedInWords,
  TERRAIN_COORDINATES,
  type Feature,
  type FeatureChoices,
} from './features/feature';
import type { FeatureFormat, Source } from './features/format';
import { GEOJSON } from './features/geojson';
import { GPX } from './features/gpx';
import { KML } from './features/kml';
import { SHAPEFILE } from './features/shapefile';
import { stemOf, subjectOf } from './file-names';
import { crsNamed } from './geo-keys';
import { isZip, unzip, type NamedBytes } from './zip';

const FORMATS = [SHAPEFILE, KML, GPX, GEOJSON, CSV];
const SIDE_FILE = /\.(dbf|shx|prj|cpg|sb[nx]|qix|qmd|qpj|shp\.xml)$/i;
/** A format is told by so much of a file. */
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

type GivenFile = ElevationFile;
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
    const readable = withFeatures(opened, remarks);
    const layers: Layer[] = [];
    for (const { file, format } of readable) {
      onProgress?.((layers.length + 0.2) / readable.length);
      const source = { ...file, choices, collector, remarks, beside: sideFileOf(file, opened) };
      layers.push(
        await blaming(file.name === subject ? '' : `In ${file.name}:`, () => readLayer(format, source)),
      );
    }
    if (collector.features.length === 0)
      throw new InputError(
        ['It holds no point, line or area.', ...remarks.skipped.map(skippedInWords)].join(' '),
      );
    return { subject, layers, remarks };
  });
}

/** The names of the formats that the files seem to be in, by a glance at each. */
export async function featureFormatsOf(files: readonly GivenFile[]): Promise<string[]> {
  return (await open(files)).flatMap((file) => formatOf(file)?.name ?? []);
}

async function open(files: readonly GivenFile[]): Promise<OpenFile[]> {
  const size = files.reduce((sum, file) => sum + file.size, 0);
  if (size === 0) throw new InputError('It is empty.');
  if (size > MAX_FEATURE_BYTES) throw new InputError('It is larger than the limit of 64 MB.');
  const opened: OpenFile[] = [];
  for (const file of files) {
    const bytes = await file.bytes();
    if (isZip(bytes)) opened.push(...unzip(bytes).map((entry) => ({ ...entry, isZipped: true })));
    else opened.push({ name: file.name, bytes, beside: file.beside });
    if (opened.reduce((sum, each) => sum + each.bytes.length, 0) > MAX_FEATURE_BYTES)
      throw new InputError('Unpacked, it is larger than the limit of 64 MB.');
  }
  return opened;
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
  throw new InputError('It is not GeoJSON, KML, KMZ, GPX, a shapefile or CSV.');
}

function sideFileOf(file: OpenFile, others: readonly OpenFile[]): Source['beside'] {
  const stem = stemOf(file.name);
  return async (extension) => {
    const wanted = `${stem}.${extension}`.toLowerCase();
    return others.find(({ name }) => name.toLowerCase() === wanted)?.bytes ?? file.beside?.(extension);
  };
}

async function readLayer(format: FeatureFormat, source: Source): Promise<Layer> {
  const { choices, collector } = source;
  const before = collector.features.length;
  let crs: Crs | null;
  try {
    crs = await format.read(source);
  } catch (error) {
    // The libraries fail in their own words on what they did not expect.
    throw isInputError(error)
      ? error
      : new InputError(`Its ${format.name} data is damaged.`, { cause: error });
  }
  if (choices.crs) crs = choices.crs === TERRAIN_COORDINATES ? null : crsNamed(choices.crs);

  const read = collector.features.slice(before);
  const features = choices.swapsAxes ? read.map(swapped) : read;
  if (crs && isGeographic(crs) && crs.unit === 1) checkDegrees(features);
  return { file: source.name, format: format.name, crs, features };
}

function checkDegrees(features: readonly Feature[]): void {
  const stray = features.find((feature) => !fitsDegrees([feature]));
  if (!stray) return;
  const which = `${stray.name || `A ${stray.kind}`}, at ${stray.paths[0][0].join(', ')},`;
  throw fitsDegrees(features.map(swapped))
    ? new Ambiguity(`${which} has a latitude beyond 90°. The file may give latitude first.`, 'swapsAxes')
    : new Ambiguity(`${which} has numbers too large for degrees. Give the coordinate system.`, 'crs');
}

export function swapped(feature: Feature): Feature {
  return { ...feature, paths: feature.paths.map((path) => path.map(([x, y]) => [y, x])) };
}
