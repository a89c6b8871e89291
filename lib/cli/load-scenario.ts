import { readFile, stat } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import { readElevation, type ElevationFile } from '../formats/elevation';
import { contentOf, readScenarioFile, type ScenarioFile } from '../formats/scenario-file';
import { InputError, isInputError } from '../input-error';
import type { ScenarioContent } from '../scenario/scenario';
import { errorCode } from '../server/error-code';
import { generateTerrain } from '../terrain/generators/generate';
import { NO_FRAME, type ImportedTerrain } from '../terrain/terrain';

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

async function openFile(path: string): Promise<ElevationFile> {
  const refuse = (error: unknown): never => {
    const code = errorCode(error);
    throw new InputError(
      code === 'ENOENT' ? `There is no file ${path}.` : `${path} cannot be read (${code}).`,
    );
  };
  const stats = await stat(path).catch(refuse);
  if (stats.isDirectory()) throw new InputError(`${path} is a folder, not a file.`);
  return { name: path, size: stats.size, bytes: () => readFile(path).catch(refuse) };
}
