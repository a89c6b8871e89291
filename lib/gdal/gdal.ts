import type { GdalModule } from 'gdal3.js/build/package/gdal3WebAssembly.js';
import type { Point } from '../geometry/point';

/** A handle of GDAL's, or 0. */
type Pointer = number;
type Argument = number | string | readonly string[];
type Files = Record<string, Uint8Array<ArrayBuffer>>;

export type DatasetKind = keyof typeof OPEN_FLAGS;

/** What `gdalinfo -json` and `ogrinfo -json` print, as far as it is read. */
interface Info {
  raster: {
    driverLongName: string;
    size: [columns: number, rows: number];
    geoTransform?: number[];
    coordinateSystem?: { wkt: string; proj4?: string };
    bands?: { type: string; unit?: string; colorInterpretation?: string }[];
    metadata?: { SUBDATASETS?: Record<string, string> };
    stac?: { 'proj:projjson'?: object };
  };
  vector: {
    driverShortName: string;
    driverLongName: string;
    layers: {
      name: string;
      featureCount?: number;
      geometryFields: { coordinateSystem?: { wkt: string } | null }[];
      features?: { properties: unknown }[];
    }[];
  };
}

const OPEN_FLAGS = { raster: 0x02, vector: 0x04 };
const FAILURE = 3;
const TRADITIONAL_GIS_ORDER = 0;

/** GDAL refused or failed. The message is GDAL's own, and is not written for users. */
export class GdalError extends Error {}

/** It could not be loaded, which is no fault of a file's. The message is for the user. */
export class GdalUnavailable extends Error {}

/** The few calls that Trasa makes of GDAL's C API. It sees only the files that it is handed, in memory. */
export class Gdal {
  /** After a trap its memory cannot be trusted. */
  hasCrashed = false;
  private folders = 0;
  private readonly transformations = new Map<string, Pointer>();
  /** Room for one x and one y. */
  private readonly point: Pointer;

  constructor(private readonly module: GdalModule) {
    this.call('GDALAllRegister');
    this.point = module._malloc(2 * Float64Array.BYTES_PER_ELEMENT);
  }

  /** Puts files in a folder of their own, which goes when `work` returns. They are not copied, and must not change. */
  withFiles<Result>(
    files: readonly { name: string; bytes: Uint8Array }[],
    work: (folder: string) => Result,
  ): Result {
    const { FS } = this.module;
    const folder = `/files/${this.folders++}`;
    FS.mkdirTree(folder);
    try {
      for (const { name, bytes } of files) {
        const path = `${folder}/${name}`;
        FS.mkdirTree(path.slice(0, path.lastIndexOf('/')));
        FS.writeFile(path, bytes, { canOwn: true });
      }
      return work(folder);
    } finally {
      this.remove(folder);
    }
  }

  /** Undefined where no driver knows the file. Throws where one does, and finds it damaged. */
  withDataset<Result>(
    path: string,
    kind: DatasetKind,
    work: (dataset: Pointer) => Result,
  ): Result | undefined {
    this.call('CPLErrorReset');
    const dataset = this.call('GDALOpenEx', path, OPEN_FLAGS[kind], 0, 0, 0);
    if (!dataset) return this.throwIfFailed();
    try {
      // GML that is cut short opens all the same. Other errors at this stage are often harmless.
      if (this.lastError().message.startsWith('XML parsing')) this.throwIfFailed();
      return work(dataset);
    } finally {
      if (!this.hasCrashed) this.call('GDALClose', dataset);
    }
  }

