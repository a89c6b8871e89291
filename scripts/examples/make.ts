// Solves the home page's examples, and writes their .trasa files: npm run examples
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { EXAMPLES, examplePath, type Example } from '../../app/_home/examples';
import { bundleOf } from '../../lib/cli/out-file';
import { reportOf } from '../../lib/cli/report';
import { solveOnThreads } from '../../lib/cli/threads';
import { ROOT } from '../support/run.js';
import type { ExampleSource } from './example-source';
import { forest } from './forest';
import { pass } from './pass';
import { windFarm } from './wind-farm';

const SOURCES: Record<Example['id'], ExampleSource> = { pass, forest, 'wind-farm': windFarm };

for (const example of EXAMPLES) {
  const loaded = SOURCES[example.id]();
  const solved = await solveOnThreads(loaded, ROOT);
  const { routes, networks = [] } = reportOf(loaded.scenario, solved);
  const failed = [...routes, ...networks].find(({ status }) => status !== 'ok');
  if (failed) throw new Error(`In "${example.name}", "${failed.name}" was not found.`);
  const bundle = bundleOf(loaded, solved);
  writeFileSync(join(ROOT, 'public', examplePath(example, 'trasa')), bundle);
  console.log(`${example.name}: ${Math.round(bundle.length / 1000)} kB`);
}
