import { basename } from 'node:path';
import { finish } from '../lib/jobs/job';
import { latticeGrid } from '../lib/solvers/trace/lattice';
import {
  DEFAULT_SPANS,
  previewTrace,
  solveTrace,
  type TraceProblem,
  type TraceResult,
  type TraceSettings,
} from '../lib/solvers';
import { cellSizeFor } from '../lib/solvers/trace/sizing';
import { centreOf } from '../lib/terrain/height-field';
import { runAlone } from './alone';
import { plainDijkstra } from './baselines/dijkstra';
import { timeGrassWalk } from './baselines/grass';
import { timeNgraph } from './baselines/ngraph';
import { heading, inSeconds, percentile, quickest, row, timed, verdict, type Timed } from './measure';
import type { AloneFigures } from './trace-alone';
import { fineLatticeProblem, longTunnelProblem, scenarioProblem, withManyZones } from './trace-problems';

const RUNS = 3;
const DRAG_FRAMES = 40;

/** The first problem gets every measurement and sets the yardstick. The others are timed against it. */
export async function benchTrace(scenarioPaths: readonly string[]): Promise<void> {
  const problems =
    scenarioPaths.length > 0
      ? await Promise.all(scenarioPaths.map(scenarioProblem))
      : [fineLatticeProblem(), longTunnelProblem()];
  const names =
    scenarioPaths.length > 0 ? scenarioPaths.map((path) => basename(path)) : ['hills', 'long tunnels'];
  const first = changed(problems[0], { cellSize: cellSizeFor(problems[0]) });

  // Linux counts a parent's memory in its child's peak, so this comes while the parent is small.
  measureMemory(first);
  const yardstick = compareWithDijkstra(names[0], first);
  problems.slice(1).forEach((problem, index) => {
    heading(`Trace: ${names[index + 1]}, ${describe(problem)}`);
    const { seconds, result } = solve(problem);
    row('Trasa', inSeconds(seconds), outcome(result));
    rowOfShare(seconds / yardstick, 0.3);
  });
  measureVariants(first);
  measurePreviews(first);
  compareWithOthers(first);
}

/** Returns the yardstick's seconds. */
function compareWithDijkstra(name: string, problem: TraceProblem): number {
  heading(`Trace: ${name}, ${describe(problem)}`);
  const ours = solve(problem);
  const plain = quickest(2, () => plainDijkstra(problem, cellSizeFor(problem)));
  row('Trasa', inSeconds(ours.seconds), outcome(ours.result));
  row(
    'Yardstick: Dijkstra over all states',
    inSeconds(plain.seconds),
    `cost ${plain.result.toFixed(2)}, roads only`,
  );
  rowOfShare(ours.seconds / plain.seconds, 0.08);
  return plain.seconds;
}

function rowOfShare(share: number, target: number): void {
  row('Share of the yardstick', share.toFixed(3), verdict(share <= target, `at most ${target}`));
}

function compareWithOthers(problem: TraceProblem): void {
  heading('Trace: other solvers on the same nodes, with no headings');
  const cellSize = cellSizeFor(problem);
  const ours = solve(problem).seconds;
  const against = (seconds: number): string => `${(seconds / ours).toFixed(1)} × Trasa's time`;
  const walk = timeGrassWalk(problem, cellSize);
  if (walk === null) row('GRASS r.walk', 'skipped', 'grass is not on PATH');
  else row('GRASS r.walk', inSeconds(walk), against(walk));
  const { build, search } = timeNgraph(problem, cellSize);
  row(
    'ngraph.path A*',
    inSeconds(search),
    `${against(search)}, after ${inSeconds(build)} to build its graph`,
  );
}

