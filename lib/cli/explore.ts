import { availableParallelism } from 'node:os';
import { parseArgs } from 'node:util';
import { InputError, listInWords } from '../input-error';
import {
  isExisting,
  STUDY_SOLVES,
  type DesignRouteContent,
  type RouteContent,
} from '../scenario/records/route';
import { USUAL_SOLVES } from '../scenario/study';
import { EXIT, numberFlag, TEXT, type Command } from './command';
import { prepare, SOLVE_HELP, SOLVE_OPTIONS, SOLVE_USAGE } from './solve-options';
import { solveOnThreads, THREADS } from './threads';

export const explore: Command = {
  usage: `explore SCENARIO [--route NAME] [--solves N] [--threads N] ${SOLVE_USAGE}`,
  help: [
    'Solves a scenario, and then one route many times over, for the options that differ in kind.',
    '--route NAME  the route to explore (the first design that is not today’s road)',
    `--solves N    how many times, up to ${STUDY_SOLVES.max} (as the scenario has it, or ${USUAL_SOLVES})`,
    '--threads N   how many run at once (one for each core)',
    ...SOLVE_HELP,
  ],
  async run(args, packageFolder) {
    const options = { ...SOLVE_OPTIONS, route: TEXT, solves: TEXT, threads: TEXT };
    const { values, positionals } = parseArgs({ args, allowPositionals: true, options });
    const solves = numberFlag('--solves', values.solves, STUDY_SOLVES);
    const threads = numberFlag('--threads', values.threads, THREADS) ?? availableParallelism();
    const { loaded, deliver } = await prepare(positionals, values, this.usage);
    const { routes } = loaded.scenario;
    const chosen = routeToExplore(routes, values.route);
    const route = { ...chosen, study: solves ?? chosen.study ?? USUAL_SOLVES };
    loaded.scenario = { ...loaded.scenario, routes: routes.with(routes.indexOf(chosen), route) };
    const { study } = await deliver(await solveOnThreads(loaded, packageFolder, { route, threads }));
    if (loaded.scenario.traffic === undefined)
      console.error('For an appraisal of the options, add --traffic N.');
    return study?.options.length ? EXIT.ok : EXIT.noRoute;
  },
};

function routeToExplore(routes: readonly RouteContent[], name: string | undefined): DesignRouteContent {
  const designs = routes.filter(
    (route): route is DesignRouteContent => !!route.design && route.waypoints.length >= 2,
  );
  const route = designs.find((each) => (name === undefined ? !isExisting(each) : each.name === name));
  if (route) return route;
  if (name === undefined || designs.length === 0)
    throw new InputError('There is nothing to explore: that takes a designed route with a start and a goal.');
  const names = listInWords(
    designs.map((each) => `"${each.name}"`),
    'or',
  );
  throw new InputError(`No designed route is named "${name}". Give ${names}.`);
}
