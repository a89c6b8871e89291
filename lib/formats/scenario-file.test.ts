import { expect, test } from 'vitest';
import { BEND } from '../../testing/scenarios';
import { utmZoneAt } from '../terrain/crs';
import { NO_FRAME } from '../terrain/terrain';
import { contentOf, readScenarioFile } from './scenario-file';

const route = {
  name: 'Túnel',
  waypoints: [
    { x: 0, y: 0 },
    { x: 9, y: 4 },
  ],
  trace: {},
};
const file = {
  format: 'trasa-scenario',
  version: 1,
  name: 'Pass',
  terrain: { file: 'pass.tif' },
  routes: [route],
};
const text = JSON.stringify(file, null, 2);
const read = (change) => readScenarioFile(Buffer.from(JSON.stringify({ ...file, ...change })));
const withRoute = (change) => ({ routes: [{ ...route, ...change }] });
const withDesign = (design) => withRoute({ trace: undefined, design });
const line = {
  type: 'LineString',
  coordinates: [
    [0, 0],
    [5, 5],
  ],
};

test('what a trace leaves out takes its default, and tunnels are off', () => {
  expect(read({}).routes[0].trace).toEqual({
    algorithm: 'astar',
    neighbourhood: 'nearestUnique',
    reach: 3,
    maxGrade: 10,
    maxTurn: 100,
    lengthWeight: 1,
    slopeWeight: 80,
    slopeExponent: 2,
    turnWeight: 10,
    turnExponent: 3,
  });
});

test('a route with no method is a design, and every added rule is off', () => {
  const [{ design, trace }] = read(withRoute({ trace: undefined })).routes;
  expect(trace).toBeUndefined();
  expect(design).toEqual({
    effort: 'standard',
    alternatives: 0,
    currency: '€',
    standard: {
      designSpeed: 50,
      spirals: false,
      width: 8,
      cutSlope: 1,
      fillSlope: 1.5,
      maxCut: 25,
      maxFill: 18,
      minCover: 10,
      maxTunnelGrade: 5,
    },
    prices: {
      pavement: 70,
      length: 0,
      turning: 0,
      cut: 15,
      fill: 10,
      wall: 600,
      tunnel: 30_000,
      bridge: 3000,
    },
  });
});

test('tie-ins, headroom and a locked line are read', () => {
  const waypoints = [
    { x: 0, y: 0, heading: 45, level: -3, grade: -2 },
    { x: 9, y: 4 },
  ];
  const zones = [{ name: 'Canal', rule: 'water', width: 2, headroom: 7, geometry: line }];
  const content = contentOf(read({ zones, routes: [{ waypoints, design: { alignment: BEND } }] }), NO_FRAME);
  expect(content).toMatchObject({ zones, routes: [{ waypoints, design: { alignment: BEND } }] });
});

test.each([
  ['a byte-order mark', Buffer.from(`\uFEFF${text}`)],
  ['UTF-16', Buffer.from(`\uFEFF${text}`, 'utf16le')],
  ['big-endian UTF-16 with no mark', Buffer.from(text, 'utf16le').swap16()],
  ['CRLF', Buffer.from(text.replaceAll('\n', '\r\n'))],
  ['comments and a trailing comma', Buffer.from(`// By the pass\n${text.replace(/\n}$/, ', /* end */ }')}`)],
])('a file with %s reads like a clean one', (_name, bytes) => {
  expect(readScenarioFile(bytes)).toEqual(read({}));
});

test('a legacy code page or broken JSON is refused with its line', () => {
  expect(() => readScenarioFile(Buffer.from(text, 'latin1'))).toThrow('Line 10 is not UTF-8');
  expect(() => readScenarioFile(Buffer.from(text.replace('"Pass",', '"Pass"')))).toThrow(
    'comma expected at line 5',
  );
});

test.each([
  [withRoute({ trace: { maxGrad: 5 } }), 'routes[0].trace has an unknown key: "maxGrad".'],
  [
    withRoute({ trace: { tunnels: { minLenght: 5 } } }),
    'routes[0].trace.tunnels has an unknown key: "minLenght".',
  ],
  [{ terrain: { file: 'a.tif', waterlevel: 3 } }, 'terrain has an unknown key: "waterlevel".'],
  [withRoute({ design: {} }), 'routes[0] has both "design" and "trace". Keep one, or make two routes.'],
  [withDesign({ standard: { minRadios: 5 } }), 'routes[0].design.standard has an unknown key: "minRadios".'],
  [withDesign({ prices: { cut: -1 } }), 'routes[0].design.prices.cut must be a number from 0 to'],
  [withDesign({ alternatives: 6 }), 'alternatives must be a whole number from 0 to 5, not 6.'],
  [withDesign({ effort: 'high' }), 'must be "draft" or "standard" or "thorough", not "high".'],
  [withDesign({ alignment: { ...BEND, plan: [] } }), 'alignment.plan needs at least its two ends.'],
  [
    withRoute({ waypoints: route.waypoints.toSpliced(1, 0, { x: 3, y: 3, level: 9 }) }),
    'routes[0].waypoints[1].level is only for the start or the goal.',
  ],
  [{ terrain: {} }, 'terrain.file is missing.'],
  [{ terrain: { generator: 'perlin' } }, 'terrain.generator must be "simplex"'],
  [
    withRoute({ trace: { maxGrade: '5' } }),
    'routes[0].trace.maxGrade must be a number from 0 to 1000 %, not "5".',
  ],
  [withRoute({ trace: { algorithm: 'bfs' } }), 'must be "astar" or "dijkstra" or "greedy", not "bfs".'],
  [
    withRoute({ waypoints: [{ x: 1, lat: 2 }] }),
    'routes[0].waypoints[0] needs either "x" and "y", or "lon" and "lat".',
  ],
  [{ zones: [{ rule: 'water', geometry: line }] }, 'zones[0].width is needed for a line.'],
  [{ zones: [{ rule: 'cost', width: 2, geometry: line }] }, 'zones[0].price is needed in a cost zone.'],
  [{ version: 2 }, 'It is version 2'],
  [{ format: 'geojson' }, 'not a scenario file'],
])('%j is refused by name', (change, message) => {
  expect(() => read(change)).toThrow(message);
});

test('one footprint too many is refused with the limit', () => {
  const footprints = new Array(50_001).fill([
    [0, 0],
    [9, 0],
    [0, 9],
  ]);
  expect(() => read({ buildings: [{ footprints }] })).toThrow('50,001 buildings, and the limit is 50,000');
});

test('an open ring is closed, and heights are dropped from it', () => {
  const geometry = {
    type: 'Polygon',
    coordinates: [
      [
        [0, 0, 7],
        [4, 0, 7],
        [0, 4, 7],
      ],
    ],
  };
  expect(read({ zones: [{ rule: 'avoid', geometry }] }).zones[0].geometry.coordinates).toEqual([
    [
      [0, 0],
      [4, 0],
      [0, 4],
      [0, 0],
    ],
  ]);
});

test('longitude and latitude become metres, where the terrain has a coordinate system', () => {
  const inDegrees = read(withRoute({ waypoints: [{ lon: 3, lat: 45, tolerance: 9 }] }));
  const crs = utmZoneAt(3, 45);
  expect(contentOf(inDegrees, { crs, sourceCrs: crs }).routes[0].waypoints).toEqual([
    { x: expect.closeTo(500_000, 1), y: expect.closeTo(4_982_950.4, 1), tolerance: 9 },
  ]);
  expect(() => contentOf(inDegrees, NO_FRAME)).toThrow('no coordinate system');
});