function measureVariants(problem: TraceProblem): void {
  heading('Trace: the same route with other rules');
  const automatic = changed(problem, { cellSize: undefined });
  const variants: [string, TraceProblem][] = [
    ['300 more zones', withManyZones(problem)],
    ['Grade limit of 1 %', changed(problem, { maxGrade: 1 })],
    ['Automatic cell size', automatic],
    ['Automatic, default tunnels', changed(automatic, { tunnels: DEFAULT_SPANS.tunnels })],
    ['Automatic, default tunnels and bridges', changed(automatic, DEFAULT_SPANS)],
  ];
  for (const [label, variant] of variants) {
    const { seconds, result } = solve(variant);
    row(label, inSeconds(seconds), `${result.cellSize} m cells, ${outcome(result)}`);
  }
}

function measurePreviews(problem: TraceProblem): void {
  heading(`Trace: previews over a drag of ${DRAG_FRAMES} frames (95th percentile)`);
  measureDrag('Roads', problem);
  measureDrag('Tunnels', changed(problem, { tunnels: DEFAULT_SPANS.tunnels }));
  measureDrag('Tunnels, bridges and 300 more zones', withManyZones(changed(problem, DEFAULT_SPANS)));
}

/** Drags the goal a third of the way to the middle of the terrain. */
function measureDrag(label: string, problem: TraceProblem): void {
  const fixed = problem.waypoints.slice(0, -1);
  const goal = problem.waypoints[fixed.length];
  const centre = centreOf(problem.land.field);
  const frames = Array.from({ length: DRAG_FRAMES }, (_, frame) => {
    const share = frame / DRAG_FRAMES / 3;
    const dragged = { x: goal.x + (centre.x - goal.x) * share, y: goal.y + (centre.y - goal.y) * share };
    return timed(() => previewTrace({ ...problem, waypoints: [...fixed, dragged] }));
  });
  const times = frames.map(({ seconds }) => 1000 * seconds);
  const slow = percentile(times, 0.95);
  const found = frames.filter(({ result }) => result !== null).length;
  const note = `median ${percentile(times, 0.5).toFixed(0)}, first ${times[0].toFixed(0)}, ${found} routes`;
  row(label, `${slow.toFixed(0)} ms`, `${note} ${verdict(slow <= 50, '50 ms')}`);
}

function measureMemory(problem: TraceProblem): void {
  heading('Trace: one solve in a new process, and ten times the nodes');
  const usual = runAlone<AloneFigures>('trace-alone.ts', problem);
  const peak = usual.peakMegabytes;
  row('Time from cold', inSeconds(usual.seconds));
  row('Peak memory of the process', `${peak.toFixed(0)} MB`, verdict(peak <= 300, '300 MB'));
  try {
    const finer = runAlone<AloneFigures>(
      'trace-alone.ts',
      changed(problem, { cellSize: cellSizeFor(problem) / Math.sqrt(10) }),
    );
    const [time, memory] = [finer.seconds / usual.seconds, finer.peakMegabytes / peak];
    row('Ten times the nodes: time', `${time.toFixed(1)} ×`, verdict(time <= 12, '12 ×'));
    const added = `${(finer.addedMegabytes / usual.addedMegabytes).toFixed(1)} × for the solve alone`;
    row(
      'Ten times the nodes: peak memory',
      `${memory.toFixed(1)} ×`,
      `${added} ${verdict(memory <= 10, '10 ×')}`,
    );
  } catch {
    row('Ten times the nodes', 'failed', 'the reason is printed above');
  }
}

function solve(problem: TraceProblem): Timed<TraceResult> {
  return quickest(RUNS, () => finish(solveTrace(problem)));
}

function changed(problem: TraceProblem, change: Partial<TraceSettings>): TraceProblem {
  return { ...problem, settings: { ...problem.settings, ...change } };
}

function describe(problem: TraceProblem): string {
  const { columns, rows, spacing } = latticeGrid(problem.land.field, cellSizeFor(problem));
  return `${columns} × ${rows} nodes, ${spacing} m apart`;
}

function outcome(result: TraceResult): string {
  const answer = result.status === 'ok' ? `cost ${result.cost.toFixed(2)}` : 'no route';
  return `${answer}, ${result.expanded.toLocaleString('en-GB')} states`;
}
