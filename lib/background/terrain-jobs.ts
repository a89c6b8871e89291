import { transfer } from 'comlink';
import { ScenarioApi } from '../collab/scenario-api';
import { decodeTerrain, encodeTerrain } from '../formats/stored/terrain';
import { inSharedMemory } from '../jobs/input-cache';
import type { Land } from '../land';
import { paintRelief, type ReliefMap } from '../landscape/relief-map';
import type { Recipe } from '../scenario/records/generator';
import { generateTerrain } from '../terrain/generators/generate';
import { heightRange, type HeightRange } from '../terrain/height-field';
import { NO_FRAME, type Terrain } from '../terrain/terrain';

const RELIEF_SIDE = 1024;

export interface Landscape extends Terrain {
  range: HeightRange;
}

/** Gets a worker and this module loaded while the page waits for something else. */
export function warmUp(): void {}

/** The heights come in shared memory where there is any. This worker keeps no copy. */
export async function loadTerrain(ids: { scenarioId: string; terrainId: string }): Promise<Landscape> {
  const { field, frame } = await decodeTerrain(await new ScenarioApi(ids.scenarioId).terrain(ids.terrainId));
  const heights = inSharedMemory(field.heights);
  const landscape = { field: { ...field, heights }, frame, range: heightRange(field) };
  return transfer(landscape, heights === field.heights ? [heights.buffer] : []);
}

export function relief(input: { land: Pick<Land, 'field' | 'waterLevel'>; longestSide?: number }): ReliefMap {
  return paintRelief(input.land.field, input.longestSide ?? RELIEF_SIDE, input.land.waterLevel);
}

export function previewRecipe({ recipe, side }: { recipe: Recipe; side: number }): ReliefMap {
  return paintRelief(generateTerrain({ ...recipe, samples: side }), side, recipe.waterLevel);
}

/** As it is stored. */
export function generate({ recipe }: { recipe: Recipe }): Uint8Array<ArrayBuffer> {
  const bytes = encodeTerrain({ field: generateTerrain(recipe), frame: NO_FRAME });
  return transfer(bytes, [bytes.buffer]);
}
