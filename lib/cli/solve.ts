import { parseArgs } from 'node:util';
import { EXIT, type Command } from './command';
import { prepare, SOLVE_HELP, SOLVE_OPTIONS, SOLVE_USAGE } from './solve-options';
import { solveOnThreads } from './threads';

export const solve: Command = {
  usage: `solve SCENARIO ${SOLVE_USAGE}`,
  help: [
    'Solves every route and network of a scenario file or a .trasa file, with no server.',
    ...SOLVE_HELP,
  ],
  async run(args, packageFolder) {
    const { values, positionals } = parseArgs({ args, allowPositionals: true, options: SOLVE_OPTIONS });
    const { loaded, deliver } = await prepare(positionals, values, this.usage);
    const report = await deliver(await solveOnThreads(loaded, packageFolder));
    const isWhole = [...report.routes, ...(report.networks ?? [])].every(({ status }) => status === 'ok');
    return isWhole ? EXIT.ok : EXIT.noRoute;
  },
};
