import { toProj4, type GeoKeys as ProjectionKeys } from 'geotiff-geokeys-to-proj4';
import { InputError } from '../input-error';
import type { Crs } from '../terrain/crs';

export interface GeoKeys extends ProjectionKeys {
  GTModelTypeGeoKey?: number;
  GTRasterTypeGeoKey?: number;
}

const USER_DEFINED = 32767;

/** The coordinate system that a GeoTIFF's keys describe, or null where they describe none. */
export function crsFromGeoKeys(keys: GeoKeys): Crs | null {
  const projectedCode = registered(keys.ProjectedCSTypeGeoKey);
  const code = projectedCode ?? registered(keys.GeographicTypeGeoKey);
  const spellsOutProjection = keys.ProjCoordTransGeoKey !== undefined || registered(keys.ProjectionGeoKey);
  const saysProjected = keys.GTModelTypeGeoKey === 1;
  if (!projectedCode && !spellsOutProjection && (saysProjected || !keys.GeographicTypeGeoKey)) return null;

  // Given both codes, the library would take the geographic one and read metres as degrees.
  const { proj4, conversionParameters, errors } = toProj4(
    projectedCode ? { ...keys, GeographicTypeGeoKey: undefined } : keys,
  );
  if (
    errors.CRSNotSupported ??
    errors.conversionNotSupported ??
    errors.coordinateTransformationNotSupported
  ) {
    throw new InputError(
      `Its coordinate system${code ? `, EPSG:${code},` : ''} is not one that Trasa knows.`,
    );
  }
  const unitOfCode = Number(/\+to_meter=(\S+)/.exec(proj4)?.[1] ?? 1);
  return {
    name: projectedCode || (code && !spellsOutProjection) ? `EPSG:${code}` : 'a custom coordinate system',
    definition: proj4.replace(/ \+(axis|to_meter|units)=\S+/g, ''),
    unit: conversionParameters.x === 1 ? unitOfCode : conversionParameters.x,
  };
}

/** Metres in the unit of height that the keys declare, or null where they declare none. */
export function verticalUnitFromGeoKeys({
  VerticalCSTypeGeoKey,
  VerticalUnitsGeoKey,
}: GeoKeys): number | null {
  for (const keys of [{ VerticalUnitsGeoKey }, { VerticalCSTypeGeoKey }]) {
    if (!registered(Object.values(keys)[0])) continue;
    const { conversionParameters, errors } = toProj4(keys);
    if (Object.keys(errors).length === 0) return conversionParameters.z;
  }
  return null;
}

/** Looks up a name such as "EPSG:32631". */
export function crsNamed(name: string): Crs {
  const code = Number(/^\s*EPSG:\s*(\d+)\s*$/i.exec(name)?.[1]);
  const crs = code ? crsFromGeoKeys({ ProjectedCSTypeGeoKey: code }) : null;
  if (!crs) throw new InputError(`"${name}" is not a coordinate system. Write it like "EPSG:32631".`);
  return crs;
}

function registered(code: number | undefined): number | undefined {
  return code && code !== USER_DEFINED ? code : undefined;
}
