import { InputError } from '../input-error';
import type { NamedBytes } from './zip';

interface Unreadable {
  what: string;
  extensions: string;
  /** How such a file starts, as Latin-1. */
  signature?: RegExp;
  wayOut: string;
}

const AS_GEOTIFF = 'Save it as a GeoTIFF, in QGIS or with gdal_translate.';
const AS_GEOPACKAGE = 'Save it as a GeoPackage, in QGIS or with ogr2ogr.';

/** What people bring that neither Trasa nor its build of GDAL reads. */
const UNREADABLE: readonly Unreadable[] = [
  { what: 'netCDF', extensions: 'nc|nc4|cdf', signature: /^CDF/, wayOut: AS_GEOTIFF },
  {
    what: 'HDF, or netCDF 4',
    extensions: 'hdf|h4|h5|he5|hdf5|bag|kea',
    signature: /^.HDF\r\n/,
    wayOut: AS_GEOTIFF,
  },
  { what: 'JPEG 2000', extensions: 'jp2|j2k|jpx', signature: /^.{4}jP {2}/s, wayOut: AS_GEOTIFF },
  { what: 'ECW', extensions: 'ecw', wayOut: AS_GEOTIFF },
  { what: 'MrSID', extensions: 'sid', signature: /^msid/, wayOut: AS_GEOTIFF },
  { what: 'a GDAL virtual raster', extensions: 'vrt', wayOut: 'Give the files that it lists.' },
  {
    what: 'a point cloud',
    extensions: 'las|laz|e57',
    signature: /^LASF/,
    wayOut: 'Make a GeoTIFF of its ground points, in QGIS or with PDAL.',
  },
  { what: 'a DWG drawing', extensions: 'dwg', signature: /^AC10\d\d/, wayOut: 'Save it as DXF or LandXML.' },
  { what: 'Parquet', extensions: '(geo)?parquet', signature: /^PAR1/, wayOut: AS_GEOPACKAGE },
  { what: 'a personal geodatabase', extensions: 'mdb|accdb', wayOut: AS_GEOPACKAGE },
  { what: 'a spreadsheet', extensions: 'xlsx?|ods', wayOut: 'Save it as CSV.' },
  {
    what: 'a GIS project',
    extensions: 'qg[sz]|mxd|aprx|lyrx?',
    wayOut: 'Give the data files of its layers.',
  },
  {
    what: 'a PDF',
    extensions: 'pdf',
    signature: /^%PDF-/,
    wayOut: 'Ask for the data that it was drawn from.',
  },
  {
    what: 'a 7-Zip, RAR, bzip2, xz or Zstandard archive',
    extensions: '7z|rar|bz2|xz|zst',
    signature: /^(7z\xbc\xaf|Rar!|BZh\d1AY|\xfd7zXZ)/,
    wayOut: 'Unpack it, or make a zip of it.',
  },
];

/** The refusal for the first of the files that is of a known format which is not read. */
export function unreadableAmong(openings: readonly NamedBytes[]): InputError | undefined {
  for (const { name, bytes } of openings) {
    const start = String.fromCharCode(...bytes.subarray(0, 16));
    const format =
      UNREADABLE.find(({ extensions }) => new RegExp(`\\.(${extensions})$`, 'i').test(name)) ??
      UNREADABLE.find(({ signature }) => signature?.test(start));
    const subject = openings.length > 1 ? name : 'It';
    if (format)
      return new InputError(`${subject} is ${format.what}, which Trasa does not read. ${format.wayOut}`);
  }
  return undefined;
}
