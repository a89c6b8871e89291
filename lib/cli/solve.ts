import { parseArgs } from 'node:util';
import { InputError } from '../input-error';
import type { Land } from '../routing/land';
import { landOf } from '../scenario/land';
import type { RouteContent } from '../scenario/records/route';
import { EXIT, type Command } from './command';
import { DesignThreads } from './design-threads';
import { loadScenarioFile } from './load-scenario';
import { OUT_EXTENSIONS, outFileWriter, reportsAsJson } from './out-file';
import { reportText } from './report-text';
import { solveRoute, type SolvedRoute } from './route-report';

export const solve: Command = {
  usage: 'solve SCENARIO [--json] [--out FILE]',
  help: [
    'Solves every route of a scenario file or a .trasa file, with no server.',
    '--json      print the result as JSON, in place of a table',
    `--out FILE  also write the result to a file (${OUT_EXTENSIONS.join(', ')})`,
  ],
  async run(args, packageFolder) {
    const { values, positionals } = parseArgs({
      args,
      allowPositionals: true,
      options: { json: { type: 'boolean' }, out: { type: 'string' } },
    });
    if (positionals.length !== 1) throw new InputError(`Give one scenario file: trasa ${this.usage}`);
    const loaded = await loadScenarioFile(positionals[0]);
    const { scenario, terrain } = loaded;
    const save = values.out === undefined ? undefined : outFileWriter(values.out, loaded);
    for (const note of terrain.notes) console.error(`Terrain: ${note}`);
    const solved = await solveAll(landOf(scenario, terrain.field), scenario.routes, packageFolder);
    const routes = solved.map(({ report }) => report);
    process.stdout.write(values.json ? reportsAsJson(routes) : reportText(routes));
    await save?.(solved);
    return routes.every(({ status }) => status === 'ok') ? EXIT.ok : EXIT.noRoute;
  },
};

async function solveAll(land: Land, routes: RouteContent[], packageFolder: string): Promise<SolvedRoute[]> {
  const threads = new DesignThreads(land, packageFolder);
  try {
    const solved: SolvedRoute[] = [];
    for (const route of routes) {
      if (process.stderr.isTTY) console.error(`Solving ${route.name}…`);
      solved.push(await solveRoute(land, route, threads.perform));
    }
    return solved;
  } finally {
    await threads.close();
  }
}
