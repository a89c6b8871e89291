import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { exported } from '../../../testing/exports';
import { bends, fieldOf, roadAlong } from '../../../testing/roads';
import { DEFAULT_STANDARD, startingStandard } from '../../road';
import { NO_FRAME } from '../../terrain/terrain';

async function written(format, standard) {
  const road = roadAlong(bends(-5, [500, 0, 80], [600, 350]), { standard });
  const routes = [
    { name: 'Main', cost: road.cost, points: road.stations, design: { road, standard, currency: '€' } },
  ];
  return {
    road,
    text: String(
      await exported(format, { name: 'Test', terrain: { field: fieldOf(() => 0), frame: NO_FRAME }, routes }),
    ),
  };
}

const layersIn = (text: string) => [...new Set(text.match(/(?<=1 Main )\w+/g))];

test('a full section adds its columns and its edges', async () => {
  const { road, text } = await written('.csv', startingStandard(false));
  const { data, meta } = Papa.parse(text.trim(), { header: true, dynamicTyping: true });
  const at = road.stations.findIndex(({ leftBerm, leftCrossfall }) => leftBerm > 1 && leftCrossfall < -5.9);
  expect(data[at]).toMatchObject({
    left_crossfall_percent: expect.closeTo(road.stations[at].leftCrossfall, 2),
    left_berm: expect.closeTo(road.stations[at].leftBerm, 2),
    right_berm: 0,
  });
  expect(meta.fields.slice(-2)).toEqual(['crs', 'unit']);
  expect(layersIn((await written('.dxf', startingStandard(false))).text)).toEqual([
    'road',
    'lanes',
    'shoulder',
    'berm',
    'ditch',
    'toe',
  ]);
});

test('a flat formation adds neither', async () => {
  expect((await written('.csv', DEFAULT_STANDARD)).text).toMatch(/,wall_area,crs,unit\r\n/);
  expect(layersIn((await written('.dxf', DEFAULT_STANDARD)).text)).toEqual(['road']);
});
