import { dirname, resolve } from 'node:path';
import { readElevation } from '../formats/elevation';
import { contentOf, readScenarioFile, type ScenarioFile } from '../formats/scenario-file';
import { InputError, isInputError } from '../input-error';
import type { ScenarioContent } from '../scenario/scenario';
import { generateTerrain } from '../terrain/generators/generate';
import { NO_FRAME, type ImportedTerrain } from '../terrain/terrain';
import { openFile } from './open-file';

const MAX_SCENARIO_BYTES = 64 * 2 ** 20;

export interface LoadedScenario {
  scenario: ScenarioContent;
  terrain: ImportedTerrain;
}

/** Reads a scenario file and the terrain that it names. */
export async function loadScenarioFile(path: string): Promise<LoadedScenario> {
  const source = await openFile(path);
  try {
    if (source.size > MAX_SCENARIO_BYTES) throw new InputError('It is larger than the limit of 64 MB.');
    const file = readScenarioFile(await source.bytes());
    const terrain = await loadTerrain(file.terrain, dirname(path));
    return { scenario: contentOf(file, terrain.frame), terrain };
  } catch (error) {
    throw isInputError(error) ? new InputError(`${path}: ${error.message}`, { cause: error }) : error;
  }
}

async function loadTerrain(source: ScenarioFile['terrain'], folder: string): Promise<ImportedTerrain> {
  if (source.generator) return { field: generateTerrain(source), frame: NO_FRAME, notes: [] };
  // A scenario written on Windows must open elsewhere too.
  return readElevation(await openFile(resolve(folder, source.file.replaceAll('\\', '/'))), source);
}
