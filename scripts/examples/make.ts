// Solves the home page's examples, and writes their .trasa files: npm run examples
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { EXAMPLES, examplePath, type Example } from '../../app/_home/examples';
import { bundleOf } from '../../lib/cli/bundle-of';
import { solveScenario } from '../../lib/cli/solve-scenario';
import { ROOT } from '../support/run.js';
import type { ExampleSource } from './example-source';
import { forest } from './forest';
import { pass } from './pass';
import { windFarm } from './wind-farm';

const SOURCES: Record<Example['id'], ExampleSource> = { pass, forest, 'wind-farm': windFarm };

for (const example of EXAMPLES) {
  const loaded = SOURCES[example.id]();
  const solved = await solveScenario(loaded, ROOT);
  const failed = [...solved.routes, ...solved.networks].find(({ report }) => report.status !== 'ok');
  if (failed) throw new Error(`In "${example.name}", "${failed.report.name}" was not found.`);
  const bundle = bundleOf(loaded, solved);
  writeFileSync(join(ROOT, 'public', examplePath(example, 'trasa')), bundle);
  console.log(`${example.name}: ${Math.round(bundle.length / 1000)} kB`);
}
