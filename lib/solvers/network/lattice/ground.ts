import type { Point } from '../../../geometry/point';
import { boxAround } from '../../../geometry/segment';
import type { EffortCounter, Work } from '../../trace/effort';
import { latticeGrid, type Lattice } from '../../trace/lattice';
import { movesOf } from '../../trace/neighbourhood';
import { buildMoveGraph } from '../../trace/move-graph';
import type { SpanSettings, TraceSettings } from '../../trace/settings';
import { cellSizeFor } from '../../trace/sizing';
import type { Land } from '../../../land';
import { Crossings } from './crossings';
import { ExistingRoads } from './existing-roads';
import { Forest } from './forest';
import { Graph, type Surcharge } from './graph';
import type { Network, NetworkProblem } from '../problem';

/** Every span of a network is stored, so only about this many ends are tried over the whole lattice. */
const SPAN_ENDS = 1e7;
const LEAST_SAMPLES = 32;

/** That of a trace from corner to corner of the sites. An earlier network's stays while it is near enough. */
export function networkCellSize(
  land: Land,
  sites: readonly Point[],
  settings: TraceSettings,
  previous?: Network,
): number {
  const { west, south, east, north } = boxAround(sites.length > 0 ? sites : [{ x: 0, y: 0 }], 0);
  const waypoints = [
    { x: west, y: south },
    { x: east, y: north },
  ];
  const size = cellSizeFor({ land, waypoints, settings: { ...settings, algorithm: 'astar' } });
  if (settings.cellSize !== undefined || !previous?.branches.length) return size;
  return previous.cellSize >= size / 2 && previous.cellSize <= 2 * size ? previous.cellSize : size;
}

/** A forest with no terminals yet, on the lattice of a trace. */
export function* bareForest(
  { land, existing }: Pick<NetworkProblem, 'land' | 'existing'>,
  settings: TraceSettings,
  cellSize: number,
  effort: EffortCounter,
  surchargeOn?: (lattice: Lattice) => Surcharge,
): Work<Forest> {
  const { columns, rows } = latticeGrid(land.field, cellSize);
  const samples = Math.max(LEAST_SAMPLES, Math.floor(SPAN_ENDS / (columns * rows)));
  const sampled = (span?: SpanSettings): SpanSettings | undefined =>
    span && { ...span, samples: Math.min(samples, span.samples ?? Infinity) };
  const thinned = { ...settings, tunnels: sampled(settings.tunnels), bridges: sampled(settings.bridges) };
  const moves = yield* buildMoveGraph(land, thinned, cellSize, effort);
  const { lattice } = moves;
  return new Forest(
    new Graph(moves, effort, surchargeOn?.(lattice)),
    new ExistingRoads(existing, land.field, lattice),
    new Crossings(lattice, movesOf(settings)),
    [],
  );
}
