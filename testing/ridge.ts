import { geoTiff } from './geotiff';

/** A 6 × 4 km plain in UTM 31N, parted by a 300 m ridge from north to south, with a hole in its south-west. */
export const RIDGE = {
  west: { x: 401_000, y: 4_702_000 },
  east: { x: 405_000, y: 4_702_000 },
  hole: { x: 400_600, y: 4_700_600 },
};

export function ridgeTiff() {
  return geoTiff({
    columns: 151,
    rows: 101,
    corner: [399_980, 4_704_020],
    cell: [40, 40],
    noData: -9999,
    value: (column, row) =>
      Math.hypot(column - 15, row - 85) < 6
        ? -9999
        : 500 + 300 * Math.exp(-(((column - 75) / 10) ** 2)) + 3 * Math.sin(row / 9),
  });
}
