import { expose, transfer } from 'comlink';
import { fittedFrame } from '../lib/formats/crs/local-fit';
import { Elevation, type ElevationOverrides } from '../lib/formats/elevation';
import { encodeTerrain } from '../lib/formats/stored/terrain';
import { paintRelief, type ReliefMap } from '../lib/landscape/relief-map';
import type { Recipe } from '../lib/scenario/records/generator';
import type { OnProgress } from '../lib/terrain/from-raster';
import { generateTerrain } from '../lib/terrain/generators/generate';
import type { ImportPreview } from '../lib/terrain/import-preview';
import { NO_FRAME, type ImportedTerrain } from '../lib/terrain/terrain';
import { inParts } from './in-parts';

export interface EncodedTerrain {
  bytes: Uint8Array<ArrayBuffer>;
  notes: string[];
}

export interface TerrainPreview extends Omit<ImportPreview, 'overview'> {
  /** Of the whole terrain, uncropped. */
  relief: ReliefMap;
}

const PREVIEW_SIDE = 512;

/** The files of this worker's one import. */
let elevation = new Elevation([]);
let report: OnProgress = () => undefined;

/** Passes on only a new stage or a new percent, since each report is a message. */
function sparingly(onProgress: OnProgress): OnProgress {
  let last = '';
  return (stage, share) => {
    const now = `${stage} ${Math.floor(100 * share)}`;
    if (now !== last) onProgress(stage, share);
    last = now;
  };
}

function encode(terrain: ImportedTerrain): EncodedTerrain {
  const bytes = encodeTerrain(terrain);
  return transfer({ bytes, notes: terrain.notes }, [bytes.buffer]);
}

const api = {
  open(files: File[], onProgress: OnProgress): void {
    report = sparingly(onProgress);
    elevation = new Elevation(files.map(inParts), report);
  },
  async inspect(choices: ElevationOverrides): Promise<TerrainPreview> {
    const { overview, ...preview } = await elevation.preview(choices);
    return { ...preview, relief: paintRelief(overview, PREVIEW_SIDE) };
  },
  async read(choices: ElevationOverrides): Promise<EncodedTerrain> {
    const terrain = await elevation.read(choices);
    report('Packing the terrain', 0);
    return encode(terrain);
  },
  fit: fittedFrame,
  generate(settings: Recipe): EncodedTerrain {
    return encode({ field: generateTerrain(settings), frame: NO_FRAME, notes: [] });
  },
  preview(settings: Recipe, side: number): ReliefMap {
    return paintRelief(generateTerrain({ ...settings, samples: side }), side, settings.waterLevel);
  },
};

export type TerrainWorker = typeof api;
expose(api);
