// The search for a design's corridor on a lattice. The host builds its parts by these functions.
import { Demands } from './demands';
import { DepthBands } from './depth-bands';
import { Lattice } from './lattice';
import { Features, Moves } from './moves';
import { PriceTable } from './price-table';
import { Rules } from './rules';
import { Search } from './search';
import { Space } from './space';
import { Stop, Stops } from './stops';
import { Turn } from './turns';

export { allocate, reset } from '../shared/memory';
export { costOf, markReached, movesIn, writeCostsThrough, writePath } from './findings';

export function latticeOf(
  x: StaticArray<f64>,
  y: StaticArray<f64>,
  ground: StaticArray<f64>,
  slope: StaticArray<f64>,
  neighbours: StaticArray<i32>,
  cell: f64,
): Lattice {
  return new Lattice(x, y, ground, slope, neighbours, cell);
}

export function rulesOf(
  steepest: f64,
  steepestInTunnel: f64,
  bend: f64,
  meanSlope: f64,
  meanLength: f64,
  minRadius: f64,
  width: f64,
  maxCut: f64,
  maxFill: f64,
  minCover: f64,
  drainedTunnels: bool,
  overpass: f64,
  ownStretch: f64,
  overpassPrice: f64,
): Rules {
  return new Rules(
    steepest,
    steepestInTunnel,
    bend,
    meanSlope,
    meanLength,
    minRadius,
    width,
    maxCut,
    maxFill,
    minCover,
    drainedTunnels,
    overpass,
    ownStretch,
    overpassPrice,
  );
}

export function spaceOf(
  lattice: Lattice,
  rules: Rules,
  base: f64,
  ends: StaticArray<f64>,
  weights: StaticArray<f64>,
  narrowestBand: f64,
  legsWithRules: i32,
): Space {
  const moves = new Moves(lattice, rules, base, ends, weights);
  return new Space(
    lattice,
    rules,
    moves,
    new DepthBands(narrowestBand),
    new Demands(legsWithRules, lattice.x.length),
  );
}

export function tableOf(
  prices: StaticArray<f32>,
  widths: StaticArray<f32>,
  cheapestDepths: StaticArray<f64>,
  bridges: StaticArray<f32>,
  tunnels: StaticArray<f32>,
  slopeStep: f64,
  maxCut: f64,
  maxFill: f64,
): PriceTable {
  return new PriceTable(prices, widths, cheapestDepths, bridges, tunnels, slopeStep, maxCut, maxFill);
}

export function setMove(
  space: Space,
  move: i32,
  length: f32,
  least: f32,
  parts: i32,
  hasStreams: bool,
): void {
  const record = space.moves.at(move);
  record.length = length;
  record.least = least;
  record.parts = parts;
  record.hasStreams = hasStreams;
}

export function setPart(
  space: Space,
  move: i32,
  index: i32,
  table: PriceTable,
  height: f32,
  crossSlope: f64,
): void {
  const part = space.moves.partOf(move, index);
  part.table = table;
  part.height = height;
  part.row = table.rowOf(crossSlope);
}

export function setFeatures(
  space: Space,
  move: i32,
  index: i32,
  open: f32,
  underground: f32,
  dearerLand: f32,
  spanned: f32,
  headroom: f32,
): void {
  space.moves.partOf(move, index).features = new Features(open, underground, dearerLand, spanned, headroom);
}

export function stopOf(
  node: i32,
  index: i32,
  tolerance: f64,
  z: f64,
  heading: f64,
  leeway: f64,
  slope: f64,
): Stop {
  return new Stop(node, index, tolerance, z, heading, leeway, slope);
}

export function turnOf(direction: i32, price: f64, length: f64, swing: f64, gradeShare: f64): Turn {
  return new Turn(direction, price, length, swing, gradeShare);
}

export function searchOf(
  space: Space,
  stops: StaticArray<Stop>,
  turns: StaticArray<StaticArray<Turn>>,
  guide: Search | null,
  beamWidth: i32,
  statesPerRound: i32,
): Search {
  return new Search(space, new Stops(space.lattice, stops), turns, guide, beamWidth, statesPerRound);
}

export function run(search: Search, overrun: f64, states: i32): bool {
  return search.run(overrun, states);
}
