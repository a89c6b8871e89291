import { expose } from 'comlink';
import { decodeTerrain } from '../lib/formats/stored-terrain';
import { paintRelief, type ReliefMap } from '../lib/landscape/relief-map';
import { buildTerrainMesh, type TerrainMesh } from '../lib/landscape/terrain-mesh';
import { heightRange, type HeightRange } from '../lib/terrain/height-field';
import type { Terrain } from '../lib/terrain/terrain';

const RELIEF_SIDE = 2048;

export interface Landscape extends Terrain {
  range: HeightRange;
  mesh: TerrainMesh;
}

let terrain: Terrain;

const api = {
  load(bytes: Uint8Array): Landscape {
    terrain = decodeTerrain(bytes);
    return { ...terrain, range: heightRange(terrain.field), mesh: buildTerrainMesh(terrain.field) };
  },
  paint(waterLevel?: number): ReliefMap {
    return paintRelief(terrain.field, RELIEF_SIDE, waterLevel);
  },
};

export type LandscapeWorker = typeof api;
expose(api);
