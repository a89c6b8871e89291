import type { DatasetKind } from '../lib/gdal/gdal';
import { loadGdal } from '../lib/gdal/load';
import { bytesOf, type Files } from './elevation-files';

/** What `gdal_translate` or `ogr2ogr` writes of the first file, with any side files. `options` are split at spaces. */
export async function translated(kind: DatasetKind, files: Files, target: string, options: string) {
  const gdal = await loadGdal();
  const given = Object.entries(files).map(([name, content]) => ({ name, bytes: bytesOf(content) }));
  const written = gdal.withFiles(given, (folder) =>
    gdal.withDataset(`${folder}/${given[0].name}`, kind, (dataset) =>
      gdal.translate(dataset, kind, target, options.split(' ').filter(Boolean)),
    ),
  );
  return written ?? {};
}
