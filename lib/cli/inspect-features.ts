import { featureFormatsOf, readFeatures, type FeatureSet } from '../formats/features';
import { TooMuchData } from '../formats/features/collector';
import {
  Ambiguity,
  attributesOf,
  FEATURE_KINDS,
  positionCount,
  skippedInWords,
  type FeatureChoices,
} from '../formats/features/feature';
import { GDAL_VECTOR } from '../formats/features/gdal-vector';
import { placeFeatures } from '../formats/features/place';
import type { GivenFile } from '../formats/files/given-files';
import { plainNumber } from '../formats/plain-number';
import { decodeLooseText } from '../formats/text';
import { boxAround } from '../geometry/segment';
import { InputError } from '../input-error';
import { layoutOf, type Terrain } from '../terrain/terrain';
import { formatFacts } from './command';

/** Reads files that were refused as terrain. Where they hold no features either, that refusal stands. */
export async function readFeaturesInstead(
  files: readonly GivenFile[],
  choices: FeatureChoices,
  refusal: InputError,
): Promise<FeatureSet> {
  const formats = await featureFormatsOf(files).catch((): string[] => []);
  const hasShapes = formats.some((format) => format !== 'CSV');
  if (!hasShapes && !(formats.length > 0 && (await isFeatureTable(files[0])))) throw refusal;
  return readFeatures(files, choices).catch((error: unknown) => {
    // A GeoPackage or a geodatabase may hold the grid that was refused, and nothing else.
    const hasFeatures = error instanceof Ambiguity || error instanceof TooMuchData;
    throw formats.includes(GDAL_VECTOR.name) && !hasFeatures ? refusal : error;
  });
}

/** A table of just three numbers a row is taken for a damaged grid. */
async function isFeatureTable(file: GivenFile): Promise<boolean> {
  if (!/\.(csv|tsv)$/i.test(file.name)) return false;
  const lines = decodeLooseText((await file.bytes()).subarray(0, 4096)).split(/[\r\n]+/);
  return lines.filter(isThreeNumbers).length < lines.filter(Boolean).length / 2;
}

function isThreeNumbers(line: string): boolean {
  const cells = line.split(/[;\t]/.test(line) ? /[;\s"]+/ : /[,\s"]+/).filter(Boolean);
  return cells.length === 3 && !cells.map(plainNumber).some(Number.isNaN);
}

/** Describes vector files in their own coordinates, or as they would lie on a terrain. */
export async function describeFeatures(
  set: FeatureSet,
  choices: FeatureChoices,
  { asJson, terrain }: { asJson?: boolean; terrain?: Terrain },
): Promise<string> {
  const { layers, remarks } = set;
  const features = terrain
    ? await placeFeatures(set, layoutOf(terrain), choices)
    : layers.flatMap((layer) => layer.features);
  const [points, lines, areas] = FEATURE_KINDS.map(
    (kind) => features.filter((each) => each.kind === kind).length,
  );
  const corners = features.flatMap(({ paths }) => paths[0].map(([x, y]) => ({ x, y })));
  const summary = {
    layers: layers.map(({ format, crs, features }) => ({
      format,
      crs: crs?.name ?? null,
      count: features.length,
    })),
    points,
    lines,
    areas,
    vertices: positionCount(features),
    bounds: boxAround(corners, 0),
    attributes: attributesOf(features),
    skipped: remarks.skipped,
    notes: remarks.notes,
  };
  if (asJson) return JSON.stringify({ ...summary, features });

  const { west, south, east, north } = summary.bounds;
  const rows = [
    ...summary.layers.map(({ format, crs }) => [
      'Format',
      `${format}, in ${crs ?? 'coordinates that it does not name'}`,
    ]),
    ['Points', `${points}`],
    ['Lines', `${lines}`],
    ['Areas', `${areas}`],
    ['Vertices', `${summary.vertices}`],
    ['Bounds', `${west},${south} to ${east},${north}`],
    ['Attributes', summary.attributes.join(', ') || 'none'],
  ];
  return formatFacts(rows, [...remarks.skipped.map(skippedInWords), ...remarks.notes]);
}
