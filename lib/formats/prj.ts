import proj4 from 'proj4';
import { toDegrees } from '../geometry/angle';
import { InputError } from '../input-error';
import { transformation, WGS84, type Crs } from '../terrain/crs';
import { crsNamed } from './geo-keys';

/** From the names that proj4 gives a parsed definition to those of a PROJ string. */
const ANGLES = {
  lat0: 'lat_0',
  lat1: 'lat_1',
  lat2: 'lat_2',
  lat_ts: 'lat_ts',
  long0: 'lon_0',
  longc: 'lonc',
  alpha: 'alpha',
  rectified_grid_angle: 'gamma',
  from_greenwich: 'pm',
};
const NUMBERS = {
  x0: 'x_0',
  y0: 'y_0',
  k0: 'k_0',
  a: 'a',
  rf: 'rf',
  datum_params: 'towgs84',
  datumCode: 'datum',
};
const SCRATCH_NAME = 'trasa-prj';

/** The coordinate system of a .prj file: well-known text as ESRI, GDAL or QGIS write it. */
export function crsFromPrj(text: string): Crs {
  try {
    const code = /(?:AUTHORITY|ID)\["EPSG",\s*"?(\d+)"?\]\s*\]\s*$/i.exec(text)?.[1];
    // The code of a compound system is not one of a projection.
    return code && !/^\s*COMP/i.test(text) ? crsNamed(`EPSG:${code}`) : spelledOut(text.trim());
  } catch (error) {
    throw new InputError(
      'Its .prj file names no coordinate system that Trasa knows. Give one, such as EPSG:32631.',
      { cause: error },
    );
  }
}

function spelledOut(text: string): Crs {
  const name = /^\w+\["([^"]+)"/.exec(text)?.[1].replaceAll('_', ' ') ?? 'a custom coordinate system';
  if (/Mercator_Auxiliary_Sphere|Pseudo.Mercator/i.test(text)) return crsNamed('EPSG:3857');
  const utm = /^WGS (?:19)?84\W+UTM Zone (\d+)([NS])$/i.exec(name);
  if (utm) return crsNamed(`EPSG:${(utm[2].toUpperCase() === 'N' ? 32600 : 32700) + Number(utm[1])}`);

  proj4.defs(SCRATCH_NAME, text);
  const parsed = proj4.defs(SCRATCH_NAME) as unknown as Record<string, number | string | undefined>;
  const terms = [
    ...Object.entries(ANGLES).map(([key, term]) => [term, parsed[key] && toDegrees(Number(parsed[key]))]),
    ...Object.entries(NUMBERS).map(([key, term]) => [term, parsed[key]]),
  ].filter(([term, value]) => value !== undefined && !(term === 'rf' && !value));
  const projection = String(parsed.projName).replace(/^mercator.*/i, 'merc');
  const definition = [['proj', projection], ...terms]
    .map(([term, value]) => `+${term}=${String(value).replaceAll(' ', '_')}`)
    .join(' ');
  const crs = { name, definition, unit: projection === 'longlat' ? 1 : Number(parsed.to_meter ?? 1) };
  // Throws where proj4 lacks the projection.
  transformation(crs, WGS84);
  return crs;
}
