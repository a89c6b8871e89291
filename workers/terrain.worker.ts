import { expose, transfer } from 'comlink';
import { readElevation, type ElevationOverrides } from '../lib/formats/elevation';
import { encodeTerrain } from '../lib/formats/stored-terrain';
import { InputError } from '../lib/input-error';
import { paintRelief, type ReliefMap } from '../lib/landscape/relief-map';
import type { Recipe } from '../lib/scenario/records/generator';
import { generateTerrain } from '../lib/terrain/generators/generate';
import { cropped, fillSmallHoles, type Margins } from '../lib/terrain/mend';
import { summaryOf, type TerrainSummary } from '../lib/terrain/summary';
import { NO_FRAME, type ImportedTerrain } from '../lib/terrain/terrain';

export interface EncodedTerrain {
  bytes: Uint8Array<ArrayBuffer>;
  notes: string[];
}

export interface ImportChoices {
  overrides: ElevationOverrides;
  margins: Margins;
  fillsHoles: boolean;
}

export interface TerrainPreview {
  summary: TerrainSummary;
  relief: ReliefMap;
}

const PREVIEW_SIDE = 512;

async function imported(files: File[], choices?: ImportChoices): Promise<ImportedTerrain> {
  const sources = files.map((file) => ({
    name: file.name,
    size: file.size,
    bytes: async () => new Uint8Array(await file.arrayBuffer()),
  }));
  const terrain = await readElevation(sources, choices?.overrides);
  if (!choices) return terrain;
  const field = cropped(terrain.field, choices.margins);
  if (field.heights.every(Number.isNaN)) throw new InputError('That crop leaves no ground with a height.');
  if (choices.fillsHoles) terrain.notes.push(`Small holes that were filled: ${fillSmallHoles(field)}.`);
  return { ...terrain, field };
}

function encode(terrain: ImportedTerrain): EncodedTerrain {
  const bytes = encodeTerrain(terrain);
  return transfer({ bytes, notes: terrain.notes }, [bytes.buffer]);
}

const api = {
  async read(files: File[], choices?: ImportChoices): Promise<EncodedTerrain> {
    return encode(await imported(files, choices));
  },
  async inspect(files: File[], choices: ImportChoices): Promise<TerrainPreview> {
    const terrain = await imported(files, choices);
    return { summary: summaryOf(terrain), relief: paintRelief(terrain.field, PREVIEW_SIDE) };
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
