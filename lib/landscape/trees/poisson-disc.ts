import type { Point } from '../../geometry/point';
import { seededRandom, type Random } from '../../geometry/random';
import type { Box } from '../../geometry/segment';

export interface Disc extends Point {
  radius: number;
  /** Its own numbers, the same whichever box it was found in. */
  random: Random;
}

/** The room that a point needs, or undefined where there is to be none. `chance` is its own, in [0, 1). */
export type RadiusAt = (x: number, y: number, chance: number) => number | undefined;

interface Dart extends Point {
  random: Random;
  /** Lower is thrown earlier. */
  turn: number;
  radius?: number;
  sticks?: boolean;
}

/** Darts up to this many cells outside the box are kept in an array, and the few beyond in a slower map. */
const MARGIN = 12;

/**
 * Dart throwing on an endless plane. Each cell has one dart, whose place and turn depend on the cell alone, and it
 * sticks unless an earlier one has stuck within its radius. So boxes agree, in whatever order they are asked for.
 */
export function poissonDiscs(box: Box, cellSize: number, radiusAt: RadiusAt): Disc[] {
  const [west, south, east, north] = [box.west, box.south, box.east, box.north].map((edge) =>
    Math.floor(edge / cellSize),
  );
  const columns = east - west + 1 + 2 * MARGIN;
  const rows = north - south + 1 + 2 * MARGIN;
  const thrown = new Array<Dart | undefined>(columns * rows);
  const strays = new Map<string, Dart>();

  function throwDart(column: number, row: number): Dart {
    const random = seededRandom(seedOf(column, row));
    const x = (column + random()) * cellSize;
    const y = (row + random()) * cellSize;
    return { x, y, random, turn: random(), radius: radiusAt(x, y, random()), sticks: undefined };
  }

  function dartOf(column: number, row: number): Dart {
    const u = column - west + MARGIN;
    const v = row - south + MARGIN;
    if (u >= 0 && v >= 0 && u < columns && v < rows)
      return (thrown[v * columns + u] ??= throwDart(column, row));
    const stray = strays.get(`${u} ${v}`) ?? throwDart(column, row);
    strays.set(`${u} ${v}`, stray);
    return stray;
  }

  function sticks(dart: Dart): boolean {
    return (dart.sticks ??= dart.radius !== undefined && hasRoom(dart, dart.radius));
  }

  function hasRoom({ x, y, turn }: Dart, radius: number): boolean {
    for (let row = Math.floor((y - radius) / cellSize); row * cellSize < y + radius; row++) {
      for (let column = Math.floor((x - radius) / cellSize); column * cellSize < x + radius; column++) {
        const other = dartOf(column, row);
        if (other.turn < turn && (other.x - x) ** 2 + (other.y - y) ** 2 < radius ** 2 && sticks(other))
          return false;
      }
    }
    return true;
  }

  const discs: Disc[] = [];
  for (let row = south; row <= north; row++) {
    for (let column = west; column <= east; column++) {
      const dart = dartOf(column, row);
      const { x, y, radius, random } = dart;
      const isInside = x >= box.west && x < box.east && y >= box.south && y < box.north;
      if (isInside && radius !== undefined && sticks(dart)) discs.push({ x, y, radius, random });
    }
  }
  return discs;
}

function seedOf(column: number, row: number): number {
  const mixed = Math.imul(column, 0x27d4eb2f);
  return Math.imul((mixed ^ (mixed >>> 15)) + row, 0x165667b1);
}
