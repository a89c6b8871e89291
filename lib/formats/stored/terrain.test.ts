import { expect, test } from 'vitest';
import { utmZoneAt, WGS84 } from '../../terrain/crs';
import { decodeTerrain, encodeTerrain } from './terrain';

const heights = Float32Array.from({ length: 300 * 200 }, (_, i) => (i % 97 === 0 ? NaN : 900 * Math.sin(i)));
const terrain = {
  field: { columns: 300, rows: 200, spacing: 11.1, west: -5.5, south: 4e6, heights },
  frame: { crs: utmZoneAt(1, 42), sourceCrs: WGS84 },
};

test('every height, hole and the frame come back exactly', async () => {
  expect(await decodeTerrain(encodeTerrain(terrain))).toEqual(terrain);
});

test('a terrain that is cut short, or holds more or fewer heights than it says, is refused', async () => {
  const claiming = (rows) => encodeTerrain({ ...terrain, field: { ...terrain.field, rows } });
  const whole = encodeTerrain(terrain);
  for (const bytes of [
    whole.slice(0, 3),
    whole.slice(0, 60),
    whole.slice(0, -500),
    claiming(199),
    claiming(201),
    claiming(1e9),
  ]) {
    await expect(decodeTerrain(bytes)).rejects.toThrow('damaged');
  }
});
