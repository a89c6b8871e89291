// Two keys of a job's input, `land` and `kept`, are cached by the worker. It is sent only the parts that are not
// the very objects it has, and it sees the same object while no part changes, so that a job can memoise on it.

export const CACHED_KEYS = ['land', 'kept'] as const;

export type Parts = Record<string, unknown>;

export interface Patch {
  names: string[];
  changed: Parts;
}

/** One key's parts, as a worker has them. The pool keeps a twin, to know what to send. */
export class InputCache {
  private readonly parts = new Map<string, unknown>();
  /** One for each set of names in use. */
  private wholes: Parts[] = [];

  /** In the pool: what the worker lacks of `whole`. */
  patchFor(whole: Parts): Patch {
    const changed = Object.entries(whole).filter(([name, part]) => this.parts.get(name) !== part);
    for (const [name, part] of changed) this.parts.set(name, part);
    return { names: Object.keys(whole), changed: Object.fromEntries(changed) };
  }

  /** In the pool: whether the worker has all of it. */
  holds(whole: Parts): boolean {
    return Object.entries(whole).every(([name, part]) => this.parts.get(name) === part);
  }

  /** In the worker. */
  apply({ names, changed }: Patch): Parts {
    for (const [name, part] of Object.entries(changed)) this.parts.set(name, part);
    this.wholes = this.wholes.filter((whole) => Object.keys(changed).every((name) => !(name in whole)));
    const known = this.wholes.find((whole) => Object.keys(whole).join() === names.join());
    if (known) return known;
    const whole = Object.fromEntries(names.map((name) => [name, this.parts.get(name)]));
    this.wholes.push(whole);
    return whole;
  }
}

export function newCaches(): Record<(typeof CACHED_KEYS)[number], InputCache> {
  return { land: new InputCache(), kept: new InputCache() };
}

/** A copy that workers share and do not clone. Where there is no shared memory, as on plain http, `values` itself. */
export function inSharedMemory(values: Float32Array): Float32Array {
  if (typeof SharedArrayBuffer === 'undefined') return values;
  const shared = new Float32Array(new SharedArrayBuffer(values.byteLength));
  shared.set(values);
  return shared;
}
