import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { TraceProblem } from '../../lib/solvers';
import { plainLattice, type PlainLattice } from './plain-lattice';

type Ground = Pick<PlainLattice, 'columns' | 'rows' | 'spacing'> & { heights: ArrayLike<number> };

const NO_DATA = -99999;

/**
 * Seconds for GRASS r.walk on the same nodes, with knight's moves, or null where GRASS is not on PATH.
 * It has 16 moves, no grade limit and no headings. Starting GRASS and importing the terrain are not timed.
 */
export function timeGrassWalk(problem: TraceProblem, cellSize: number): number | null {
  const lattice = plainLattice(problem, cellSize);
  const centre = (node: number): string =>
    `${((node % lattice.columns) + 0.5) * lattice.spacing},${(Math.floor(node / lattice.columns) + 0.5) * lattice.spacing}`;
  const script = `r.mapcalc 'friction = 0.0'
for run in 1 2 3; do
  time r.walk -k --overwrite --quiet elevation=ground friction=friction output=cost memory=2000 \\
    start_coordinates=${centre(lattice.start)} stop_coordinates=${centre(lattice.goal)}
done`;
  return runGrass(lattice, script)?.seconds ?? null;
}

/**
 * GRASS r.watershed with one direction of flow: its seconds, and for each sample how many drain through it.
 * Null where GRASS is not on PATH.
 */
export function grassWatershed(field: Ground): { seconds: number; counts: Float32Array } | null {
  const script = `time r.watershed -s -a --quiet elevation=ground accumulation=counts
r.out.bin -f --quiet input=counts output=out.bin bytes=4 null=0`;
  const run = runGrass(field, script);
  return run && { seconds: run.seconds, counts: flipped({ ...field, heights: run.written }) };
}

/** The quickest of what the script times, and what it writes to out.bin. The terrain is the raster `ground`. */
function runGrass(ground: Ground, script: string): { seconds: number; written: Float32Array } | null {
  if (spawnSync('grass', ['--version']).error) return null;
  const { columns, rows, spacing } = ground;
  const folder = mkdtempSync(join(tmpdir(), 'trasa-bench-'));
  const opening = `set -e
export LC_ALL=C TIMEFORMAT=seconds=%R
touch out.bin
r.in.bin -f input=ground.bin output=ground bytes=4 anull=${NO_DATA} rows=${rows} cols=${columns} \\
  west=0 south=0 east=${columns * spacing} north=${rows * spacing}
g.region raster=ground`;
  try {
    writeFileSync(join(folder, 'ground.bin'), flipped(ground));
    writeFileSync(join(folder, 'run.sh'), `${opening}\n${script}\n`);
    const run = spawnSync('grass', ['--tmp-location', 'XY', '--exec', 'bash', 'run.sh'], {
      cwd: folder,
      encoding: 'utf8',
    });
    if (run.status !== 0) throw new Error(`GRASS failed: ${run.stderr}`);
    return {
      seconds: Math.min(...[...run.stderr.matchAll(/seconds=([\d.]+)/g)].map((match) => Number(match[1]))),
      written: new Float32Array(new Uint8Array(readFileSync(join(folder, 'out.bin'))).buffer),
    };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** GRASS has its first row in the north. */
function flipped({ columns, rows, heights }: Ground): Float32Array {
  return Float32Array.from(heights, (_, at) => {
    const height = heights[(rows - 1 - Math.floor(at / columns)) * columns + (at % columns)];
    return Number.isNaN(height) ? NO_DATA : height;
  });
}
