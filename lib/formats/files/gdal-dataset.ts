import { GdalError, type DatasetKind, type Gdal } from '../../gdal/gdal';
import { loadGdal } from '../../gdal/load';
import { InputError } from '../../input-error';
import { baseNameOf, checkHeldSize, stemOf, type GivenFile } from './given-files';

/** A file with those that belong to it, under names that are safe in GDAL's folder. */
export interface Dataset {
  main: string;
  files: { name: string; bytes: Uint8Array }[];
}

export type DatasetWork<Result> = (gdal: Gdal, dataset: number) => Result;

/** The extensions of what may lie beside a file that GDAL reads. */
const SIDE_EXTENSIONS = 'hdr prj ige rdc ref sgrd gri tfw wld xsd gfs dat map id mid'.split(' ');
/** These formats are a folder of files, whose names do not match. */
const IN_A_FOLDER = /\.(adf|ddf|gdbtable)$/i;

/** `others` are the files that were given with it. */
export async function datasetOf(file: GivenFile, others: readonly GivenFile[]): Promise<Dataset> {
  checkHeldSize(file.size);
  const base = baseNameOf(file.name);
  const folder = file.name.slice(0, -base.length);
  const stem = stemOf(base);
  const isGeodatabase = /\.gdbtable$/i.test(base);
  const lead = isGeodatabase ? 'data.gdb/' : '';
  const members = new Map<string, Uint8Array | undefined>([[base, await file.bytes()]]);
  for (const other of others) {
    const name = baseNameOf(other.name);
    const belongs = IN_A_FOLDER.test(base) || stemOf(name.replace(/\.(aux\.xml|msk)$/i, '')) === stem;
    if (belongs && other.name === folder + name && !members.has(name)) members.set(name, await other.bytes());
  }
  const sideNames = SIDE_EXTENSIONS.map((extension) => `${stem}.${extension}`);
  for (const name of [...sideNames, `${base}.aux.xml`, `${base}.msk`])
    if (!members.has(name)) members.set(name, await file.beside?.(name.slice(stem.length + 1)));
  const files = [...members].flatMap(([name, bytes]) =>
    bytes && /[^.]/.test(name) ? { name: lead + name, bytes } : [],
  );
  return { main: isGeodatabase ? 'data.gdb' : base, files };
}

/** Undefined where GDAL finds nothing of that kind in it. */
export async function withDataset<Result>(
  { main, files }: Dataset,
  kind: DatasetKind,
  work: DatasetWork<Result>,
): Promise<Result | undefined> {
  const gdal = await loadGdal();
  try {
    return gdal.withFiles(files, (folder) =>
      gdal.withDataset(`${folder}/${main}`, kind, (dataset) => work(gdal, dataset)),
    );
  } catch (error) {
    if (!(error instanceof GdalError)) throw error;
    const said = error.message
      .replace(/\/files\/\d+\//g, '')
      .replace(/[\s\p{Cc}]+/gu, ' ')
      .slice(0, 160)
      .replace(/[. ]*$/, '');
    const detail = said && ` (GDAL says: ${said})`;
    throw new InputError(`It is damaged, cut short or lacks one of its files${detail}.`, { cause: error });
  }
}
