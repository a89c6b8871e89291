import { lengthThrough } from '../../geometry/point';
import { InputError } from '../../input-error';
import { depthOf, widthOf, type Grid } from '../../terrain/height-field';
import { latticeGrid } from './lattice';
import { movesOf } from './neighbourhood';
import type { TraceProblem } from './problem';
import type { SpanSettings, TraceSettings } from './settings';
import { gradeBoundsReach, SAMPLE_TILE } from './span-ends';

/** What one search may hold. It is also about the largest buffer that a browser gives. */
const MEMORY_LIMIT = 2 ** 31;
const LIMIT_IN_WORDS = '2 GB';

/** With its entries in the queues. */
const BYTES_PER_STATE = 32;
const BYTES_PER_NODE = 17;
const BYTES_PER_NODE_AND_LEG = 30;
const BYTES_PER_SPAN_END = 200;
/** For each kind of span that has them. */
const GRADE_BOUND_BYTES_PER_NODE = 160;
/** A* makes states in a corridor only. On steep ground with fine cells, it comes to this share of them all. */
const CORRIDOR_SHARE = 0.3;

/** In moves looked at: what an automatic cell size allows, which takes about a second at worst. */
const WORK_LIMIT = 16e6;
const PREVIEW_WORK_LIMIT = 5e5;
const PREVIEW_NODES = 100_000;
/** Cells along the route, beyond which a finer lattice adds little. */
const CELLS_ALONG = 400;
/** Most ends of a span are ruled out in bulk, so one costs far less than a road move. */
const SPAN_END_WORK = 0.05;
/** What a kind of span costs at each node, however few its ends. */
const SPAN_NODE_WORK = 100;

const ROUND_NUMBERS = [1, 1.5, 2, 2.5, 3, 4, 5, 6, 8];

/** The settings' cell size or, failing that, one chosen for them. Refuses one that memory cannot hold. */
export function cellSizeFor(problem: TraceProblem): number {
  const cellSize = problem.settings.cellSize ?? automaticCellSize(problem);
  if (bytesNeeded(problem, cellSize) <= MEMORY_LIMIT) return cellSize;
  const { columns, rows } = latticeGrid(problem.land.field, cellSize);
  const fitting = roundSizeFrom(cellSize, (size) => bytesNeeded(problem, size) <= MEMORY_LIMIT);
  throw new InputError(
    `A cell size of ${cellSize} m makes ${columns} × ${rows} nodes, and with these settings the search ` +
      `would need more than its limit of ${LIMIT_IN_WORDS} of memory. A cell size of ${fitting} m would fit.`,
  );
}

/** How many states fit beside the lattice. */
export function stateLimit(problem: TraceProblem, cellSize: number): number {
  return Math.floor((MEMORY_LIMIT - fixedBytes(problem, cellSize)) / BYTES_PER_STATE);
}

/** For the rare A* search that spreads far beyond a corridor. */
export function outgrownError(problem: TraceProblem, cellSize: number): InputError {
  const fitting = roundSizeFrom(cellSize, (size) => allStates(problem, size) <= stateLimit(problem, size));
  return new InputError(
    `At a cell size of ${cellSize} m the search outgrew its limit of ${LIMIT_IN_WORDS} of memory. ` +
      `A cell size of ${fitting} m would fit.`,
  );
}

/** The least of 1, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10, 15... that is no less than `least` and is accepted. */
function roundSizeFrom(least: number, accepts: (size: number) => boolean): number {
  for (let power = Math.floor(Math.log10(least)); power < 9; power++) {
    const sizes = ROUND_NUMBERS.map((digits) => Number(`${digits}e${power}`));
    const size = sizes.find((candidate) => candidate >= least * (1 - 1e-9) && accepts(candidate));
    if (size !== undefined) return size;
  }
  throw new InputError('These settings need more memory than a search may use, at any cell size.');
}

/** Moves looked at by a search that covers the whole terrain. */
export function workToCover(field: Grid, settings: TraceSettings, cellSize: number): number {
  const grid = latticeGrid(field, cellSize);
  const ends = spansOf(settings).map((span) => {
    const work = SPAN_END_WORK * endsWithin(grid, span);
    return span.samples !== undefined && span.samples < endsWithin(grid, span) ? span.samples / 2 : work;
  });
  return grid.columns * grid.rows * (movesOf(settings).length + sum(ends) + SPAN_NODE_WORK * ends.length);
}

