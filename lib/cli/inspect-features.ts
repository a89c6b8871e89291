import type { GivenFile } from '../formats/elevation';
import { featureFormatsOf, readFeatures } from '../formats/features';
import {
  Ambiguity,
  attributesOf,
  FEATURE_KINDS,
  positionCount,
  skippedInWords,
  type FeatureChoices,
  type Topic,
} from '../formats/features/feature';
import { GDAL_VECTOR } from '../formats/features/gdal-vector';
import { placeFeatures } from '../formats/features/place';
import { plainNumber } from '../formats/plain-number';
import { decodeLooseText } from '../formats/text';
import { boxAround } from '../geometry/segment';
import { InputError, messageOf } from '../input-error';
import { layoutOf, type Terrain } from '../terrain/terrain';

const FLAGS: Record<Topic, string> = {
  crs: '--crs',
  codePage: '--code-page',
  columns: '--x and --y',
  swapsAxes: '--swap-axes',
};

/** Of files that are no terrain. A table of just three numbers a row is taken for a damaged one. */
export async function holdsFeatures(files: readonly GivenFile[]): Promise<boolean> {
  const formats = await featureFormatsOf(files).catch((): string[] => []);
  // A GeoPackage or a geodatabase may hold a grid that was refused, and nothing else.
  if (formats.includes(GDAL_VECTOR.name))
    return readFeatures(files).then(
      () => true,
      (error: unknown) => error instanceof Ambiguity || /limit/.test(messageOf(error)),
    );
  if (formats.some((format) => format !== 'CSV')) return true;
  if (formats.length === 0 || !/\.(csv|tsv)$/i.test(files[0].name)) return false;
  const lines = decodeLooseText((await files[0].bytes()).subarray(0, 4096)).split(/[\r\n]+/);
  return lines.filter(isThreeNumbers).length < lines.filter(Boolean).length / 2;
}

function isThreeNumbers(line: string): boolean {
  const cells = line.split(/[;\t]/.test(line) ? /[;\s"]+/ : /[,\s"]+/).filter(Boolean);
  return cells.length === 3 && !cells.map(plainNumber).some(Number.isNaN);
}

/** Describes vector files in their own coordinates, or as they would lie on a terrain. */
export async function describeFeatures(
  files: readonly GivenFile[],
  choices: FeatureChoices,
  { asJson, terrain }: { asJson?: boolean; terrain?: Terrain },
): Promise<string> {
  try {
    const set = await readFeatures(files, choices);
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
    return [
      ...rows.map(([label, value]) => `${label.padEnd(12)} ${value}`),
      ...remarks.skipped.map(skippedInWords),
      ...remarks.notes,
    ].join('\n');
  } catch (error) {
    throw error instanceof Ambiguity ? new InputError(`${error.message} See ${FLAGS[error.topic]}.`) : error;
  }
}
