import { kmlWithFolders, type Folder, type Root } from '@tmcw/togeojson';
import type { Document } from '@xmldom/xmldom';
import { lengthThrough } from '../../geometry/point';
import { InputError } from '../../input-error';
import { WGS84 } from '../../terrain/crs';
import { plainNumber } from '../plain-number';
import { openingOf } from '../text';
import { readXml } from '../xml';
import type { Remarks } from './feature';
import type { FeatureFormat } from './format';

/** What the converter adds to say how a placemark looks. */
const STYLE = /^(stroke|fill|icon|label-|style|visibility$|open$)/;
const NOT_SHAPES: Record<string, string | undefined> = {
  groundoverlay: 'a picture laid on the ground',
  networklink: 'a link to another file, which is not followed',
};
/** Degrees. A line that is longer comes of taking heights or latitudes for longitudes. */
const LONGEST_RUN = 20;

/** A KMZ is a zip with one of these inside, and is opened as any zip is. */
export const KML: FeatureFormat = {
  name: 'KML',
  matches: (file) => /\.kml$/i.test(file.name) || /<([\w.-]+:)?kml[\s>]/.test(openingOf(file)),
  read({ bytes, collector, remarks }) {
    const document = readXml(bytes);
    tidyCoordinates(document, remarks);
    putOutlinesFirst(document);
    let count = 0;
    const visit = ({ children }: Root | Folder, folder?: unknown): void => {
      for (const child of children) {
        if (child.type === 'folder') {
          visit(child, child.meta.name);
          continue;
        }
        const properties = child.properties ?? {};
        const reason = NOT_SHAPES[String(properties['@geometry-type'])];
        const data = Object.entries(properties).filter(([key]) => !STYLE.test(key));
        if (reason) remarks.skip(reason, '');
        else collector.add(child.geometry, { folder, ...Object.fromEntries(data) }, `placemark ${++count}`);
      }
    };
    visit(kmlWithFolders(document));
    for (const tag of ['ScreenOverlay', 'PhotoOverlay']) {
      for (const { lineNumber } of document.getElementsByTagName(tag))
        remarks.skip('a picture', `line ${lineNumber}`);
    }
    return WGS84;
  },
};

/** Google Earth allows spaces round a comma. The converter would drop such points, and bad ones, without a word. */
function tidyCoordinates(document: Document, remarks: Remarks): void {
  for (const element of document.getElementsByTagName('coordinates')) {
    const tuples = (element.textContent ?? '')
      .split(',')
      .map((part) => part.trim())
      .join(',')
      .split(/\s+/)
      .filter(Boolean)
      .flatMap((tuple) => splitRun(tuple, remarks));
    const bad = tuples.find((tuple) => {
      const numbers = tuple.replace(/,$/, '').split(',').map(plainNumber);
      return numbers.length < 2 || numbers.length > 3 || numbers.some(Number.isNaN);
    });
    if (bad) {
      throw new InputError(
        `The coordinates at line ${element.lineNumber} have "${bad.slice(0, 40)}" in place of longitude,latitude.`,
      );
    }
    element.textContent = tuples.join(' ');
  }
}

/** Some programs put commas between the points too. Of pairs and triples, the shorter line is the one that was meant. */
function splitRun(run: string, remarks: Remarks): string[] {
  const parts = run.replace(/,$/, '').split(',');
  // Without a decimal point, the commas may be decimal.
  if (parts.length <= 3 || !run.includes('.')) return [run];
  const [shortest] = [3, 2]
    .filter((size) => parts.length % size === 0)
    .map((size) =>
      Array.from({ length: parts.length / size }, (_, at) => parts.slice(at * size, (at + 1) * size)),
    )
    .map((tuples) => ({
      tuples,
      length: lengthThrough(tuples.map(([x, y]) => ({ x: Number(x), y: Number(y) }))),
    }))
    .filter(({ length }) => length < LONGEST_RUN)
    .sort((a, b) => a.length - b.length);
  if (!shortest) return [run];
  const size = shortest.tuples[0].length;
  remarks.note(`Points with only commas between them were read as ${size} numbers each.`);
  return shortest.tuples.map((tuple) => tuple.join());
}

/** The converter takes a polygon's first ring for its outline, whatever the file calls it. */
function putOutlinesFirst(document: Document): void {
  for (const outline of [...document.getElementsByTagName('outerBoundaryIs')]) {
    const polygon = outline.parentNode;
    if (polygon && polygon.firstChild !== outline) polygon.insertBefore(outline, polygon.firstChild);
  }
}
