import { writeFile } from 'node:fs/promises';
import { extname } from 'node:path';
import { BUNDLE_EXTENSION } from '../formats/bundle-name';
import { toLongitudes, type DrawnRoute } from '../formats/export/drawing';
import { EXPORT_FORMATS } from '../formats/export/formats';
import { drawnBranches, drawnSites } from '../formats/export/network-drawing';
import { InputError } from '../input-error';
import { errorCode } from '../server/error-code';
import { bundleOf } from './bundle-of';
import type { LoadedScenario } from './load-scenario';
import { roadName, type SolvedRoute } from './route-report';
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
export function outFileWriter(path: string, loaded: LoadedScenario): (solved: Solved) => Promise<void> {
  const { scenario, terrain } = loaded;
  const wanted = extname(path).toLowerCase();
  if (!OUT_EXTENSIONS.includes(wanted))
    throw new InputError(`--out cannot write ${path}: it writes ${OUT_EXTENSIONS.join(', ')}.`);
  if (wanted === BUNDLE_EXTENSION) return (solved) => save(path, bundleOf(loaded, solved));
  const format = EXPORT_FORMATS.find(({ extension }) => extension === wanted);
  if (format?.isGeographic) toLongitudes(terrain.frame);

  return async (solved) => {
    const routes = solved.routes.flatMap(drawnRoutes);
    for (const { network, result } of solved.networks)
      routes.push(...drawnBranches(scenario, network, result));
    const sites = drawnSites(scenario, terrain.field);
    if (format && routes.length + sites.length === 0)
      return console.error(`${path} was not written, since no route has a road.`);
    await save(path, format?.write({ name: scenario.name, terrain, routes, sites }) ?? reportsAsJson(solved));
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

async function save(path: string, content: string | Uint8Array): Promise<void> {
  await writeFile(path, content).catch((error: unknown) => {
    throw new InputError(`${path} cannot be written (${errorCode(error)}).`);
  });
}
