import { readAsset } from '#gdal-asset';
import { GDAL_ASSETS } from './assets.js';
import { Gdal } from './gdal';

const ENVIRONMENT = {
  PROJ_DATA: '/usr/share/proj',
  GDAL_DATA: '/usr/share/gdal',
  GDAL_NUM_THREADS: '0',
  GDAL_CACHEMAX: '128',
  // Without this, the unit of a GeoTIFF's heights is left out.
  GTIFF_REPORT_COMPD_CS: 'YES',
  // A GML file's schema may be on the web.
  GML_DOWNLOAD_WFS_SCHEMA: 'NO',
};

let loading: Promise<Gdal> | undefined;

/** GDAL and PROJ are 40 MB, so they are loaded on first use, and never on the page's own thread. */
export function loadGdal(): Promise<Gdal> {
  loading = loading ? loading.then((known) => (known.hasCrashed ? start() : known), start) : start();
  return loading;
}

async function start(): Promise<Gdal> {
  const [{ default: startModule }, wasmBinary, data] = await Promise.all([
    import('gdal3.js/build/package/gdal3WebAssembly.js'),
    ...GDAL_ASSETS.map(readAsset),
  ]);
  const module = await startModule({
    wasmBinary,
    getPreloadedPackage: () => data,
    preRun: [({ ENV }) => Object.assign(ENV, ENVIRONMENT)],
    // Errors are asked for after each call.
    print: () => undefined,
    printErr: () => undefined,
  });
  return new Gdal(module);
}
