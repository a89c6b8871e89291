import { parseArgs } from 'node:util';
import { InputError } from '../input-error';
import { keysOf } from '../scenario/number-spec';
import { VERTICAL_UNITS } from '../terrain/terrain';
import { EXIT, type Command } from './command';
import { loadScenarioFile } from './load-scenario';
import { networkText } from './network-report';
import { OUT_EXTENSIONS, outFileWriter, reportsAsJson } from './out-file';
import { reportText } from './report-text';
import { solveScenario, type Solved } from './solve-scenario';

export const solve: Command = {
  usage: 'solve SCENARIO [--json] [--out FILE [--crs C] [--unit U]]',
  help: [
    'Solves every route and network of a scenario file or a .trasa file, with no server.',
    '--json      print the result as JSON, in place of a table',
    `--out FILE  also write the result to a file (${OUT_EXTENSIONS.join(', ')})`,
    "--crs C     that file's system: terrain (the editor's metres), source (the terrain's file), or a code such as EPSG:27700",
    '--unit U    its unit: m, ft or us-ft',
  ],
  async run(args, packageFolder) {
    const { values, positionals } = parseArgs({
      args,
      allowPositionals: true,
      options: {
        json: { type: 'boolean' },
        out: { type: 'string' },
        crs: { type: 'string' },
        unit: { type: 'string' },
      },
    });
    if (positionals.length !== 1) throw new InputError(`Give one scenario file: trasa ${this.usage}`);
    const unit = keysOf(VERTICAL_UNITS).find((name) => name === values.unit);
    if (values.unit !== unit) throw new InputError(`--unit takes m, ft or us-ft, and not "${values.unit}".`);
    if (values.out === undefined && (values.crs ?? unit))
      throw new InputError('--crs and --unit need --out.');
    const loaded = await loadScenarioFile(positionals[0]);
    const save =
      values.out === undefined
        ? undefined
        : await outFileWriter(values.out, loaded, { crs: values.crs, unit });
    for (const note of loaded.terrain.notes) console.error(`Terrain: ${note}`);
    const solved = await solveScenario(loaded, packageFolder);
    process.stdout.write(values.json ? reportsAsJson(solved) : reportsAsText(solved));
    await save?.(solved);
    const isWhole = [...solved.routes, ...solved.networks].every(({ report }) => report.status === 'ok');
    return isWhole ? EXIT.ok : EXIT.noRoute;
  },
};

function reportsAsText({ routes, networks }: Solved): string {
  const tables = networks.map(({ report }) => networkText(report));
  if (routes.length > 0 || networks.length === 0)
    tables.unshift(reportText(routes.map(({ report }) => report)));
  return tables.join('\n');
}
