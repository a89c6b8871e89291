import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { TraceProblem } from '../../lib/solvers';
import { plainLattice, type PlainLattice } from './plain-lattice';

const NO_DATA = -99999;

/**
 * Seconds for GRASS r.walk on the same nodes, with knight's moves, or null where GRASS is not on PATH.
 * It has 16 moves, no grade limit and no headings. Starting GRASS and importing the terrain are not timed.
 */
export function timeGrassWalk(problem: TraceProblem, cellSize: number): number | null {
  if (spawnSync('grass', ['--version']).error) return null;
  const lattice = plainLattice(problem, cellSize);
  const folder = mkdtempSync(join(tmpdir(), 'trasa-bench-'));
  try {
    writeFileSync(join(folder, 'ground.bin'), northUpHeights(lattice));
    writeFileSync(join(folder, 'walk.sh'), script(lattice));
    const run = spawnSync('grass', ['--tmp-location', 'XY', '--exec', 'bash', 'walk.sh'], {
      cwd: folder,
      encoding: 'utf8',
    });
    if (run.status !== 0) throw new Error(`GRASS failed: ${run.stderr}`);
    return Math.min(...[...run.stderr.matchAll(/seconds=([\d.]+)/g)].map((match) => Number(match[1])));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function northUpHeights({ columns, rows, heights }: PlainLattice): Float32Array {
  return Float32Array.from(heights, (_, at) => {
    const height = heights[(rows - 1 - Math.floor(at / columns)) * columns + (at % columns)];
    return Number.isNaN(height) ? NO_DATA : height;
  });
}

function script({ columns, rows, spacing, start, goal }: PlainLattice): string {
  const centre = (node: number): string =>
    `${((node % columns) + 0.5) * spacing},${(Math.floor(node / columns) + 0.5) * spacing}`;
  return `set -e
export LC_ALL=C TIMEFORMAT=seconds=%R
r.in.bin -f input=ground.bin output=ground bytes=4 anull=${NO_DATA} rows=${rows} cols=${columns} \\
  west=0 south=0 east=${columns * spacing} north=${rows * spacing}
g.region raster=ground
r.mapcalc 'friction = 0.0'
for run in 1 2 3; do
  time r.walk -k --overwrite --quiet elevation=ground friction=friction output=cost memory=2000 \\
    start_coordinates=${centre(start)} stop_coordinates=${centre(goal)}
done
`;
}
