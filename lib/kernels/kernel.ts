type Numbers = Float64Array | Float32Array | Int32Array | Int16Array | Uint16Array | Uint8Array;

interface NumbersType<Each extends Numbers> {
  new (buffer: ArrayBuffer, address: number, length: number): Each;
}

const compiled = new Map<string, WebAssembly.Module>();

/** An instance of one of the WebAssembly modules that are built from `kernels/`, with a memory of its own. */
export class Kernel<Exports> {
  readonly exports: Exports;
  private readonly memory: WebAssembly.Memory;

  /** `host` holds the functions that the module declares in its `host.ts`. */
  constructor(base64: string, host: WebAssembly.ModuleImports = {}) {
    const module = compiled.get(base64) ?? new WebAssembly.Module(bytesOf(base64));
    compiled.set(base64, module);
    const { exports } = new WebAssembly.Instance(module, { host, env: { abort } });
    this.exports = exports as Exports;
    this.memory = exports.memory as WebAssembly.Memory;
  }

  /** Copies an array in, and returns its address. The module must export `allocate` of kernels/shared/memory.ts. */
  put(array: Numbers): number {
    const { buffer, byteOffset, byteLength } = array;
    const address = (this.exports as { allocate(bytes: number): number }).allocate(byteLength);
    this.view(Uint8Array, address, byteLength).set(new Uint8Array(buffer, byteOffset, byteLength));
    return address;
  }

  /** It holds only until the next call that allocates, since memory that grows gets a new buffer. */
  view<Each extends Numbers>(Type: NumbersType<Each>, address: number, length: number): Each {
    return new Type(this.memory.buffer, address >>> 0, length);
  }
}

/** Lends one instance to each call in turn. One that a call leaves by an error is dropped, with all the memory it took. */
export function lender<Exports>(
  base64: string,
): <Result>(use: (kernel: Kernel<Exports>) => Result) => Result {
  let idle: Kernel<Exports> | undefined;
  return (use) => {
    const kernel = idle ?? new Kernel<Exports>(base64);
    idle = undefined;
    const result = use(kernel);
    idle = kernel;
    return result;
  };
}

function bytesOf(base64: string): Uint8Array<ArrayBuffer> {
  return Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
}

/** Kernels are built without assertions, so only an allocation can end one. */
function abort(): never {
  throw new RangeError('The search needs more memory than it can get.');
}
