import { transfer } from 'comlink';
import { fittedFrame } from '../formats/crs/local-fit';
import { Elevation } from '../formats/elevation';
import type { ElevationOverrides } from '../formats/elevation/format';
import { inParts } from '../formats/files/given-files';
import { encodeTerrain } from '../formats/stored/terrain';
import type { JobContext } from '../jobs/job';
import { paintRelief, type ReliefMap } from '../landscape/relief-map';
import { perObject } from '../per-object';
import type { OnProgress } from '../terrain/from-raster';
import type { ImportPreview } from '../terrain/import-preview';
import type { Frame, TerrainLayout } from '../terrain/terrain';

export interface ImportProgress {
  stage: string;
  share: number;
}

export interface TerrainPreview extends Omit<ImportPreview, 'overview'> {
  /** Of the whole terrain, uncropped. */
  relief: ReliefMap;
}

interface ElevationInput {
  /** What is decoded of the files stays in the worker, so that another choice reads only headers. */
  kept: { files: File[] };
  choices: ElevationOverrides;
}

const PREVIEW_SIDE = 512;

/** Of the job under way. An `Elevation` outlives the job that made it. */
let report: OnProgress = () => undefined;
const elevationOf = perObject(
  (files: File[]) => new Elevation(files.map(inParts), (stage, share) => report(stage, share)),
);

export async function inspectElevation(
  { kept, choices }: ElevationInput,
  context: JobContext<ImportProgress>,
): Promise<TerrainPreview> {
  report = sparingly(context);
  const { overview, ...preview } = await elevationOf(kept.files).preview(choices);
  return { ...preview, relief: paintRelief(overview, PREVIEW_SIDE) };
}

/** As it is stored. */
export async function readElevation(
  { kept, choices }: ElevationInput,
  context: JobContext<ImportProgress>,
): Promise<Uint8Array<ArrayBuffer>> {
  report = sparingly(context);
  const terrain = await elevationOf(kept.files).read(choices);
  report('Packing the terrain', 0);
  const bytes = encodeTerrain(terrain);
  return transfer(bytes, [bytes.buffer]);
}

export function fitFrame({ layout }: { layout: TerrainLayout }): Promise<Frame> {
  return fittedFrame(layout);
}

/** Passes on only a new stage or a new percent, since each report is a message. */
function sparingly(context: JobContext<ImportProgress>): OnProgress {
  let last = '';
  return (stage, share) => {
    const now = `${stage} ${Math.floor(100 * share)}`;
    if (now !== last) context.report({ stage, share });
    last = now;
  };
}
