import { extname } from 'node:path';
import { contentHash, writeBundle } from '../formats/bundle';
import { BUNDLE_EXTENSION } from '../formats/file-types';
import { drawnDesign, type DrawnRoute } from '../formats/export/drawing';
import { EXPORT_FORMATS } from '../formats/export/formats';
import { drawnBranches, drawnSites } from '../formats/export/network-drawing';
import { targetFor, type ExportChoices } from '../formats/export/target';
import { encodeTerrain } from '../formats/stored/terrain';
import { InputError } from '../input-error';
import { storedResults, type SolvedRoute, type SolvedScenario } from '../solve/solve-scenario';
import { layoutOf } from '../terrain/terrain';
import type { LoadedScenario } from './load-scenario';
import { exploredName, optionName } from '../scenario/records/route';
import { reportAsJson, type Report } from './report';
import { saveFile } from './save-file';
import { storedStudyResults } from './stored-study';

export const OUT_EXTENSIONS = [
  '.json',
  BUNDLE_EXTENSION,
  ...EXPORT_FORMATS.map(({ extension }) => extension),
];

/** What writes `--out`. It refuses a format that cannot be written now, and not after the search. */
export async function outFileWriter(
  path: string,
  loaded: LoadedScenario,
  choices: ExportChoices,
): Promise<(solved: SolvedScenario, report: Report) => Promise<void>> {
  const { scenario, terrain } = loaded;
  const wanted = extname(path).toLowerCase();
  if (!OUT_EXTENSIONS.includes(wanted))
    throw new InputError(`--out cannot write ${path}: it writes ${OUT_EXTENSIONS.join(', ')}.`);
  const format = EXPORT_FORMATS.find(({ extension }) => extension === wanted);
  if (!format) {
    if (choices.crs ?? choices.unit)
      throw new InputError(`--crs and --unit do not apply to ${wanted}, which is in the terrain's metres.`);
    return (solved, report) =>
      saveFile(path, wanted === BUNDLE_EXTENSION ? bundleOf(loaded, solved) : reportAsJson(report));
  }
  const target = await targetFor(format, layoutOf(terrain), choices);
  for (const warning of target.warnings) console.error(`${path}: ${warning}`);
  if (target.isInDegrees && format.usual === 'source' && !choices.crs)
    console.error(`${path} will be in degrees, as the terrain's file is. For metres, add --crs terrain.`);

  return async (solved, { appraisal }) => {
    const routes = [...solved.routes.flatMap(drawnRoutes), ...drawnOptions(solved)];
    for (const { network, result } of solved.networks)
      routes.push(...drawnBranches(scenario, network, result));
    const sites = drawnSites(scenario, terrain.field);
    if (routes.length + sites.length === 0)
      return console.error(`${path} was not written, since no route has a road.`);
    await saveFile(
      path,
      await format.write({ name: scenario.name, terrain, routes, sites, scenario, appraisal }, target),
    );
  };
}

export function bundleOf(loaded: LoadedScenario, solved: SolvedScenario): Uint8Array {
  const { scenario, terrain, bundle } = loaded;
  const terrainBytes = bundle?.terrain ?? encodeTerrain(terrain);
  const found = storedResults({ ...scenario, terrainId: contentHash(terrainBytes) }, solved);
  const results = { ...storedStudyResults(loaded), ...found };
  return writeBundle({ content: scenario, terrain: terrainBytes, results, picture: bundle?.picture });
}

function drawnRoutes({ route: { name, design }, result }: SolvedRoute): DrawnRoute[] {
  if (result.status !== 'ok') return [];
  if (result.method === 'trace') return [{ name, cost: result.cost, points: result.points }];
  return [result.road, ...result.alternatives].map((road, rank) => ({
    name: optionName({ name }, rank),
    cost: road.cost,
    points: road.stations,
    design: design && drawnDesign(road, design),
  }));
}

function drawnOptions({ study }: SolvedScenario): DrawnRoute[] {
  if (!study) return [];
  return study.options.map(({ name, road }) => ({
    name: exploredName(study.route, name),
    cost: road.cost,
    points: road.stations,
    design: drawnDesign(road, study.route.design),
  }));
}
