import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { dbfOf, geoJsonOf, given, LINE_WRITERS, shpOf, utf8, type NamedLine } from '../../testing/vectors';
import { isInputError } from '../input-error';
import { readFeatures } from './features';
import type { FeatureChoices } from './features/feature';

const LINES: NamedLine[] = [
  {
    name: 'Río Añil',
    path: [
      [1.5, 42.5],
      [1.6, 42.25],
      [1.75, 42.5],
    ],
  },
  {
    name: 'Old road',
    path: [
      [-3, 40],
      [-3.5, 41],
    ],
  },
];

async function read(name: string, content: string | Uint8Array, choices?: FeatureChoices) {
  const { layers, remarks } = await readFeatures([given(name, content)], choices);
  const { features, crs } = layers[0];
  return { lines: features.map(({ name, paths }) => ({ name, path: paths[0] })), crs: crs?.name, remarks };
}

describe.each(Object.entries(LINE_WRITERS))('%s', (file, write) => {
  test('gives back the lines that were written', async () => {
    const degrees = (most: number) =>
      fc.integer({ min: -most * 1e6, max: most * 1e6 }).map((each) => each / 1e6);
    const line = fc.record({
      name: fc.string({ unit: fc.constantFrom(...'aZ7é道<&",;='), minLength: 1, maxLength: 12 }),
      path: fc.uniqueArray(fc.tuple(degrees(180), degrees(90)), { minLength: 2, selector: String }),
    });
    await fc.assert(
      fc.asyncProperty(fc.array(line, { minLength: 1, maxLength: 4 }), async (lines) => {
        expect((await read(file, write(lines))).lines).toEqual(lines);
      }),
      { seed: 7, numRuns: 40 },
    );
  });

  test('once mangled, is read as numbers or refused by name', async () => {
    const whole = write(LINES);
    const place = fc.nat(whole.length - 1);
    const changes = fc.array(fc.tuple(place, fc.nat(255)), { maxLength: 4 });
    await fc.assert(
      fc.asyncProperty(changes, fc.option(place, { freq: 2 }), async (changes, end) => {
        const bytes = whole.slice(0, end ?? undefined);
        for (const [at, value] of changes) bytes[at] = value;
        await read(file, bytes).then(
          ({ lines }) => expect(lines.flatMap(({ path }) => path.flat()).every(Number.isFinite)).toBe(true),
          (error: unknown) =>
            expect(isInputError(error) && error.message).toMatch(`${file} cannot be imported. `),
        );
      }),
      { seed: 7, numRuns: 150 },
    );
  });

  test('reads a line of 30,000 points', async () => {
    const path = Array.from({ length: 30_000 }, (_, at): [number, number] => [at / 1024, 42.5]);
    const { lines } = await read(file, write([{ name: 'Long', path }]));
    expect(lines[0].path).toHaveLength(30_000);
  });

  test('is refused where it is cut short', async () => {
    await expect(read(file, write(LINES).slice(0, -12))).rejects.toThrow(`${file} cannot be imported.`);
  });
});

test.each(['lines.geojson', 'lines.kml', 'lines.gpx', 'lines.csv'])(
  '%s reads alike with a byte-order mark, CRLF, UTF-16 or capitals in its name',
  async (file) => {
    const text = `\uFEFF${new TextDecoder().decode(LINE_WRITERS[file](LINES))}\n\n`.replaceAll('\n', '\r\n');
    for (const bytes of [utf8(text), Buffer.from(text, 'utf16le'), Buffer.from(text, 'utf16le').swap16()])
      expect((await read(file.toUpperCase(), bytes)).lines).toEqual(LINES);
  },
);

describe('a table of points', () => {
  test.each([
    'name,x,y\nMill,401000.5,4702000.25',
    'Survey of May;;\r\n;;\r\nNORTHING (m);Name;Easting (m)\r\n\r\n4702000,25;Mill;401000,5\r\n;;\r\n',
    'Y\tX\tName\n4.702.000,25\t401.000,5\tMill',
    'name, x, y\nMill,"401,000.5","4,702,000.25"',
    'name,x,y\nMill,４０１０００.５,4702000.25',
    'sep=;\nname;x;y\nMill;401 000,5;4 702 000,25',
  ])('%j', async (text) => {
    expect((await read('points.csv', text)).lines).toEqual([
      { name: 'Mill', path: [[401000.5, 4702000.25]] },
    ]);
  });

  test('names the rows that it skips', async () => {
    const { lines, remarks } = await read('p.csv', 'name,lat,lon\nA,42,1\nB,,\nC,north,1\nD,42,5,1,5');
    expect(lines).toEqual([{ name: 'A', path: [[1, 42]] }]);
    expect(remarks.skipped.map(({ reason, examples }) => `${examples[0]}: ${reason}`)).toEqual([
      'row 3: no coordinates',
      'row 4: coordinates that are not numbers',
      'row 5: more cells than headings',
    ]);
  });
});

test.each([
  ['columns', 'p.csv', 'name,a,b\né,2,1', { x: 'b', y: 'a' }, [1, 2]],
  ['codePage', 'p.csv', Buffer.from('name,x,y\né,1,2', 'latin1'), { codePage: 'windows-1252' }, [1, 2]],
  ['swapsAxes', 'p.csv', 'name,lon,lat\né,35,139', { swapsAxes: true }, [139, 35]],
])('it asks about %s, and takes the answer', async (topic, file, content, choices, position) => {
  await expect(read(file, content)).rejects.toMatchObject({ topic });
  expect((await read(file, content, choices)).lines).toEqual([{ name: 'é', path: [position] }]);
});

test('a shapefile takes its code page from the .cpg, and asks where there is none', async () => {
  const names = LINES.map(({ name }) => Buffer.from(name, 'latin1'));
  const files = [given('l.shp', shpOf(LINES)), given('l.dbf', dbfOf(names))];
  await expect(readFeatures(files)).rejects.toMatchObject({ topic: 'codePage' });
  const { layers } = await readFeatures([...files, given('l.cpg', 'ANSI 1252')]);
  expect(layers[0].features[0].name).toBe('Río Añil');
});

test("GeoJSON's old crs member is followed, and metres without one are not taken for degrees", async () => {
  const text = geoJsonOf([['Point', [401000, 4702000]]]);
  const crs = '{"crs":{"type":"name","properties":{"name":"urn:ogc:def:crs:EPSG::32631"}},';
  expect((await read('p.json', text)).crs).toBeUndefined();
  expect((await read('p.json', text.replace('{', crs))).crs).toBe('EPSG:32631');
});

test('what is past a limit is refused', async () => {
  const unread = {
    name: 'big.gpx',
    size: 65 * 2 ** 20,
    bytes: () => Promise.reject(new Error('It was read.')),
  };
  await expect(readFeatures([unread])).rejects.toThrow('limit of 64 MB');
  await expect(read('p.csv', `x,y\n${'1,2\n'.repeat(100_100)}`)).rejects.toThrow('limit of 100,000 features');
});

test('a row of totals under a table is no point', async () => {
  const { lines, remarks } = await read('masts.csv', 'name,x,y\nA,100,200\nB,150,250\nTotal,250,450\n');
  expect(lines.map(({ name }) => name)).toEqual(['A', 'B']);
  expect(remarks.skipped).toEqual([{ reason: 'a sum of other rows', count: 1, examples: ['row 4'] }]);
});
