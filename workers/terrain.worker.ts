import { expose, transfer } from 'comlink';
import { readElevation } from '../lib/formats/elevation';
import { encodeTerrain } from '../lib/formats/stored-terrain';
import { paintRelief, type ReliefMap } from '../lib/landscape/relief-map';
import { generateSimplex, type SimplexSettings } from '../lib/terrain/generators/simplex';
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
  generate(settings: SimplexSettings): EncodedTerrain {
    return encode({ field: generateSimplex(settings), frame: NO_FRAME, notes: [] });
  },
  preview(settings: SimplexSettings, side: number): ReliefMap {
    return paintRelief(generateSimplex({ ...settings, samples: side }), side);
  },
};

export type TerrainWorker = typeof api;
expose(api);
