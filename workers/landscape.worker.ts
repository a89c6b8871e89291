import { expose } from 'comlink';
import { fetchTerrain } from '../lib/collab/api';
import { decodeTerrain } from '../lib/formats/stored/terrain';
import { paintRelief, type ReliefMap } from '../lib/landscape/relief-map';
import { heightRange, type HeightRange } from '../lib/terrain/height-field';
import type { Terrain } from '../lib/terrain/terrain';
import { withFieldCopy } from './field-copy';

const RELIEF_SIDE = 1024;

export interface Landscape extends Terrain {
  range: HeightRange;
}

let terrain: Terrain;

const api = {
  async load(scenarioId: string, terrainId: string): Promise<Landscape> {
    terrain = await decodeTerrain(await fetchTerrain(scenarioId, terrainId));
    return withFieldCopy({ ...terrain, range: heightRange(terrain.field) });
  },
  paint(waterLevel?: number, longestSide = RELIEF_SIDE): ReliefMap {
    return paintRelief(terrain.field, longestSide, waterLevel);
  },
};

export type LandscapeWorker = typeof api;
expose(api);