  info<Kind extends DatasetKind>(dataset: Pointer, kind: Kind, options: readonly string[] = []): Info[Kind] {
    const program = kind === 'raster' ? 'GDALInfo' : 'GDALVectorInfo';
    const text = this.withOptions(program, ['-json', ...options], (parsed) =>
      this.call(program, dataset, parsed),
    );
    if (!text) throw this.lastError();
    const json = this.module.UTF8ToString(text);
    this.module._free(text);
    // GDAL writes these bare, and JSON has no such numbers.
    return JSON.parse(json.replace(/(?<=[:,[]\s*)(-?Infinity|NaN)(?=\s*[,\]}])/g, 'null')) as Info[Kind];
  }

  /** The files that `gdal_translate` or `ogr2ogr` writes, by name. Throws if any part could not be read. */
  translate(dataset: Pointer, kind: DatasetKind, name: string, options: readonly string[]): Files {
    const program = kind === 'raster' ? 'GDALTranslate' : 'GDALVectorTranslate';
    // In a new folder, since GDAL opens and may trip over a file that is in its way.
    return this.withFiles([], (folder) => {
      this.call('CPLErrorReset');
      const written = this.withOptions(program, options, (parsed) => {
        if (kind === 'raster') return this.call(program, `${folder}/${name}`, dataset, parsed, 0);
        this.module.setValue(this.point, dataset, 'i32');
        return this.call(program, `${folder}/${name}`, 0, 1, this.point, parsed, 0);
      });
      if (!written) throw this.lastError();
      this.call('GDALClose', written);
      this.throwIfFailed();
      return Object.fromEntries(
        this.filesAt(folder).map((path) => [path.slice(folder.length + 1), this.module.FS.readFile(path)]),
      );
    });
  }

  /**
   * As `gdaltransform`: each system is in its own unit, in the order of a GIS. A point that PROJ cannot transform
   * comes back as NaN.
   */
  transformation(from: string, to: string): (point: Point) => Point {
    const key = JSON.stringify([from, to]);
    const handle = this.transformations.get(key) ?? this.newTransformation(from, to);
    this.transformations.set(key, handle);
    const { module, point } = this;
    const at = point / Float64Array.BYTES_PER_ELEMENT;
    return ({ x, y }) => {
      // The heap is looked up each time, since it is replaced when it grows.
      module.HEAPF64[at] = x;
      module.HEAPF64[at + 1] = y;
      const isDone = module._OCTTransform(handle, 1, point, point + Float64Array.BYTES_PER_ELEMENT, 0);
      return isDone ? { x: module.HEAPF64[at], y: module.HEAPF64[at + 1] } : { x: NaN, y: NaN };
    };
  }

  private newTransformation(from: string, to: string): Pointer {
    const systems = [from, to].map((text) => {
      const system = this.call('OSRNewSpatialReference', 0);
      this.call('OSRSetFromUserInput', system, text);
      this.call('OSRSetAxisMappingStrategy', system, TRADITIONAL_GIS_ORDER);
      return system;
    });
    const handle = this.call('OCTNewCoordinateTransformation', ...systems);
    for (const system of systems) this.call('OSRDestroySpatialReference', system);
    if (!handle) throw this.lastError();
    return handle;
  }

  private withOptions(
    program: string,
    options: readonly string[],
    run: (parsed: Pointer) => Pointer,
  ): Pointer {
    const parsed = this.call(`${program}OptionsNew`, options, 0);
    if (!parsed) throw this.lastError();
    const result = run(parsed);
    this.call(`${program}OptionsFree`, parsed);
    return result;
  }

  private throwIfFailed(): undefined {
    if (this.call('CPLGetLastErrorType') >= FAILURE) throw this.lastError();
  }

  private lastError(): GdalError {
    return new GdalError(this.module.UTF8ToString(this.call('CPLGetLastErrorMsg')));
  }

  /** Text goes on the heap: well-known text can be longer than the stack. */
  private call(name: string, ...args: Argument[]): number {
    const { module } = this;
    const taken: Pointer[] = [];
    const take = (size: number): Pointer => taken[taken.push(module._malloc(size)) - 1];
    const pointerTo = (value: Argument): Pointer => {
      if (typeof value === 'number') return value;
      if (typeof value === 'string') {
        const size = module.lengthBytesUTF8(value) + 1;
        const text = take(size);
        module.stringToUTF8(value, text, size);
        return text;
      }
      const list = take(4 * (value.length + 1));
      [...value, 0].forEach((item, index) => module.setValue(list + 4 * index, pointerTo(item), 'i32'));
      return list;
    };
    const values = args.map(pointerTo);
    const types = values.map(() => 'number');
    try {
      return module.ccall(name, 'number', types, values);
    } catch (error) {
      this.hasCrashed = true;
      throw new GdalError(`${name} crashed.`, { cause: error });
    } finally {
      if (!this.hasCrashed) taken.forEach((pointer) => module._free(pointer));
    }
  }

  private filesAt(path: string): string[] {
    return this.isFolder(path) ? this.entriesOf(path).flatMap((entry) => this.filesAt(entry)) : [path];
  }

  private remove(path: string): void {
    if (!this.isFolder(path)) return this.module.FS.unlink(path);
    for (const entry of this.entriesOf(path)) this.remove(entry);
    this.module.FS.rmdir(path);
  }

  private entriesOf(folder: string): string[] {
    const names = this.module.FS.readdir(folder).filter((name) => name !== '.' && name !== '..');
    return names.map((name) => `${folder}/${name}`);
  }

  private isFolder(path: string): boolean {
    return this.module.FS.isDir(this.module.FS.stat(path).mode);
  }
}
