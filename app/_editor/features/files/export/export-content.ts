import { roadOf } from '@/lib/editor/shown-line';
import { currentOutcome } from '@/lib/editor/state';
import { drawnDesign, type Drawing, type DrawnRoute } from '@/lib/formats/export/drawing';
import { drawnBranches, drawnSites } from '@/lib/formats/export/network-drawing';
import { openFindings } from '@/lib/road';
import { isExisting } from '@/lib/scenario/records/route';
import type { Solution } from '@/lib/scenario/route-result';
import type { NamedRoad } from '@/lib/scenario/route-roads';
import type { Route, Scenario } from '@/lib/scenario/scenario';
import type { Outcome, RouteRun, Runs } from '@/lib/solve/runner';
import type { Terrain } from '@/lib/terrain/terrain';

export interface ExportContent {
  drawing: Drawing;
  /** The results that a .trasa file would hold. */
  outcomes: Outcome<Solution>[];
  isEmpty: boolean;
  /** What is left out, and what breaks a rule. */
  warnings: string[];
}

/**
 * What an export would hold now: only searches that are over count. Where an alternative is on show,
 * it takes the place of its route's best road.
 */
export function exportContent(
  scenario: Scenario,
  { field, frame }: Terrain,
  runs: Pick<Runs, 'routes' | 'networks'>,
  shown?: NamedRoad & { route: Route },
): ExportContent {
  const routes = scenario.routes.flatMap(
    (route) => drawnRoute(route, runs.routes[route.id], route === shown?.route ? shown : undefined) ?? [],
  );
  const networks = (scenario.networks ?? []).map((network) => {
    const result = currentOutcome(runs.networks[network.id])?.result;
    return { name: network.name, branches: result && drawnBranches(scenario, network, result) };
  });
  const drawing = {
    name: scenario.name,
    terrain: { field, frame },
    routes: [...routes, ...networks.flatMap(({ branches = [] }) => branches)],
    sites: drawnSites(scenario, field),
    scenario,
  };
  const isEmpty = drawing.routes.length + drawing.sites.length === 0;
  const leftOut = scenario.routes.filter(({ waypoints }) => waypoints.length > 0).length - routes.length;
  const unfinished = networks.filter(({ branches }) => !branches).map(({ name }) => name);
  const broken = routes
    .filter(({ design }) => design && openFindings(design.road, design.departures).length > 0)
    .map(({ name }) => name)
    .filter((name) => !scenario.routes.some((route) => route.name === name && isExisting(route)));
  const warnings = [
    isEmpty && 'No route has a road yet. Place a start and a goal first.',
    shown !== undefined &&
      `${shown.label} of ${shown.route.name} is on show, and is written in place of its best road.`,
    !isEmpty && leftOut > 0 && `Routes with no finished road are left out: ${leftOut}.`,
    unfinished.length > 0 && `Unfinished networks are left out: ${unfinished.join(', ')}.`,
    broken.length > 0 && `Exported as drawn, with broken rules: ${broken.join(', ')}.`,
  ].filter((warning) => warning !== false);
  const outcomes = Object.values({ ...runs.routes, ...runs.networks }).flatMap(
    (run) => currentOutcome<Solution>(run) ?? [],
  );
  return { drawing, outcomes, isEmpty, warnings };
}

function drawnRoute(route: Route, run: RouteRun | undefined, shown?: NamedRoad): DrawnRoute | undefined {
  const [name, { design }, result] = [(shown ?? route).name, route, currentOutcome(run)?.result];
  if (result?.method === 'trace')
    return result.status === 'ok' ? { name, cost: result.cost, points: result.points } : undefined;
  const road = shown?.road ?? roadOf(result);
  if (!road) return undefined;
  const drawn = { name, cost: road.cost, points: road.stations };
  const { departures } = route;
  return {
    ...drawn,
    design: design && { ...drawnDesign(road, design), departures },
  };
}
