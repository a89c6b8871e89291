// Solves the home page's examples, and writes their .trasa files: npm run examples. Given ids, it makes just those.
import { writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { EXAMPLES, examplePath, type Example } from '../../app/_home/examples';
import { bundleOf } from '../../lib/cli/out-file';
import { reportOf } from '../../lib/cli/report';
import { reportAsText } from '../../lib/cli/report-text';
import { solveOnThreads } from '../../lib/cli/threads';
import { ROOT } from '../support/run.js';
import type { ExampleSource } from './example-source';
import { forest } from './forest';
import { pass } from './pass';
import { windFarm } from './wind-farm';

const SOURCES: Record<Example['id'], ExampleSource> = { pass, forest, 'wind-farm': windFarm };

for (const example of EXAMPLES) {
  if (process.argv.length > 2 && !process.argv.includes(example.id)) continue;
  const loaded = await SOURCES[example.id]();
  const route = loaded.scenario.routes.find(({ study }) => study);
  const solved = await solveOnThreads(
    loaded,
    ROOT,
    route?.design && { route, threads: availableParallelism() },
  );
  const report = reportOf(loaded.scenario, solved, solved.appraisal);
  const { routes, networks = [] } = report;
  const failed = [...routes, ...networks].find(({ status }) => status !== 'ok');
  if (failed) throw new Error(`In "${example.name}", "${failed.name}" was not found.`);
  const bundle = bundleOf(loaded, solved);
  writeFileSync(join(ROOT, 'public', examplePath(example, 'trasa')), bundle);
  console.log(`${example.name}: ${Math.round(bundle.length / 1000)} kB\n${reportAsText(report)}`);
}
