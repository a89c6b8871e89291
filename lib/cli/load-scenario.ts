import { dirname, resolve } from 'node:path';
import { BUNDLED_TERRAIN, checkBundleSize, readBundle, type Bundle } from '../formats/bundle';
import { isBundleName } from '../formats/file-types';
import { readElevation } from '../formats/elevation';
import { contentOf, readScenarioFile, type ScenarioFile } from '../formats/scenario-file';
import { decodeTerrain } from '../formats/stored/terrain';
import { isZip } from '../formats/zip';
import { blaming, InputError } from '../input-error';
import type { ScenarioContent } from '../scenario/scenario';
import { isGeographic, isSameSystem } from '../terrain/crs';
import { generateTerrain } from '../terrain/generators/generate';
import { covers } from '../terrain/height-field';
import { NO_FRAME, type ImportedTerrain } from '../terrain/terrain';
import { openFile, openFileOrFolder } from './open-file';

const MAX_SCENARIO_BYTES = 64 * 2 ** 20;

export interface LoadedScenario {
  scenario: ScenarioContent;
  terrain: ImportedTerrain;
  /** Where it came from a .trasa file. */
  bundle?: Bundle;
}

/** Reads a .trasa file, or a scenario file and the terrain that it names. */
export async function loadScenarioFile(path: string): Promise<LoadedScenario> {
  const source = await openFile(path);
  return blaming(`${path}:`, async () => {
    const isBundle = isBundleName(path) || /\.zip$/i.test(path);
    if (isBundle) checkBundleSize(source.size);
    else if (source.size > MAX_SCENARIO_BYTES) throw new InputError('It is larger than the limit of 64 MB.');
    const bytes = await source.bytes();
    if (isBundle || isZip(bytes)) {
      const bundle = readBundle(bytes);
      return { scenario: bundle.content, terrain: await storedTerrain(bundle.terrain), bundle };
    }
    const file = readScenarioFile(bytes);
    const terrain = await loadTerrain(file, dirname(path));
    return { scenario: contentOf(file, terrain.frame), terrain };
  });
}

async function loadTerrain(file: ScenarioFile, folder: string): Promise<ImportedTerrain> {
  const source = file.terrain;
  if (source.generator) return { field: generateTerrain(source), frame: NO_FRAME, notes: [] };
  // A scenario written on Windows must open elsewhere too.
  const path = resolve(folder, source.file.replaceAll('\\', '/'));
  // As in a .trasa file that was unzipped.
  if (source.file === BUNDLED_TERRAIN) return storedTerrain(await (await openFile(path)).bytes());
  const files = await openFileOrFolder(path);
  const terrain = await readElevation(files, source);
  return isInSourceGrid(file, terrain) ? readElevation(files, { ...source, keepsGrid: true }) : terrain;
}

/** A scenario whose x and y are in a grid that its terrain would leave keeps that grid, and so its meaning. */
function isInSourceGrid({ routes, sites = [] }: ScenarioFile, { field, frame }: ImportedTerrain): boolean {
  const { crs, sourceCrs } = frame;
  if (!crs || !sourceCrs || isSameSystem(crs, sourceCrs) || isGeographic(sourceCrs)) return false;
  const places = [...routes.flatMap(({ waypoints }) => waypoints), ...sites].filter(
    ({ x }) => x !== undefined,
  );
  return places.length > 0 && !places.some(({ x = 0, y = 0 }) => covers(field, x, y));
}

async function storedTerrain(bytes: Uint8Array): Promise<ImportedTerrain> {
  return { ...(await decodeTerrain(bytes)), notes: [] };
}
