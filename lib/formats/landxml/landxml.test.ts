import fc from 'fast-check';
import { expect, test } from 'vitest';
import { exported as written } from '@/testing/exports';
import { fieldOf, roadAlong } from '@/testing/roads';
import { poseAlong } from '../../geometry/plan-element';
import { distance } from '../../geometry/point';
import { isInputError } from '../../input-error';
import {
  buildRoad,
  DEFAULT_STANDARD,
  planAt,
  profileAt,
  type Alignment,
  type Road,
  type WrittenStandard,
} from '../../road';
import { designProblem } from '../../scenario/problems';
import { designSettingsSchema } from '../../scenario/records/design-settings';
import { STARTING_SETTINGS } from '../../scenario/records/route';
import { transformation } from '../../terrain/crs';
import { NO_FRAME, type Terrain } from '../../terrain/terrain';
import { crsNamed } from '../crs/identify';
import { readLandXml, type LandXml } from './read';
import { routesOf, type ImportedAlignment } from './to-route';

const design = designSettingsSchema.parse({});
const plain: Terrain = { field: fieldOf(() => 0), frame: NO_FRAME };

async function outcomes(xml: string, terrain = plain, isSimplified = false) {
  return routesOf(await readLandXml(new TextEncoder().encode(xml)), terrain, { design, isSimplified });
}

async function imported(xml: string, terrain = plain, isSimplified = false) {
  const [outcome] = await outcomes(xml, terrain, isSimplified);
  if ('fault' in outcome) throw new Error(outcome.fault);
  const problem = designProblem({ field: terrain.field, zones: [] }, outcome.route);
  return { ...outcome, road: buildRoad(problem, problem.alignment) };
}

async function exported(line: Alignment, rules: Partial<WrittenStandard>, terrain = plain) {
  const road = roadAlong(line, { standard: rules });
  const standard = { ...DEFAULT_STANDARD, ...rules };
  const routes = [
    { name: 'A & <B>', cost: 0, points: road.stations, design: { road, standard, currency: '' } },
  ];
  return { road, xml: (await written('.xml', { name: 'Test', terrain, routes })) as string };
}

function file(plan: string, profile = '', { head = '', unit = 'meter', start = 0 } = {}): string {
  return `<LandXML><Units><Metric linearUnit="${unit}"/></Units>${head}<Alignments>
    <Alignment name="A" staStart="${start}"><CoordGeom>${plan}</CoordGeom>
    <Profile><ProfAlign>${profile}</ProfAlign></Profile></Alignment></Alignments></LandXML>`;
}

function widestGap(a: Road, b: Road): number {
  const gaps = a.stations.map((station) => {
    const s = (station.s * b.length) / a.length;
    return Math.hypot(
      distance(station, planAt(b.elements.plan, s)),
      station.z - profileAt(b.elements.profile, s).z,
    );
  });
  return Math.max(...gaps);
}

const EAST = '<Line><Start>0 0</Start><End>0 1000</End></Line>';
const BOTH_WAYS: Alignment = {
  plan: [
    { x: 0, y: 0, radius: 0 },
    { x: 300, y: 0, radius: 150 },
    { x: 600, y: 250, radius: 200 },
    { x: 1000, y: 280, radius: 0 },
  ],
  profile: [
    { s: 0, z: 1, length: 0 },
    { s: 400, z: 8, length: 100 },
    { s: 1080, z: 0, length: 0 },
  ],
};
const withoutStandard = (xml: string): string => xml.replace(/<Feature.*<\/Feature>/s, '');

test('northings come first, on a line that curves left and then right, whatever its dir says', async () => {
  const { road, deviation } = await imported(
    file(`<Line dir="1"><Start>10 0</Start><End>10 100</End></Line>
      <Curve rot="ccw" dirStart="2"><Start>10 100</Start><Center>110 100</Center><End>110 200</End></Curve>
      <Curve rot="cw" radius="50"><Start>110 200</Start><End>160 250</End></Curve>`),
  );
  const turns = road.elements.plan.map(({ startCurvature }) => startCurvature);
  expect(turns).toEqual([0, 1 / 100, -1 / 50].map((curvature) => expect.closeTo(curvature, 9)));
  expect(distance(road.stations.at(-1), { x: 250, y: 160 })).toBeLessThan(1e-6);
  expect(road.length).toBeCloseTo(100 + 75 * Math.PI, 6);
  expect(deviation.plan).toBeLessThan(1e-6);
});

