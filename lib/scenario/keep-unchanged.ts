/** `next`, but with every part that equals its part of `previous` being that very part, so that `===` finds changes. */
export function keepUnchanged<Value>(previous: unknown, next: Value): Value {
  if (previous === next || !isContainer(previous) || !isContainer(next)) return next;
  if (Array.isArray(previous) !== Array.isArray(next)) return next;
  const entries = Object.entries(next).map(
    ([key, value]) => [key, keepUnchanged(previous[key], value)] as const,
  );
  const unchanged =
    entries.length === Object.keys(previous).length &&
    entries.every(([key, value]) => key in previous && previous[key] === value);
  if (unchanged) return previous as Value;
  return (Array.isArray(next) ? entries.map(([, value]) => value) : Object.fromEntries(entries)) as Value;
}

/** Deep equality of plain data. A key that holds undefined counts as absent, as it does in JSON. */
export function isSameValue(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (!isContainer(a) || !isContainer(b) || Object.getPrototypeOf(a) !== Object.getPrototypeOf(b))
    return false;
  return (
    Object.keys(a).every((key) => isSameValue(a[key], b[key])) &&
    Object.keys(b).every((key) => key in a || b[key] === undefined)
  );
}

export function isEachSame(a: readonly unknown[], b: readonly unknown[]): boolean {
  return a.length === b.length && a.every((item, index) => item === b[index]);
}

/** Calls `derive` only where an argument is not the very one of the last call. */
export function memoizeLast<Inputs extends unknown[], Result>(
  derive: (...inputs: Inputs) => Result,
): typeof derive {
  let last: { inputs: Inputs; result: Result } | undefined;
  return (...inputs) => {
    if (!last || !isEachSame(last.inputs, inputs)) last = { inputs, result: derive(...inputs) };
    return last.result;
  };
}

function isContainer(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}
