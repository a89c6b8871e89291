import type { Gdal } from '../../gdal/gdal';
import { loadGdal } from '../../gdal/load';
import { InputError } from '../../input-error';
import { tidyName } from '../../scenario/records/name';
import { builtInCrs, type Crs } from '../../terrain/crs';
import {
  codesNamed,
  datumOf,
  describe,
  geographicBaseOf,
  isNameless,
  queryRegistry,
  unitOf,
  withoutShift,
  type Description,
  type ProjJson,
} from './proj';

/** What a file says of its coordinates and heights. */
export interface Reference {
  /** Null for a local grid, which has no place on Earth. */
  crs: Crs | null;
  /** Metres in the unit of height, or null where it does not say. */
  verticalUnit: number | null;
}

export const NO_REFERENCE: Reference = { crs: null, verticalUnit: null };

const CUSTOM = 'a custom coordinate system';

/** Looks up a name such as "EPSG:32631". */
export async function crsNamed(name: string): Promise<Crs> {
  const [, authority, digits] = /^\s*(EPSG|ESRI):\s*(\d{1,9})\s*$/i.exec(name) ?? [];
  if (!Number(digits))
    throw new InputError(`"${name}" is not a coordinate system. Write it like "EPSG:32631".`);
  const code = `${authority.toUpperCase()}:${Number(digits)}`;
  const builtIn = code.startsWith('EPSG') && builtInCrs(Number(digits));
  if (builtIn) return builtIn;
  const gdal = await loadGdal();
  const description = describe(gdal, code);
  const crs = description ? referenceOf(gdal, description)?.crs : await newerThanProj(gdal, code);
  if (!crs) throw new InputError(`The coordinate system ${code} is not one that Trasa knows.`);
  return crs;
}

/** The registry grows between releases of GDAL. A later copy gives the definition, and PROJ still computes it. */
async function newerThanProj(gdal: Gdal, name: string): Promise<Crs | undefined> {
  const { toProj4 } = await import('geotiff-geokeys-to-proj4');
  const { proj4, errors } = toProj4({ ProjectedCSTypeGeoKey: Number(name.replace('EPSG:', '')) || -1 });
  if (Object.keys(errors).length > 0) return undefined;
  const definition = proj4.replace(/ \+axis=(en|ne)u?\b/, '').replace(/\+axis=\w\w\b/, '$&u');
  const crs = readReference(gdal, definition)?.crs;
  return crs ? { ...crs, name } : undefined;
}

/** As `referenceOf`, for any text that `describe` takes. */
export function readReference(gdal: Gdal, text: string): Reference | undefined {
  const description = describe(gdal, text);
  return description && referenceOf(gdal, description);
}

/** Undefined where it is no system for a map, or one that PROJ cannot compute. */
export function referenceOf(gdal: Gdal, description: Description): Reference | undefined {
  const { json, wkt, projString } = description;
  const { type, name, components } = withoutShift(json);
  if (components) {
    const reference = readReference(gdal, JSON.stringify(components[0]));
    const vertical = components[1] && withoutShift(components[1]);
    return reference && { ...reference, verticalUnit: (vertical && unitOf(vertical)) ?? null };
  }
  const unit = unitOf(json);
  if (type === 'EngineeringCRS' && unit === 1) return NO_REFERENCE;
  if (!unit || !projString || (type !== 'ProjectedCRS' && type !== 'GeographicCRS')) return undefined;

  const code = epsgCodeFor(gdal, description);
  const definition = projString.replace(/ \+(v?to_meter|v?units|no_defs|wktext)(=\S+)?/g, '');
  const title = tidyName(name?.replaceAll('_', ' ') ?? '');
  const crs = code
    ? (builtInCrs(code) ?? { name: `EPSG:${code}`, definition, unit })
    : { name: isNameless(title) ? CUSTOM : title, definition, unit, wkt };
  return { crs, verticalUnit: unitOf(json, 2) ?? null };
}

/** Its own code, that of its namesake, or that of the one system with its datum, its registered projection and metres. */
function epsgCodeFor(gdal: Gdal, { json, projString }: Description): number | undefined {
  const codeOf = ({ id }: Pick<ProjJson, 'id'> = {}): number | undefined =>
    id?.authority === 'EPSG' ? Number(id.code) : undefined;
  const own = codeOf(withoutShift(json));
  const registered = own === undefined ? undefined : describe(gdal, `EPSG:${own}`);
  // A file may keep a code and change the unit.
  if (registered) return unitOf(registered.json) === unitOf(json) ? own : undefined;

  const bare = (text: string): string => text.replace(/ \+towgs84=\S+/, '');
  const namesake = codesNamed(gdal, json.name ?? '').find((code) => {
    const other = code.startsWith('EPSG:') && describe(gdal, code);
    return other && bare(other.projString) === bare(projString) && datumOf(other.json) === datumOf(json);
  });
  if (namesake) return Number(namesake.slice('EPSG:'.length));

  const [base, projection] = [codeOf(geographicBaseOf(json)), codeOf(json.conversion)];
  if (!base || !projection || unitOf(json) !== 1) return undefined;
  return queryRegistry<{ code: string }>(
    gdal,
    `SELECT CAST(code AS TEXT) AS code FROM projected_crs WHERE auth_name = 'EPSG' AND NOT deprecated
     AND geodetic_crs_code = ? AND conversion_code = ? AND coordinate_system_code = 4400`,
    [base, projection],
  ).map(({ code }) => Number(code))[0];
}
