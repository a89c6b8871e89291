import type { GeoTIFFImage } from 'geotiff';
import { loadGdal } from '../../gdal/load';
import { InputError } from '../../input-error';
import { builtInCrs } from '../../terrain/crs';
import { VERTICAL_UNITS } from '../../terrain/terrain';
import { crsNamed, NO_REFERENCE, referenceOf, type Reference } from './identify';
import { describeRaster } from './proj';

type GeoKey = keyof NonNullable<ReturnType<GeoTIFFImage['getGeoKeys']>>;
/** Only those that hold one number are looked at here. GDAL reads the rest. */
type GeoKeys = Partial<Record<GeoKey, number>>;

const USER_DEFINED = 32767;
const PROJECTED = 1;
const [METRE, DEGREE] = [9001, 9102];
const UNITS: Record<number, number | undefined> = {
  [METRE]: VERTICAL_UNITS.m,
  9002: VERTICAL_UNITS.ft,
  9003: VERTICAL_UNITS['us-ft'],
  1033: 0.01,
  1025: 0.001,
};

export function geoKeysOf(image: GeoTIFFImage): GeoKeys {
  return image.getGeoKeys() ?? {};
}

/** What a GeoTIFF's keys say of its system. With `onlyVertical`, a horizontal system that is unknown is no fault. */
export async function readGeoKeys(image: GeoTIFFImage, onlyVertical = false): Promise<Reference> {
  const keys = geoKeysOf(image);
  if (Object.keys(keys).length === 0) return NO_REFERENCE;
  const isSpelledOut = Boolean(keys.ProjCoordTransGeoKey ?? registered(keys.ProjectionGeoKey));
  const isProjected = isSpelledOut || keys.GTModelTypeGeoKey === PROJECTED;
  const code =
    registered(keys.ProjectedCSTypeGeoKey) ??
    (isProjected ? undefined : registered(keys.GeographicTypeGeoKey));
  const hasUsualUnits =
    (keys.ProjLinearUnitsGeoKey ?? METRE) === METRE && (keys.GeogAngularUnitsGeoKey ?? DEGREE) === DEGREE;
  const builtIn = code && hasUsualUnits && builtInCrs(code);
  const verticalUnit = UNITS[keys.VerticalUnitsGeoKey ?? 0] ?? null;
  const isVerticalKnown = verticalUnit !== null || !registered(keys.VerticalCSTypeGeoKey);
  if (isVerticalKnown && (builtIn || onlyVertical)) return { crs: builtIn || null, verticalUnit };

  const gdal = await loadGdal();
  const files = [{ name: 'keys.tif', bytes: await tiffWithKeysOf(image) }];
  const description = gdal.withFiles(files, (folder) => describeRaster(gdal, `${folder}/keys.tif`));
  const reference = description && referenceOf(gdal, description);
  const found = {
    crs: builtIn || (reference?.crs ?? null),
    verticalUnit: verticalUnit ?? reference?.verticalUnit ?? null,
  };
  if (found.crs || onlyVertical) return found;
  if (code) return { ...found, crs: await crsNamed(`EPSG:${code}`) };
  if (isSpelledOut) throw new InputError('Its coordinate system is not one that Trasa knows.');
  return found;
}

function registered(code: number | undefined): number | undefined {
  return code && code !== USER_DEFINED ? code : undefined;
}

const [ASCII, SHORT, DOUBLE] = [2, 3, 12];
const VALUE_BYTES: Record<number, number> = { [ASCII]: 1, [SHORT]: 2, [DOUBLE]: 8 };

/** A TIFF of one pixel with the same keys, since GDAL can read only what is in memory. */
async function tiffWithKeysOf(image: GeoTIFFImage): Promise<Uint8Array> {
  const tags = image.getFileDirectory();
  const text = (await tags.loadValue('GeoAsciiParams')) ?? '';
  const all: [tag: number, type: number, values: ArrayLike<number>][] = [
    // Width, height, bits, black is zero, and a strip of one byte.
    [256, SHORT, [1]],
    [257, SHORT, [1]],
    [258, SHORT, [8]],
    [262, SHORT, [1]],
    [273, SHORT, [8]],
    [279, SHORT, [1]],
    [34735, SHORT, (await tags.loadValue('GeoKeyDirectory')) ?? []],
    [34736, DOUBLE, (await tags.loadValue('GeoDoubleParams')) ?? []],
    [34737, ASCII, new TextEncoder().encode(`${text}\0`)],
  ];
  const entries = all.filter(([, , values]) => values.length > 0);
  let end = 8 + 2 + 12 * entries.length + 4;
  const size = entries.reduce((sum, [, type, { length }]) => sum + length * VALUE_BYTES[type], end);
  const view = new DataView(new ArrayBuffer(size));
  view.setUint32(0, 0x4d4d002a);
  view.setUint32(4, 8);
  view.setUint16(8, entries.length);
  entries.forEach(([tag, type, values], index) => {
    const entry = 10 + 12 * index;
    view.setUint16(entry, tag);
    view.setUint16(entry + 2, type);
    view.setUint32(entry + 4, values.length);
    const length = values.length * VALUE_BYTES[type];
    // Up to four bytes stand in the entry itself.
    const start = length <= 4 ? entry + 8 : end;
    if (length > 4) view.setUint32(entry + 8, (end += length) - length);
    const write = type === DOUBLE ? 'setFloat64' : type === SHORT ? 'setUint16' : 'setUint8';
    Array.from(values).forEach((value, at) => view[write](start + at * VALUE_BYTES[type], value));
  });
  return new Uint8Array(view.buffer);
}
