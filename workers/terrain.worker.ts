import { expose, transfer } from 'comlink';
import { readElevation } from '../lib/formats/elevation';
import { encodeTerrain } from '../lib/formats/stored-terrain';
import { paintRelief, type ReliefMap } from '../lib/landscape/relief-map';
import type { Recipe } from '../lib/scenario/records/generator';
import { generateTerrain } from '../lib/terrain/generators/generate';
import { NO_FRAME, type ImportedTerrain } from '../lib/terrain/terrain';

export interface EncodedTerrain {
  bytes: Uint8Array<ArrayBuffer>;
  notes: string[];
}

function encode(terrain: ImportedTerrain): EncodedTerrain {
  const bytes = encodeTerrain(terrain);
  return transfer({ bytes, notes: terrain.notes }, [bytes.buffer]);
}

const api = {
  async read(file: File): Promise<EncodedTerrain> {
    const bytes = async (): Promise<Uint8Array<ArrayBuffer>> => new Uint8Array(await file.arrayBuffer());
    return encode(await readElevation({ name: file.name, size: file.size, bytes }));
  },
  generate(settings: Recipe): EncodedTerrain {
    return encode({ field: generateTerrain(settings), frame: NO_FRAME, notes: [] });
  },
  preview(settings: Recipe, side: number): ReliefMap {
    return paintRelief(generateTerrain({ ...settings, samples: side }), side, settings.waterLevel);
  },
};

export type TerrainWorker = typeof api;
expose(api);
