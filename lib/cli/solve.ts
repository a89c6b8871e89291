import { writeFile } from 'node:fs/promises';
import { extname } from 'node:path';
import { parseArgs } from 'node:util';
import { InputError, isInputError } from '../input-error';
import { finish } from '../routing/job';
import { routeFigures } from '../routing/route-figures';
import type { Remedy, TraceFound, TraceNotFound, TraceProblem } from '../routing/trace/problem';
import { findRemedies } from '../routing/trace/remedies';
import { solveTrace } from '../routing/trace/solve';
import { traceProblem } from '../scenario/trace-problem';
import { errorCode } from '../server/error-code';
import { EXIT, type Command } from './command';
import { loadScenarioFile } from './load-scenario';
import { formatTable } from './table';

type Unsolved = Omit<TraceNotFound, 'reached'> & { remedies: Remedy[] };
type RouteReport = { name: string; seconds: number } & (TraceFound | Unsolved);

const toJson = (routes: RouteReport[]): string => `${JSON.stringify({ routes })}\n`;

/** What `--out` writes, by the file's extension. */
const EXPORTS = new Map([['.json', toJson]]);

export const solve: Command = {
  usage: 'solve SCENARIO [--json] [--out FILE]',
  help: [
    'Solves every route of a scenario file, with no server.',
    '--json      print the result as JSON, in place of a table',
    `--out FILE  also write the result to a file (${[...EXPORTS.keys()].join(', ')})`,
  ],
  async run(args) {
    const { values, positionals } = parseArgs({
      args,
      allowPositionals: true,
      options: { json: { type: 'boolean' }, out: { type: 'string' } },
    });
    if (positionals.length !== 1) throw new InputError(`Give one scenario file: trasa ${this.usage}`);
    const save = values.out === undefined ? undefined : exporterFor(values.out);

    const { scenario, terrain } = await loadScenarioFile(positionals[0]);
    for (const note of terrain.notes) console.error(`Terrain: ${note}`);
    const routes = scenario.routes.map((route) =>
      solveRoute(route.name, traceProblem(scenario, route, terrain.field)),
    );
    process.stdout.write(values.json ? toJson(routes) : toText(routes));
    await save?.(routes);
    return routes.every(({ status }) => status === 'ok') ? EXIT.ok : EXIT.noRoute;
  },
};

function exporterFor(path: string): (routes: RouteReport[]) => Promise<void> {
  const format = EXPORTS.get(extname(path).toLowerCase());
  if (!format)
    throw new InputError(`--out cannot write ${path}: it writes ${[...EXPORTS.keys()].join(', ')}.`);
  return (routes) =>
    writeFile(path, format(routes)).catch((error: unknown) => {
      throw new InputError(`${path} cannot be written (${errorCode(error)}).`);
    });
}

function solveRoute(name: string, problem: TraceProblem): RouteReport {
  try {
    if (process.stderr.isTTY) console.error(`Solving ${name}…`);
    const started = performance.now();
    const result = finish(solveTrace(problem));
    const seconds = (performance.now() - started) / 1000;
    if (result.status === 'ok') return { name, seconds, ...result };
    const { status, reason, leg, cellSize, expanded } = result;
    return {
      name,
      seconds,
      status,
      reason,
      leg,
      cellSize,
      expanded,
      remedies: finish(findRemedies(problem)),
    };
  } catch (error) {
    throw isInputError(error) ? new InputError(`Route "${name}": ${error.message}`) : error;
  }
}

function toText(routes: RouteReport[]): string {
  const header = ['Route', 'Cost', 'Length, m', 'Steepest, %', 'Tunnels, m', 'Bridges, m', 'Seconds'];
  const rows = routes.map((route) => {
    if (route.status !== 'ok') return [route.name, 'no route'];
    const { steepestGrade, lengthOf } = routeFigures(route.points);
    return [
      route.name,
      route.cost.toFixed(2),
      route.length.toFixed(0),
      steepestGrade.toFixed(1),
      lengthOf.tunnel.toFixed(0),
      lengthOf.bridge.toFixed(0),
      route.seconds.toFixed(2),
    ];
  });
  return [formatTable([header, ...rows]), ...routes.flatMap(remarksOn), ''].join('\n');
}

function remarksOn(route: RouteReport): string[] {
  if (route.status === 'ok')
    return route.approximate ? [`${route.name}: approximate; a cheaper route may exist.`] : [];
  return [route.reason, ...route.remedies.map(({ summary }) => summary)].map(
    (line) => `${route.name}: ${line}`,
  );
}
