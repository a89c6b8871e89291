import type { DatasetKind } from '../lib/gdal/gdal';
import { loadGdal } from '../lib/gdal/load';
import { bytesOf, type Files } from './elevation-files';

/** What `gdal_translate` or `ogr2ogr` writes of the first file, with any side files. `options` are split at spaces. */
export async function translated(kind: DatasetKind, files: Files, target: string, options: string) {
  const gdal = await loadGdal();
  const given = Object.entries(files).map(([name, content]) => ({
    name: `in/${name}`,
    bytes: bytesOf(content),
  }));
  return gdal.withFiles(given, (folder) => {
    gdal.withDataset(`${folder}/${given[0].name}`, kind, (dataset) =>
      gdal.translate(dataset, kind, `${folder}/${target}`, options.split(' ').filter(Boolean)),
    );
    const written = gdal.filesIn(folder).filter((name) => !name.startsWith('in/'));
    return Object.fromEntries(written.map((name) => [name, gdal.readFile(`${folder}/${name}`)]));
  });
}
