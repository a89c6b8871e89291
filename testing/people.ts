import type { Point } from '../lib/geometry/point';
import { seededRandom } from '../lib/geometry/random';
import type { Footprint, PopulationMap, Position } from '../lib/land';

export function houseAt(x: number, y: number, width = 10, depth = width): Footprint {
  const corners = [
    [-1, -1],
    [1, -1],
    [1, 1],
    [-1, 1],
  ];
  return corners.map(([east, north]) => ({ x: x + (east * width) / 2, y: y + (north * depth) / 2 }));
}

/** Houses 25 m apart, give or take, in a square round the middle. */
export function villageAt(middle: Point, side: number): Footprint[] {
  const random = seededRandom(side);
  const offset = (rank: number): number => 25 * (rank - (side - 1) / 2) + 10 * (random() - 0.5);
  return Array.from({ length: side * side }, (_, house) =>
    houseAt(middle.x + offset(house % side), middle.y + offset(Math.floor(house / side)), 12, 9),
  );
}

/** The nearness of docs/reference/people-model.md, summed cell by cell. */
export function plainNearness(map: PopulationMap | undefined): (place: Position) => number {
  if (!map) throw new Error('Nobody lives on this land.');
  const { columns, rows, spacing, west, south, people } = map;
  const weight = (cells: number): number => Math.max(0, 1 - ((cells * spacing) / 600) ** 2) ** 2;
  let total = 0;
  for (let cells = -columns - rows; cells <= columns + rows; cells++) total += weight(cells);
  const lived = [...people.keys()].filter((cell) => people[cell] > 0);
  const known = new Map<number, number>();
  const atSample = (column: number, row: number): number => {
    const key = 1e4 * row + column;
    const density =
      known.get(key) ??
      lived.reduce(
        (sum, cell) =>
          sum + people[cell] * weight((cell % columns) - column) * weight(Math.floor(cell / columns) - row),
        0,
      ) /
        ((total * spacing) / 1000) ** 2;
    known.set(key, density);
    return density / (density + 250);
  };
  return ([x, y]) => {
    const [u, v] = [(x - west) / spacing, (y - south) / spacing];
    const [column, row] = [Math.floor(u), Math.floor(v)];
    const along = (at: number): number =>
      atSample(column, at) * (column + 1 - u) + atSample(column + 1, at) * (u - column);
    return along(row) * (row + 1 - v) + along(row + 1) * (v - row);
  };
}
