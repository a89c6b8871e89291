import { extname } from 'node:path';
import { BUNDLE_EXTENSION } from '../formats/bundle-name';
import type { DrawnRoute } from '../formats/export/drawing';
import { EXPORT_FORMATS } from '../formats/export/formats';
import { drawnBranches, drawnSites } from '../formats/export/network-drawing';
import { targetFor, type ExportChoices } from '../formats/export/target';
import { InputError } from '../input-error';
import { layoutOf } from '../terrain/terrain';
import { bundleOf } from './bundle-of';
import type { LoadedScenario } from './load-scenario';
import { roadName, type SolvedRoute } from './route-report';
import { saveFile } from './save-file';
import type { Solved } from './solve-scenario';

export const OUT_EXTENSIONS = [
  '.json',
  BUNDLE_EXTENSION,
  ...EXPORT_FORMATS.map(({ extension }) => extension),
];

export function reportsAsJson(solved: Solved): string {
  const [routes, networks] = [solved.routes, solved.networks].map((all) => all.map(({ report }) => report));
  return `${JSON.stringify({ routes, networks: networks.length > 0 ? networks : undefined })}\n`;
}

/** What writes `--out`. It refuses a format that cannot be written now, and not after the search. */
export async function outFileWriter(
  path: string,
  loaded: LoadedScenario,
  choices: ExportChoices,
): Promise<(solved: Solved) => Promise<void>> {
  const { scenario, terrain } = loaded;
  const wanted = extname(path).toLowerCase();
  if (!OUT_EXTENSIONS.includes(wanted))
    throw new InputError(`--out cannot write ${path}: it writes ${OUT_EXTENSIONS.join(', ')}.`);
  const format = EXPORT_FORMATS.find(({ extension }) => extension === wanted);
  if (!format) {
    if (choices.crs ?? choices.unit)
      throw new InputError(`--crs and --unit do not apply to ${wanted}, which is in the terrain's metres.`);
    return (solved) =>
      saveFile(path, wanted === BUNDLE_EXTENSION ? bundleOf(loaded, solved) : reportsAsJson(solved));
  }
  const target = await targetFor(format, layoutOf(terrain), choices);
  for (const warning of target.warnings) console.error(`${path}: ${warning}`);
  if (target.isInDegrees && format.usual === 'source' && !choices.crs)
    console.error(`${path} will be in degrees, as the terrain's file is. For metres, add --crs terrain.`);

  return async (solved) => {
    const routes = solved.routes.flatMap(drawnRoutes);
    for (const { network, result } of solved.networks)
      routes.push(...drawnBranches(scenario, network, result));
    const sites = drawnSites(scenario, terrain.field);
    if (routes.length + sites.length === 0)
      return console.error(`${path} was not written, since no route has a road.`);
    await saveFile(path, format.write({ name: scenario.name, terrain, routes, sites }, target));
  };
}

function drawnRoutes({ route: { name, design }, result }: SolvedRoute): DrawnRoute[] {
  if (result.status !== 'ok') return [];
  if (result.method === 'trace') return [{ name, cost: result.cost, points: result.points }];
  return [result.road, ...result.alternatives].map((road, rank) => ({
    name: roadName(name, rank),
    cost: road.cost,
    points: road.stations,
    design: design && { road, standard: design.standard, currency: design.currency },
  }));
}
