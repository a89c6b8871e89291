/** `next`, but with every part that equals its part of `previous` being that very part, so that `===` finds changes. */
export function keepUnchanged<Value>(previous: unknown, next: Value): Value {
  if (!isContainer(previous) || !isContainer(next) || Array.isArray(previous) !== Array.isArray(next))
    return next;
  const entries = Object.entries(next).map(
    ([key, value]) => [key, keepUnchanged(previous[key], value)] as const,
  );
  const unchanged =
    entries.length === Object.keys(previous).length &&
    entries.every(([key, value]) => key in previous && previous[key] === value);
  if (unchanged) return previous as Value;
  return (Array.isArray(next) ? entries.map(([, value]) => value) : Object.fromEntries(entries)) as Value;
}

function isContainer(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}
