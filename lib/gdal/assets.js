// Plain JavaScript, since the build script reads it too.

/** GDAL's code, and the data files of GDAL and PROJ. */
export const GDAL_ASSETS = ['gdal3WebAssembly.wasm', 'gdal3WebAssembly.data'];

/** Where the server has them, gzipped. Browsers keep them for good, so the path holds the package's version. */
export const GDAL_PATH = '/gdal/2.8.1';

/** @param {string} name */
export function assetPath(name) {
  return `${GDAL_PATH}/${name}.gz`;
}
