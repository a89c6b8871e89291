import type { Gdal } from '../../gdal/gdal';
import { loadGdal } from '../../gdal/load';
import { InputError } from '../../input-error';
import { builtInCrs, type Crs } from '../../terrain/crs';
import { plainNumber } from '../plain-number';
import { crsNamed, referenceOf, type Reference } from './identify';
import { unitNamed } from './length-unit';
import { describe, remembered, unlessRefused } from './proj';

const MAX_WKT_LENGTH = 50_000;

/** Reads a .prj file: well-known text as ESRI, GDAL or QGIS write it, or ArcInfo's older list of keywords. */
export async function readPrj(written: string): Promise<Reference> {
  const text = written.replaceAll('\0', '').trim();
  const builtIn = builtInNamedBy(text);
  if (builtIn) return { crs: builtIn, verticalUnit: null };
  const gdal = await loadGdal();
  const description =
    text.length <= MAX_WKT_LENGTH &&
    describe(gdal, remembered(gdal, `.prj ${text}`, () => matchedToRegistry(gdal, text)) ?? text);
  const reference = description && referenceOf(gdal, description);
  // A text that is damaged or cut down may still end in its code.
  const code = !description && /^(?!COMP).*(?:AUTHORITY|ID)\["EPSG",\s*"?(\d+)"?\]\s*\]$/is.exec(text)?.[1];
  if (code) return { crs: await crsNamed(`EPSG:${code}`), verticalUnit: null };
  if (!reference) {
    throw new InputError(
      'Its .prj file names no coordinate system that Trasa knows. Give one, such as EPSG:32631.',
    );
  }
  return { ...reference, verticalUnit: reference.verticalUnit ?? arcInfoVerticalUnit(text) };
}

export async function crsFromPrj(text: string): Promise<Crs | null> {
  return (await readPrj(text)).crs;
}

/** Spares most shapefiles the wait for PROJ. The text must be ESRI's for that system, and say nothing else. */
function builtInNamedBy(text: string): Crs | undefined {
  const degrees =
    'GEOGCS["GCS_WGS_1984",DATUM["D_WGS_1984",SPHEROID["WGS_1984",6378137,298.257223563]],' +
    'PRIMEM["Greenwich",0],UNIT["Degree",0.0174532925199433]]';
  const plain = text.replace(/\.0(?=\D)/g, '').replace('0.017453292519943295', '0.0174532925199433');
  if (plain === degrees) return builtInCrs(4326);
  const [, zone, hemisphere] = /^PROJCS\["WGS_1984_UTM_Zone_(\d+)([NS])"/.exec(plain) ?? [];
  const isSouth = hemisphere === 'S';
  const utm =
    `PROJCS["WGS_1984_UTM_Zone_${zone}${hemisphere}",${degrees},PROJECTION["Transverse_Mercator"],` +
    `PARAMETER["False_Easting",500000],PARAMETER["False_Northing",${isSouth ? 10_000_000 : 0}],` +
    `PARAMETER["Central_Meridian",${6 * Number(zone) - 183}],PARAMETER["Scale_Factor",0.9996],` +
    'PARAMETER["Latitude_Of_Origin",0],UNIT["Meter",1]]';
  return plain === utm ? builtInCrs((isSouth ? 32700 : 32600) + Number(zone)) : undefined;
}

/** GDAL reads ArcInfo's keywords, and finds a system's EPSG code, only for a shapefile. So it is shown an empty one. */
function matchedToRegistry(gdal: Gdal, text: string): string | undefined {
  const header = new Uint8Array(100);
  const view = new DataView(header.buffer);
  view.setInt32(0, 9994);
  view.setInt32(24, header.length / 2);
  view.setInt32(28, 1000, true);
  view.setInt32(32, 1, true);
  const files = [
    { name: 'empty.shp', bytes: header },
    { name: 'empty.shx', bytes: header },
    { name: 'empty.prj', bytes: new TextEncoder().encode(text) },
  ];
  const info = unlessRefused(() =>
    gdal.withFiles(files, (folder) =>
      gdal.withDataset(`${folder}/empty.shp`, 'vector', (dataset) => gdal.info(dataset, 'vector')),
    ),
  );
  return info?.layers[0]?.geometryFields[0]?.coordinateSystem?.wkt;
}

/** "Zunits" is a unit's name, or how many of it make a metre. ArcInfo's foot is the survey foot. */
function arcInfoVerticalUnit(text: string): number | null {
  const written = /^\s*Zunits\s+(\S+)/im.exec(text)?.[1] ?? '';
  return plainNumber(written) > 0 ? 1 / plainNumber(written) : unitNamed(written.replace(/^feet$/i, 'us-ft'));
}
