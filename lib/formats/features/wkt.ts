const WKT = /^(?:SRID=\d+;)?\s*((?:MULTI)?(?:POINT|LINESTRING|POLYGON))\s*(?:Z?M?\s*)(\([^]*\))$/i;

/** Well-known text as a GeoJSON geometry whose numbers are still text. Undefined for anything else. */
export function geometryFromWkt(text: string): { type: string; coordinates: unknown } | undefined {
  const [, type, body] = WKT.exec(text.trim()) ?? [];
  if (!type) return undefined;
  const json = body.replace(/[()]|[^(),]+/g, (token) => {
    if (token === '(' || token === ')') return token === '(' ? '[' : ']';
    return token.trim() && JSON.stringify(token.trim().split(/\s+/));
  });
  try {
    const nested = JSON.parse(json) as unknown[][];
    if (/^point/i.test(type)) return { type, coordinates: nested[0] };
    // The points of a MULTIPOINT may have brackets of their own.
    return { type, coordinates: /point/i.test(type) ? nested.map((point) => point.flat()) : nested };
  } catch {
    return undefined;
  }
}
