import { landOf } from '../scenario/land';
import { USUAL_SERVED_WITHIN } from '../scenario/records/people';
import { DesignThreads } from './design-threads';
import type { LoadedScenario } from './load-scenario';
import { solveScenarioNetwork, type SolvedNetwork } from './network-report';
import { solveRoute, type SolvedRoute } from './route-report';

/** Both in the scenario's order. */
export interface Solved {
  routes: SolvedRoute[];
  networks: SolvedNetwork[];
}

export async function solveScenario(
  { scenario, terrain }: LoadedScenario,
  packageFolder: string,
): Promise<Solved> {
  const land = landOf(scenario, terrain.field);
  const threads = new DesignThreads(land, packageFolder);
  const announce = ({ name }: { name: string }): void => {
    if (process.stderr.isTTY) console.error(`Solving ${name}…`);
  };
  try {
    const solved: Solved = { routes: [], networks: [] };
    const networks = scenario.networks ?? [];
    // A new scenario comes with a blank route, which someone who plans a network never fills in.
    const routes = scenario.routes.filter(({ waypoints }) => networks.length === 0 || waypoints.length > 0);
    for (const route of routes) {
      announce(route);
      solved.routes.push(
        await solveRoute(land, route, scenario.servedWithin ?? USUAL_SERVED_WITHIN, threads.execute),
      );
    }
    for (const network of networks) {
      announce(network);
      solved.networks.push(await solveScenarioNetwork(land, scenario, network, threads.execute));
    }
    return solved;
  } finally {
    await threads.close();
  }
}
