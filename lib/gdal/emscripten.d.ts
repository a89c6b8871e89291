// The package's own wrapper is asynchronous throughout and needs `File` objects, so Trasa calls the module under it.
declare module 'gdal3.js/build/package/gdal3WebAssembly.js' {
  export interface GdalModule {
    HEAPF64: Float64Array;
    FS: {
      mkdirTree(path: string): void;
      writeFile(path: string, bytes: Uint8Array, options: { canOwn: boolean }): void;
      readFile(path: string): Uint8Array<ArrayBuffer>;
      readdir(path: string): string[];
      stat(path: string): { mode: number };
      isDir(mode: number): boolean;
      unlink(path: string): void;
      rmdir(path: string): void;
    };
    ccall(name: string, returns: 'number', types: string[], values: number[]): number;
    UTF8ToString(pointer: number): string;
    stringToUTF8(text: string, pointer: number, size: number): void;
    lengthBytesUTF8(text: string): number;
    setValue(pointer: number, value: number, type: 'i32'): void;
    _malloc(size: number): number;
    _free(pointer: number): void;
    _OCTTransform(transformation: number, count: number, x: number, y: number, z: number): number;
  }

  export default function start(settings: {
    wasmBinary: ArrayBuffer;
    getPreloadedPackage(): ArrayBuffer;
    preRun: ((module: { ENV: Record<string, string> }) => void)[];
    print(line: string): void;
    printErr(line: string): void;
  }): Promise<GdalModule>;
}