/** No finer than the route's own lattice, and coarse enough to search between two frames. */
export function previewCellSize(problem: TraceProblem): number {
  const { field } = problem.land;
  const forNodes = Math.sqrt((widthOf(field) * depthOf(field)) / PREVIEW_NODES);
  const least = Math.max(problem.settings.cellSize ?? automaticCellSize(problem), forNodes);
  const fits = (size: number): boolean => workToSearch(problem, size) <= PREVIEW_WORK_LIMIT;
  return fits(least) && least > forNodes ? least : roundSizeFrom(least, fits);
}

function automaticCellSize(problem: TraceProblem): number {
  // The algorithm is left out, so that all three can be compared on one lattice.
  const worstCase = { ...problem, settings: { ...problem.settings, algorithm: 'dijkstra' as const } };
  return roundSizeFrom(
    Math.max(problem.land.field.spacing / 2, roughLength(problem) / CELLS_ALONG),
    (size) => workToSearch(problem, size) <= WORK_LIMIT && bytesNeeded(worstCase, size) <= MEMORY_LIMIT,
  );
}

function workToSearch(problem: TraceProblem, cellSize: number): number {
  const { field } = problem.land;
  // A search seldom strays further from a route than the route is long.
  const share = Math.min(1, (3 * roughLength(problem)) ** 2 / (widthOf(field) * depthOf(field)));
  return share * workToCover(field, problem.settings, cellSize);
}

/** Rounded up to a power of two, so that the lattice seldom changes when a waypoint moves. */
function roughLength({ waypoints }: TraceProblem): number {
  return 2 ** Math.ceil(Math.log2(Math.max(1, lengthThrough(waypoints))));
}

function bytesNeeded(problem: TraceProblem, cellSize: number): number {
  const share = problem.settings.algorithm === 'dijkstra' ? 1 : CORRIDOR_SHARE;
  // The legs share the ground between them, so the states of one leg are a fair count.
  const states = allStates(problem, cellSize) / (problem.waypoints.length - 1);
  return fixedBytes(problem, cellSize) + share * states * BYTES_PER_STATE;
}

function fixedBytes({ land, waypoints, settings }: TraceProblem, cellSize: number): number {
  const grid = latticeGrid(land.field, cellSize);
  const nodes = (grid.columns + settings.reach) * (grid.rows + 2 * settings.reach);
  const ends = spansOf(settings).map((span) => {
    const all = endsWithin(grid, { ...span, minLength: 0 });
    return all + ((span.samples ?? all) < all ? SAMPLE_TILE ** 2 * (span.samples ?? 0) : 0);
  });
  const bounded = spansOf(settings).filter((span) => gradeBoundsReach(span, cellSize) !== null);
  return (
    nodes * bounded.length * GRADE_BOUND_BYTES_PER_NODE +
    nodes *
      (BYTES_PER_NODE + movesOf(settings).length / 8 + BYTES_PER_NODE_AND_LEG * (waypoints.length - 1)) +
    sum(ends) * BYTES_PER_SPAN_END
  );
}

function allStates({ land, waypoints, settings }: TraceProblem, cellSize: number): number {
  const { columns, rows } = latticeGrid(land.field, cellSize);
  // With spans, a node also has a portal and a landing in each direction.
  const perNode = movesOf(settings).length * (spansOf(settings).length > 0 ? 3 : 1);
  return columns * rows * perNode * (waypoints.length - 1);
}

/** About how many ends a span has. */
function endsWithin({ columns, rows, spacing }: Grid, { minLength, maxLength }: SpanSettings): number {
  const ring = (Math.PI * Math.max(0, maxLength ** 2 - minLength ** 2)) / spacing ** 2;
  return Math.min(ring, 4 * columns * rows);
}

function spansOf({ tunnels, bridges }: TraceSettings): SpanSettings[] {
  return [tunnels, bridges].filter((span) => span !== undefined);
}

function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}
