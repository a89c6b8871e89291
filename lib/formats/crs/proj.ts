import { GdalError, type Gdal } from '../../gdal/gdal';
import { toRadians } from '../../geometry/angle';
import { perObject } from '../../per-object';
import { VERTICAL_UNITS } from '../../terrain/terrain';

/** The parts of PROJJSON that are read here. */
export interface ProjJson {
  type?: string;
  name?: string;
  id?: { authority: string; code: number | string };
  /** Of a compound system: the horizontal one, then the vertical. */
  components?: ProjJson[];
  /** Of a system that carries its own shift to WGS 84. */
  source_crs?: ProjJson;
  base_crs?: ProjJson;
  conversion?: Pick<ProjJson, 'id'>;
  datum?: { name: string };
  datum_ensemble?: { name: string };
  coordinate_system?: { axis: { unit: string | { conversion_factor: number } }[] };
}

/** A system as PROJ has read it. */
export interface Description {
  json: ProjJson;
  wkt: string;
  /** Empty where PROJ cannot compute it. */
  projString: string;
}

const answersOf = perObject<Gdal, Map<string, unknown>>(() => new Map());

/** Each question takes GDAL tens of milliseconds, and a preview asks the same ones at every change. */
export function remembered<Answer>(gdal: Gdal, question: string, ask: () => Answer): Answer {
  const answers = answersOf(gdal);
  if (!answers.has(question)) answers.set(question, ask());
  return answers.get(question) as Answer;
}

/** Takes a code, well-known text, PROJJSON or a PROJ string. Undefined where PROJ cannot read it. */
export function describe(gdal: Gdal, text: string): Description | undefined {
  // This build of GDAL describes a system only as that of a dataset.
  const escaped = text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  const empty = `<VRTDataset rasterXSize="1" rasterYSize="1"><SRS>${escaped}</SRS><VRTRasterBand/></VRTDataset>`;
  return remembered(gdal, empty, () => describeRaster(gdal, empty));
}

export function describeRaster(gdal: Gdal, path: string): Description | undefined {
  const info = unlessRefused(() =>
    gdal.withDataset(path, 'raster', (dataset) => gdal.info(dataset, 'raster', ['-proj4'])),
  );
  const json = info?.stac?.['proj:projjson'];
  if (!info?.coordinateSystem || !json) return undefined;
  return { json, wkt: info.coordinateSystem.wkt, projString: info.coordinateSystem.proj4 ?? '' };
}

export function unlessRefused<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof GdalError) return undefined;
    throw error;
  }
}

/** GDAL fills in a word where a file gives no name. */
export function isNameless(name = ''): boolean {
  return /^(unknown|unnamed|)$/i.test(name);
}

export function withoutShift(json: ProjJson): ProjJson {
  return json.source_crs ?? json;
}

export function geographicBaseOf(json: ProjJson): ProjJson {
  return withoutShift(json).base_crs ?? withoutShift(json);
}

/** Metres, or degrees, in the unit of an axis. Undefined where it has no such axis. */
export function unitOf(json: ProjJson, axis = 0): number | undefined {
  const { type, coordinate_system } = withoutShift(json);
  const unit = coordinate_system?.axis[axis]?.unit;
  if (typeof unit !== 'object') return unit === undefined ? undefined : 1;
  const size = unit.conversion_factor;
  if (type === 'GeographicCRS' && axis < 2) return Number((size / toRadians(1)).toPrecision(12));
  // PROJ prints the survey foot to 15 digits, and files to fewer.
  return Object.values(VERTICAL_UNITS).find((exact) => Math.abs(exact / size - 1) < 1e-8) ?? size;
}

/** Asks PROJ's copy of the EPSG registry. Each `?` stands for the next value. */
export function queryRegistry<Row>(gdal: Gdal, sql: string, values: readonly (string | number)[]): Row[] {
  const literals = values.map((value) =>
    typeof value === 'number' ? value : `'${value.replaceAll("'", "''")}'`,
  );
  const statement = sql.replaceAll('?', () => String(literals.shift()));
  const info = remembered(gdal, statement, () =>
    gdal.withDataset('/usr/share/proj/proj.db', 'vector', (registry) =>
      gdal.info(registry, 'vector', ['-features', '-sql', statement]),
    ),
  );
  return (info?.layers[0]?.features ?? []).map(({ properties }) => properties as Row);
}

/** The systems that EPSG or ESRI know by a name, such as "EPSG:27700" for "British National Grid". */
export function codesNamed(gdal: Gdal, name: string): string[] {
  const spaced = name.replaceAll('_', ' ');
  return queryRegistry<{ code: string }>(
    gdal,
    `SELECT auth_name || ':' || code AS code FROM crs_view WHERE REPLACE(name, '_', ' ') = ? UNION ALL
     SELECT auth_name || ':' || code FROM alias_name WHERE table_name LIKE '%crs' AND REPLACE(alt_name, '_', ' ') = ?`,
    [spaced, spaced],
  ).map(({ code }) => code);
}

export function datumOf(json: ProjJson): string {
  const { datum, datum_ensemble } = geographicBaseOf(json);
  return (datum ?? datum_ensemble)?.name.replace(/ ensemble$/, '') ?? '';
}