test.each(['INF', 'inf', 'Infinity', '0', '1.7976931348623157E+308'])(
  'a radius of %s is no curvature',
  async (radius) => {
    // By the clothoid's series, L = 60 and R = 100 end at x = 59.4622, y = 5.9615.
    const spiral = `<Spiral rot="cw" length="60" radiusStart="${radius}" radiusEnd="100">
    <Start>0 0</Start><PI>0 40.19</PI><End>-5.9615 59.4622</End></Spiral>`;
    const { alignments } = await readLandXml(new TextEncoder().encode(file(spiral)));
    expect(alignments).toMatchObject([
      { plan: [{ startCurvature: 0, endCurvature: -0.01, heading: expect.closeTo(0, 5) }] },
    ]);
  },
);

test('a mirrored file is refused, and not read as another line', async () => {
  const { xml } = await exported(BOTH_WAYS, { spirals: true });
  const mirrored = xml.replace(/<(Start|End|PI|Center)>(\S+) (\S+)</g, '<$1>$3 $2<');
  await expect(imported(mirrored)).rejects.toThrow(/Spiral on line \d+ .* northing first/);
  await expect(imported(file('<Line><Start>0 0</Start><End>1000 0</End></Line>'))).rejects.toThrow(
    'x and y swapped',
  );
});

test.each([undefined, 'EPSG:2965'])(
  'an export in %s comes back with its name, standard and price',
  async (code) => {
    const terrain = code
      ? { ...plain, frame: { crs: await crsNamed(code), sourceCrs: await crsNamed(code) } }
      : plain;
    const { road, xml } = await exported(BOTH_WAYS, { spirals: true, designSpeed: 60, width: 11 }, terrain);
    const back = await imported(xml, terrain);
    expect(back.route).toMatchObject({
      name: 'A & <B>',
      design: { standard: { designSpeed: 60, spirals: true } },
    });
    expect(back.route.design.alignment.plan).toHaveLength(4);
    expect(widestGap(road, back.road)).toBeLessThan(0.001);
    expect(back.road.cost / road.cost).toBeCloseTo(1, 5);
  },
);

test.each([false, true])('a hairpin comes back as one, with clothoids %s', async (spirals) => {
  const plan = [
    { x: 0, y: 0, radius: 0 },
    { x: 500, y: 0, radius: 40, hairpin: true },
    { x: 520, y: 90, radius: 40 },
    { x: 0, y: 70, radius: 0 },
  ];
  const { road, xml } = await exported({ ...BOTH_WAYS, plan }, { spirals });
  const back = (await imported(xml)).road;
  expect(back.alignment.plan[1].hairpin).toBe(true);
  expect(widestGap(road, back)).toBeLessThan(0.001);
});

test('any line comes back, with curves that had no room too', async () => {
  const point = fc.record({
    y: fc.integer({ min: -150, max: 350 }),
    radius: fc.integer({ min: 15, max: 400 }),
  });
  await fc.assert(
    fc.asyncProperty(
      fc.array(point, { minLength: 2, maxLength: 7 }),
      fc.boolean(),
      async (points, spirals) => {
        const plan = points.map((each, index) => ({ ...each, x: (1000 * index) / (points.length - 1) }));
        const { road, xml } = await exported({ ...BOTH_WAYS, plan }, { spirals });
        const back = await imported(xml);
        expect(widestGap(road, back.road)).toBeLessThan(spirals ? 0.06 : 0.001);
        expect(back.deviation.plan).toBeLessThan(spirals ? 0.06 : 0.001);
      },
    ),
    { seed: 7, numRuns: 60 },
  );
});

test('clothoids of any length are kept, so that the line is checked as it was drawn', async () => {
  const { road, xml } = await exported(BOTH_WAYS, { spirals: true, designSpeed: 108 });
  const back = await imported(withoutStandard(xml));
  expect(back.route.design.alignment.plan.map(({ clothoid }) => clothoid && Math.round(clothoid))).toEqual([
    undefined,
    60,
    60,
    undefined,
  ]);
  expect(widestGap(road, back.road)).toBeLessThan(0.001);
});

test('a curve with one clothoid becomes arcs, or else gets two of half the length and strays', () => {
  const start = { s: 0, x: 0, y: 0, heading: 0 };
  const plan = [];
  for (const [type, length, startCurvature, endCurvature] of [
    ['tangent', 200, 0, 0],
    ['clothoid', 80, 0, 1 / 150],
    ['arc', 80, 1 / 150, 1 / 150],
    ['tangent', 200, 0, 0],
  ]) {
    const last = plan.at(-1);
    plan.push({
      ...(last ? { ...poseAlong(last, last.length), s: last.s + last.length } : start),
      type,
      length,
      startCurvature,
      endCurvature,
    });
  }
  const source = {
    alignments: [{ name: 'Ramp', plan, profile: [], notes: [] }],
    notes: [],
    unit: 1,
  } as LandXml;
  const [close, simple] = [false, true].map(
    (isSimplified) =>
      routesOf(
        source,
        { field: fieldOf(() => 0), frame: NO_FRAME },
        { design: STARTING_SETTINGS.design, isSimplified },
      )[0] as ImportedAlignment,
  );
  expect(close.notes.join()).toContain('clothoids (1) become short arcs');
  expect(close.deviation.plan).toBeLessThan(0.05);
  const laid = roadAlong(close.route.design.alignment).elements.plan;
  const gaps = Array.from({ length: 560 }, (_, s) => distance(planAt(plan, s), planAt(laid, s)));
  expect(Math.max(...gaps)).toBeLessThan(0.05);
  expect(close.deviation.plan).toBeCloseTo(Math.max(...gaps), 2);
  expect(simple.route.design.alignment.plan.map(({ clothoid }) => clothoid)).toEqual([
    undefined,
    40,
    undefined,
  ]);
  expect(simple.deviation.plan).toBeGreaterThan(0.3);
});

