import { expose } from 'comlink';
import { fetchPicture, fetchTerrain } from '../lib/collab/api';
import type { Outcome } from '../lib/solve/runner';
import { checkBundleSize, readBundle, writeBundle, type Bundle } from '../lib/formats/bundle';
import { toStoredResult } from '../lib/formats/stored/result';
import { decodeTerrain } from '../lib/formats/stored/terrain';
import type { Solution } from '../lib/scenario/route-result';
import type { Scenario } from '../lib/scenario/scenario';

const api = {
  async write(scenarioId: string, scenario: Scenario, outcomes: Outcome<Solution>[]): Promise<Blob> {
    const [terrain, picture] = await Promise.all([
      fetchTerrain(scenarioId, scenario.terrainId),
      scenario.photo && fetchPicture(scenarioId, scenario.photo.pictureId),
    ]);
    const results = Object.fromEntries(
      outcomes.map(({ inputHash, result, solverVersion }) => [
        inputHash,
        toStoredResult(result, solverVersion),
      ]),
    );
    // With the type of a zip, a browser may add ".zip" to the name.
    const type = 'application/octet-stream';
    return new Blob([writeBundle({ content: scenario, terrain, results, picture })], { type });
  },
  async read(file: Blob): Promise<Bundle> {
    checkBundleSize(file.size);
    const bundle = readBundle(new Uint8Array(await file.arrayBuffer()));
    // The server reads only the header, and would keep a scenario that never opens.
    await decodeTerrain(bundle.terrain);
    return bundle;
  },
};

export type BundleWorker = typeof api;
expose(api);
