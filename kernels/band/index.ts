// The cheapest line in a band round another, in plan and profile at once.
import { Grades } from './grades';
import { Moves } from './moves';
import { Prices } from './prices';
import { BandSearch } from './search';

export { allocate, reset } from '../shared/memory';

export function movesOf(
  x: StaticArray<f64>,
  y: StaticArray<f64>,
  offsets: i32,
  firstHeading: f64,
  lastHeading: f64,
  radius: f64,
  turnPrice: f64,
  turnPenalty: f64,
): Moves {
  return new Moves(x, y, offsets, firstHeading, lastHeading, radius, turnPrice, turnPenalty);
}

export function gradesOf(
  rises: StaticArray<f64>,
  limits: StaticArray<f64>,
  tunnelLimit: f64,
  crest: f64,
  sag: f64,
  firstRise: f64,
  lastRise: f64,
  penalty: f64,
  weights: StaticArray<f64>,
): Grades {
  return new Grades(rises, limits, tunnelLimit, crest, sag, firstRise, lastRise, penalty, weights);
}

export function pricesOf(
  table: StaticArray<i16>,
  rowLength: i32,
  depths: StaticArray<f32>,
  openRows: StaticArray<i32>,
  tunnelRows: StaticArray<i32>,
  extras: StaticArray<i32>,
): Prices {
  return new Prices(table, rowLength, depths, openRows, tunnelRows, extras);
}

export function search(
  moves: Moves,
  grades: Grades,
  prices: Prices,
  levelCount: i32,
  stepLength: f64,
  base: f64,
  offsets: StaticArray<i32>,
  levels: StaticArray<i32>,
): void {
  const band = new BandSearch(moves, grades, prices, levelCount, stepLength, base);
  for (let step = 0; step < offsets.length - 1; step++) band.take(step);
  band.trace(offsets, levels);
}