test('the cross-sections and the superelevation are written, and a standard with the full rules comes back', async () => {
  const { standard } = STARTING_SETTINGS.design;
  const { road, xml } = await exported(BOTH_WAYS, standard);
  const banks = [...xml.matchAll(/<FullSuperelev>(.*?)</g)].map(([, bank]) => Number(bank));
  const steepest = Math.max(...road.stations.map(({ rightCrossfall }) => rightCrossfall));
  expect(banks).toEqual([expect.closeTo(steepest, 3), expect.any(Number)]);
  expect(xml.match(/<CrossSect /g).length).toBe(Math.ceil((road.stations.length - 1) / 4) + 1);
  expect(xml).toMatch(
    /name="Design".*\s*<PntList2D>.* -4.000 -0.080 -3.000 -0.060 0.000 0.000 3.000 -0.060 4.000 -0.080 /,
  );
  const back = await imported(xml);
  expect(back.route.design.standard).toEqual(standard);
  expect(back.notes.join()).not.toMatch(/left out/);
});

test('feet are converted, and a profile is cut to the plan inside a curve', async () => {
  const profile = '<PVI>4000 0</PVI><ParaCurve length="400">6000 40</ParaCurve><PVI>7000 20</PVI>';
  const { road, notes } = await imported(file(EAST, profile, { unit: 'foot', start: 5000 }));
  expect(road.length).toBeCloseTo(304.8, 6);
  expect(road.stations[0].z).toBeCloseTo(20 * 0.3048, 6);
  expect(road.stations.at(-1).z).toBeCloseTo((40 - (0.04 * 400) / 8) * 0.3048, 6);
  expect(road.stations.at(-1).grade).toBeCloseTo(0, 6);
  expect(notes.join()).toMatch(/not at 5000.*304.8 m of profile beyond the plan's start/);
});

test('an unsymmetrical curve keeps its levels, and a short profile is carried on', async () => {
  const curve = '<UnsymParaCurve lengthIn="100" lengthOut="300">400 8</UnsymParaCurve>';
  const { road, notes } = await imported(file(EAST, `<PVI>0 0</PVI>${curve}<PVI>800 0</PVI>`));
  expect(profileAt(road.elements.profile, 400).z).toBeCloseTo(8 - (0.04 * 100 * 300) / (2 * 400), 6);
  expect(road.stations.at(-1).z).toBeCloseTo(-4, 6);
  expect(notes.join()).toContain('200.0 m short of the end');
});

test('a line with no profile follows the ground, through named points and corners', async () => {
  const head = '<CgPoints><CgPoints><CgPoint name="P">0 0</CgPoint></CgPoints></CgPoints>';
  const plan = `<IrregularLine><Start pntRef="P"/><End>100 900</End><PntList2D>0 200 0 500</PntList2D></IrregularLine>`;
  const { road, notes, deviation } = await imported(file(plan, '', { head }), {
    ...plain,
    field: fieldOf((x) => x / 50),
  });
  expect(road.alignment.plan.map(({ x }) => Math.round(x))).toEqual([0, 500, 900]);
  expect(road.stations.every(({ z, ground }) => Math.abs(z - ground) < 0.05)).toBe(true);
  expect(deviation.level).toBeUndefined();
  expect(notes.join()).toMatch(/least radius: 1.*no profile/);
});

test("a trace's export comes back through its own nodes", async () => {
  const points = [
    { s: 0, x: 0, y: 0, z: 0, kind: 'road' as const },
    { s: 500, x: 400, y: 300, z: 20, kind: 'road' as const },
    { s: 1000, x: 900, y: 300, z: 5, kind: 'road' as const },
  ];
  const xml = await written('.xml', {
    name: 'Test',
    terrain: plain,
    routes: [{ name: 'Trail', cost: 0, points }],
  });
  const { plan, profile } = (await imported(xml as string)).route.design.alignment;
  const near = (value: number): number => expect.closeTo(value, 2);
  expect(plan).toMatchObject(points.map(({ x, y }) => ({ x: near(x), y: near(y) })));
  expect(profile).toMatchObject(points.map(({ s, z }) => ({ s: near(s), z: near(z) })));
});

test('a spiral of another type keeps its ends and tangents, and says what it became', async () => {
  const { road, xml } = await exported(BOTH_WAYS, { spirals: true });
  const back = await imported(xml.replaceAll('"clothoid"', '"bloss"'));
  expect(back.notes.join()).toContain('"bloss" becomes two arcs');
  expect(back.notes.join()).not.toContain('Corners');
  expect(widestGap(road, back.road)).toBeLessThan(0.05);
});

test('a named coordinate system is reprojected', async () => {
  const [from, crs] = await Promise.all(['EPSG:32630', 'EPSG:32631'].map(crsNamed));
  const ends = [740_000, 740_800].map((x) => transformation(from, crs)({ x, y: 4_700_000 }));
  const field = { ...plain.field, west: ends[0].x - 100, south: ends[0].y - 300 };
  const plan = '<Line><Start>4700000 740000</Start><End>4700000 740800</End></Line>';
  const head = '<CoordinateSystem epsgCode="32630"/>';
  const { road, notes } = await imported(file(plan, '', { head }), { field, frame: { crs, sourceCrs: crs } });
  expect(distance(road.stations.at(-1), ends[1])).toBeLessThan(0.001);
  expect(notes[0]).toBe('Its coordinates are in EPSG:32630, and are reprojected to EPSG:32631.');
});

test.each([
  ['EPSG:25832', 'ft'],
  ['EPSG:31467', 'm'],
  // Its axes mirror the ground, so every curve turns the other way in the file.
  ['EPSG:5513', 'us-ft'],
])('an export into %s, in %s, comes back to its place', async (code, unit) => {
  const crs = await crsNamed('EPSG:32633');
  const [west, south] = [300_000, 5_550_000];
  const terrain = {
    field: { ...plain.field, west, south: south + plain.field.south },
    frame: { crs, sourceCrs: crs },
  };
  const plan = BOTH_WAYS.plan.map((point) => ({ ...point, x: west + 50 + point.x, y: south + point.y }));
  const road = roadAlong({ ...BOTH_WAYS, plan }, { field: terrain.field });
  const routes = [
    { name: 'A', cost: 0, points: road.stations, design: { road, standard: DEFAULT_STANDARD, currency: '' } },
  ];
  const xml = (await written('.xml', { name: 'Test', terrain, routes }, { crs: code, unit })) as string;
  expect(xml).toContain(`epsgCode="${code.slice(5)}"`);
  const file = await readLandXml(new TextEncoder().encode(xml));
  const back = transformation(file.crs, crs);
  const read = file.alignments[0].plan;
  road.elements.plan.forEach((element, index) => {
    const middles = [read[index], element].map((each) => poseAlong(each, each.length / 2));
    expect(distance(back(middles[0]), middles[1])).toBeLessThan(0.01);
  });
});

test.each([
  ['<kml/>', 'not LandXML'],
  ['<LandXML><Surfaces/></LandXML>', 'no alignment'],
  [file(EAST).slice(0, -30), 'cut short'],
  [file(EAST, '', { unit: '' }), 'metres or in feet'],
  [file(EAST + EAST), 'Line on line 2 begins 1000.00 m from'],
  [file('<Chain>1 2</Chain>'), 'not a line, a curve or a spiral'],
  [file(EAST.replace('1000', '1O00')), '"1O00", which is no number'],
  [file(EAST.replace('1000', '5000')), 'Its end (5000, 0) is off the terrain'],
  [file(EAST, '<PVI>500 0</PVI><PVI>100 0</PVI>'), 'not beyond the station before'],
])('a faulty file names its cause: %#', async (xml, cause) => {
  await expect(imported(xml)).rejects.toThrow(cause);
});

test('a mangled file gives a finite line or a cause', async () => {
  const { xml } = await exported(BOTH_WAYS, { spirals: true });
  const values = [...xml.matchAll(/-?\d+\.\d+|INF|c?cw|<\w+/g)];
  const junk = fc.constantFrom(
    '',
    '0',
    '-1',
    '1e-300',
    '1e10',
    '1e999',
    'NaN',
    'INF',
    'cw',
    '<',
    '<Line',
    '0.5',
    '90',
  );
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...values), junk, async ({ index, 0: old }, text) => {
      try {
        const [outcome] = await outcomes(xml.slice(0, index) + text + xml.slice(index + old.length));
        return 'fault' in outcome || Number.isFinite(outcome.deviation.plan + (outcome.deviation.level ?? 0));
      } catch (error) {
        return isInputError(error);
      }
    }),
    { seed: 3, numRuns: 300 },
  );
});
