import { gpx } from '@tmcw/togeojson';
import type { Document } from '@xmldom/xmldom';
import { InputError } from '../../input-error';
import { WGS84 } from '../../terrain/crs';
import { plainNumber } from '../plain-number';
import { openingOf } from '../text';
import { readXml } from '../xml';
import type { FeatureFormat } from './format';

/** The element of each kind of line, and that of its points. */
const LINES = { trkseg: 'trkpt', rte: 'rtept' };
const SORTS: Record<string, string | undefined> = { trk: 'track', rte: 'route' };

export const GPX: FeatureFormat = {
  name: 'GPX',
  matches: (file) => /\.gpx$/i.test(file.name) || /<([\w.-]+:)?gpx[\s>]/.test(openingOf(file)),
  read({ bytes, collector, remarks }) {
    const document = readXml(bytes);
    tidyCoordinates(document);
    for (const [line, point] of Object.entries(LINES)) {
      for (const element of document.getElementsByTagName(line)) {
        if (element.getElementsByTagName(point).length < 2)
          remarks.skip('too few points for the line', `line ${element.lineNumber}`);
      }
    }
    gpx(document).features.forEach(({ geometry, properties }, index) => {
      const { name, desc, type, sym, _gpxType } = (properties ?? {}) as Record<string, unknown>;
      const sort = SORTS[String(_gpxType)] ?? 'waypoint';
      collector.add(geometry, { name, description: desc, type, symbol: sym, gpx: sort }, `item ${index + 1}`);
    });
    return WGS84;
  },
};

/** The converter would read "42,5" as 42, and drop a bad point without a word. */
function tidyCoordinates(document: Document): void {
  for (const tag of ['wpt', ...Object.values(LINES)]) {
    for (const element of document.getElementsByTagName(tag)) {
      for (const axis of ['lat', 'lon']) {
        const degrees = plainNumber(element.getAttribute(axis)?.trim() ?? '');
        if (Number.isNaN(degrees))
          throw new InputError(`The ${tag} at line ${element.lineNumber} has no number for "${axis}".`);
        element.setAttribute(axis, String(degrees));
      }
    }
  }
}
