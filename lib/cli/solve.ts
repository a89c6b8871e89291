import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import type { JOBS } from '../background/job-list';
import { lanesFor } from '../background/lanes';
import { InputError } from '../input-error';
import { inSharedMemory } from '../jobs/input-cache';
import { nodeThread } from '../jobs/node-thread';
import { JobPool } from '../jobs/pool';
import { keysOf } from '../scenario/number-spec';
import { solveScenario, type ScenarioProgress, type SolvedScenario } from '../solve/solve-scenario';
import { VERTICAL_UNITS } from '../terrain/terrain';
import { EXIT, SWITCH, TEXT, type Command } from './command';
import { loadScenarioFile, type LoadedScenario } from './load-scenario';
import { OUT_EXTENSIONS, outFileWriter } from './out-file';
import { atPricesOf } from './prices';
import { reportAsJson, reportOf } from './report';
import { reportAsText } from './report-text';
import { findStandard, underStandard } from './standards';

export const solve: Command = {
  usage: 'solve SCENARIO [--json] [--standard S] [--prices FILE] [--out FILE [--crs C] [--unit U]]',
  help: [
    'Solves every route and network of a scenario file or a .trasa file, with no server.',
    '--json        print the result as JSON, in place of a table',
    '--standard S  hold every design to this standard: a name from trasa standards, or its file',
    '--prices FILE price every design from this price book: an .xlsx or CSV file, as the editor exports it',
    `--out FILE    also write the result to a file (${OUT_EXTENSIONS.join(', ')})`,
    "--crs C       that file's system: terrain (the editor's metres), source (the terrain's file), or a code such as EPSG:27700",
    '--unit U      its unit: m, ft or us-ft',
  ],
  async run(args, packageFolder) {
    const { values, positionals } = parseArgs({
      args,
      allowPositionals: true,
      options: { json: SWITCH, standard: TEXT, prices: TEXT, out: TEXT, crs: TEXT, unit: TEXT },
    });
    if (positionals.length !== 1) throw new InputError(`Give one scenario file: trasa ${this.usage}`);
    const unit = keysOf(VERTICAL_UNITS).find((name) => name === values.unit);
    if (values.unit !== unit) throw new InputError(`--unit takes m, ft or us-ft, and not "${values.unit}".`);
    if (values.out === undefined && (values.crs ?? unit))
      throw new InputError('--crs and --unit need --out.');
    const loaded = await loadScenarioFile(positionals[0]);
    if (values.standard !== undefined)
      loaded.scenario = underStandard(
        loaded.scenario,
        await findStandard(values.standard, loaded.scenario.standards),
      );
    if (values.prices !== undefined) loaded.scenario = await atPricesOf(loaded.scenario, values.prices);
    const save =
      values.out === undefined
        ? undefined
        : await outFileWriter(values.out, loaded, { crs: values.crs, unit });
    for (const note of loaded.terrain.notes) console.error(`Terrain: ${note}`);
    const solved = await solveOnThreads(loaded, packageFolder);
    const report = reportOf(loaded.scenario, solved);
    process.stdout.write(values.json ? reportAsJson(report) : reportAsText(report));
    await save?.(solved, report);
    const isWhole = [...report.routes, ...(report.networks ?? [])].every(({ status }) => status === 'ok');
    return isWhole ? EXIT.ok : EXIT.noRoute;
  },
};

/** It runs the built command line's threads. */
export function threadPool(packageFolder: string): JobPool<typeof JOBS> {
  const script = join(packageFolder, 'dist', 'job-thread.js');
  return new JobPool(lanesFor(availableParallelism()), nodeThread(script));
}

export async function solveOnThreads(
  { scenario, terrain: { field } }: LoadedScenario,
  packageFolder: string,
): Promise<SolvedScenario> {
  // In place, so that the first copy is let go.
  field.heights = inSharedMemory(field.heights);
  const pool = threadPool(packageFolder);
  const onProgress = ({ name, fraction }: ScenarioProgress): void => {
    if (process.stderr.isTTY && fraction === undefined) console.error(`Solving ${name}…`);
  };
  return solveScenario(pool.jobs, scenario, field, { onProgress }).finally(() => pool.close());
}
