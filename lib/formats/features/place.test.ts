import { expect, test } from 'vitest';
import * as Y from 'yjs';
import { twoPeople } from '../../../testing/two-people';
import { geoJsonOf, given } from '../../../testing/vectors';
import { readScenario } from '../../scenario/document/read-scenario';
import { addImported } from '../../scenario/edits/import-edits';
import { utmZoneAt } from '../../terrain/crs';
import type { TerrainLayout } from '../../terrain/terrain';
import { NO_FRAME } from '../../terrain/terrain';
import { readFeatures } from '../features';
import type { FeatureChoices } from './feature';
import { additionsFrom, groupingAttributes, groupsOf } from './groups';
import { joinedLines } from './join-lines';
import { placeFeatures } from './place';
import { startingPlan } from './targets';

const UTM_31 = utmZoneAt(3, 45);
const EARTH: TerrainLayout = {
  grid: { columns: 101, rows: 101, spacing: 100, west: 495_000, south: 4_980_000 },
  frame: { crs: UTM_31, sourceCrs: UTM_31 },
};
const OWN: TerrainLayout = {
  grid: { columns: 11, rows: 11, spacing: 100, west: 0, south: 0 },
  frame: NO_FRAME,
};

async function place(
  shapes: Parameters<typeof geoJsonOf>[0],
  layout: TerrainLayout,
  choices?: FeatureChoices,
) {
  const set = await readFeatures([given('map.geojson', geoJsonOf(shapes))], choices);
  return { features: await placeFeatures(set, layout, choices), remarks: set.remarks };
}

const square = (low: number, high: number) => [
  [low, low],
  [high, low],
  [high, high],
  [low, high],
];

test('degrees are projected, and what is off the terrain is named', async () => {
  const { features, remarks } = await place(
    [
      ['Point', [3, 45]],
      ['Point', [4, 45], { name: 'Far' }],
    ],
    EARTH,
  );
  // The meridian's arc to 45° is 4,984,944.378 m, and UTM scales it by 0.9996.
  expect(features.map(({ paths }) => paths)).toEqual([[[[500_000, 4_982_950.4]]]]);
  expect(remarks.skipped).toEqual([{ reason: 'off the terrain', count: 1, examples: ['Far'] }]);
});

test('it asks where the axes seem swapped, or the terrain has no place on Earth', async () => {
  await expect(place([['Point', [45, 3]]], EARTH)).rejects.toMatchObject({ topic: 'swapsAxes' });
  await expect(place([['Point', [45, 3]]], OWN)).rejects.toMatchObject({ topic: 'crs' });
  expect((await place([['Point', [45, 3]]], OWN, { crs: 'terrain' })).features[0].paths).toEqual([[[45, 3]]]);
});

test('shapes are cut at the edge, and an area keeps its hole', async () => {
  const { features } = await place(
    [
      [
        'LineString',
        [
          [500, 200],
          [1500, 200],
          [1500, 800],
          [500, 800],
        ],
      ],
      ['Polygon', [square(-9000, 9000), square(400, 600)]],
      ['Polygon', [square(-9000, 9000), square(-500, 1500)]],
    ],
    OWN,
  );
  expect(features.map(({ paths }) => paths.map((path) => [...new Set(path.map(String))].sort()))).toEqual([
    [['500,200', '999.99,200']],
    [['500,800', '999.99,800']],
    [square(-100, 1100), square(400, 600)].map((ring) => ring.map(String).sort()),
  ]);
});

test('groups become a route, zones and lines, which are undone in one step', async () => {
  const { features } = await place(
    [
      [
        'MultiPoint',
        [
          [100, 100],
          [900, 900],
        ],
      ],
      [
        'LineString',
        [
          [10, 300],
          [500, 301],
        ],
        { name: 'N1', sort: 'road' },
      ],
      [
        'LineString',
        [
          [500, 301],
          [900, 300],
        ],
        { name: 'N1', sort: 'road' },
      ],
      [
        'LineString',
        [
          [10, 500],
          [500, 501],
          [900, 500],
        ],
        { sort: 'river' },
      ],
    ],
    OWN,
  );
  expect(groupingAttributes(features)).toEqual(['sort', 'name']);
  const planned = groupsOf(features, 'sort').map((group) => ({
    group,
    plan: {
      ...startingPlan(group.kind),
      ...(group.value === 'river' && ({ target: 'zones', rule: 'water' } as const)),
    },
  }));
  const { mine } = twoPeople();
  const before = readScenario(mine);
  const history = new Y.UndoManager(mine, { captureTimeout: 0 });
  addImported(mine, additionsFrom(planned, 'map', 2));

  const { routes, zones, references } = readScenario(mine);
  expect(routes.at(-1)).toMatchObject({
    name: 'map',
    waypoints: [
      { x: 100, y: 100 },
      { x: 900, y: 900 },
    ],
  });
  expect(zones.at(-1)).toMatchObject({
    name: 'river',
    rule: 'water',
    geometry: {
      coordinates: [
        [10, 500],
        [900, 500],
      ],
    },
  });
  expect(references.at(-1)).toMatchObject({
    name: 'N1',
    coordinates: [
      [10, 300],
      [500, 301],
      [900, 300],
    ],
  });
  history.undo();
  expect(readScenario(mine)).toEqual(before);
});

test('an import past a limit adds nothing', async () => {
  const { features } = await place([['MultiPoint', Array.from({ length: 101 }, (_, at) => [at, 500])]], OWN);
  const additions = additionsFrom([{ group: groupsOf(features)[0], plan: startingPlan('point') }], 'map');
  const { mine } = twoPeople();
  const before = readScenario(mine);
  expect(() => addImported(mine, additions)).toThrow('101 waypoints in a route, and the limit is 100');
  expect(readScenario(mine)).toEqual(before);
});

test('pieces of a road are joined in any order and direction, but not through a fork', async () => {
  const piece = (from: number, to: number, name = 'N1'): [string, unknown, object] => [
    'LineString',
    [
      [from, 500],
      [to, 500],
    ],
    { name },
  ];
  const pieces = [
    piece(200, 300),
    piece(400, 300),
    piece(100, 200),
    piece(400, 500),
    piece(400, 600),
    piece(50, 100, 'N2'),
  ];
  const joined = joinedLines((await place(pieces, OWN)).features);
  expect(joined.map(({ paths }) => paths[0].map(([x]) => x))).toEqual([
    [100, 200, 300, 400],
    [400, 500],
    [400, 600],
    [50, 100],
  ]);
});
