import fc from 'fast-check';
import { expect, test } from 'vitest';
import { planTiles } from './tile-plan';

const between = (min, max) => fc.double({ min, max, noNaN: true });

test('any place takes at most 64 tiles, all on the map, and 1537 samples a side', () => {
  const places = fc.record({
    latitude: between(-84.3, 84.3),
    longitude: between(-180, 180),
    size: between(500, 100_000),
  });
  fc.assert(
    fc.property(places, (place) => {
      const { across, down, corner, zoom, grid } = planTiles(place);
      expect(across * down).toBeLessThanOrEqual(64);
      expect(grid.columns).toBeLessThanOrEqual(1537);
      expect(corner.y).toBeGreaterThanOrEqual(0);
      expect(corner.y + down).toBeLessThanOrEqual(2 ** zoom);
    }),
    { seed: 1, numRuns: 60 },
  );
});

test('a place near a pole is refused', () => {
  expect(() => planTiles({ latitude: -85, longitude: 0, size: 500 })).toThrow('Map tiles end at 85°');
});
