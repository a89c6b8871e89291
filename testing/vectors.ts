import { zipSync } from 'fflate';

type Pair = [number, number];
export type NamedLine = { name: string; path: Pair[] };

export const utf8 = (text: string) => new TextEncoder().encode(text);

export function given(name: string, content: string | Uint8Array) {
  const bytes = typeof content === 'string' ? utf8(content) : new Uint8Array(content);
  return { name, size: bytes.length, bytes: () => Promise.resolve(bytes) };
}

const escaped = (text: string) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

export function geoJsonOf(features: [type: string, coordinates: unknown, properties?: object][]) {
  return JSON.stringify({
    type: 'FeatureCollection',
    features: features.map(([type, coordinates, properties]) => ({
      type: 'Feature',
      properties,
      geometry: { type, coordinates },
    })),
  });
}

function kmlOf(lines: NamedLine[]) {
  const marks = lines.map(
    ({ name, path }) =>
      `<Placemark><name>${escaped(name)}</name><LineString><coordinates>${path.join(' ')}</coordinates></LineString></Placemark>`,
  );
  return utf8(`<kml xmlns="http://www.opengis.net/kml/2.2"><Document>${marks.join('\n')}</Document></kml>`);
}

function gpxOf(lines: NamedLine[]) {
  const tracks = lines.map(({ name, path }) => {
    const points = path.map(([x, y]) => `<trkpt lat="${y}" lon="${x}"/>`).join('');
    return `<trk><name>${escaped(name)}</name><trkseg>${points}</trkseg></trk>`;
  });
  return utf8(`<gpx version="1.1" xmlns="http://www.topografix.com/GPX/1/1">${tracks.join('\n')}</gpx>`);
}

function csvOf(lines: NamedLine[]) {
  const rows = lines.map(
    ({ name, path }) =>
      `"${name.replaceAll('"', '""')}","LINESTRING (${path.map((pair) => pair.join(' ')).join(', ')})"`,
  );
  return utf8(['name,WKT', ...rows].join('\n'));
}

export function shpOf(lines: NamedLine[]) {
  const sizes = lines.map(({ path }) => 48 + 16 * path.length);
  const view = new DataView(new ArrayBuffer(sizes.reduce((sum, size) => sum + 8 + size, 100)));
  const POLYLINE = 3;
  view.setInt32(0, 9994);
  view.setInt32(24, view.byteLength / 2);
  view.setInt32(28, 1000, true);
  view.setInt32(32, POLYLINE, true);
  let at = 100;
  lines.forEach(({ path }, index) => {
    view.setInt32(at, index + 1);
    view.setInt32(at + 4, sizes[index] / 2);
    view.setInt32(at + 8, POLYLINE, true);
    view.setInt32(at + 44, 1, true);
    view.setInt32(at + 48, path.length, true);
    path.flat().forEach((value, place) => view.setFloat64(at + 56 + 8 * place, value, true));
    at += 8 + sizes[index];
  });
  return new Uint8Array(view.buffer);
}

/** One column, NAME. */
export function dbfOf(names: Uint8Array[]) {
  const [start, width] = [65, 80];
  const bytes = new Uint8Array(start + names.length * (width + 1)).fill(0x20, start);
  const view = new DataView(bytes.buffer);
  bytes[0] = 3;
  view.setUint32(4, names.length, true);
  view.setUint16(8, start, true);
  view.setUint16(10, width + 1, true);
  bytes.set(utf8('NAME\0\0\0\0\0\0\0C'), 32);
  bytes[48] = width;
  bytes[64] = 0x0d;
  names.forEach((name, row) => bytes.set(name, start + row * (width + 1) + 1));
  return bytes;
}

/** The same lines in each format, by file name. */
export const LINE_WRITERS: Record<string, (lines: NamedLine[]) => Uint8Array> = {
  'lines.geojson': (lines) => utf8(geoJsonOf(lines.map(({ name, path }) => ['LineString', path, { name }]))),
  'lines.kml': kmlOf,
  'lines.kmz': (lines) => zipSync({ 'doc.kml': kmlOf(lines) }),
  'lines.gpx': gpxOf,
  'lines.csv': csvOf,
  'lines.zip': (lines) =>
    zipSync({ 'a/L.SHP': shpOf(lines), 'a/l.dbf': dbfOf(lines.map(({ name }) => utf8(name))) }, { level: 0 }),
};
