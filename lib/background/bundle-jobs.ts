import { ScenarioApi } from '../collab/scenario-api';
import { checkBundleSize, readBundle, writeBundle, type Bundle } from '../formats/bundle';
import { toStoredResult } from '../formats/stored/result';
import { decodeTerrain } from '../formats/stored/terrain';
import type { Solution } from '../scenario/route-result';
import type { Scenario } from '../scenario/scenario';
import type { Outcome } from '../solve/runner';

export async function saveBundle(input: {
  scenarioId: string;
  scenario: Scenario;
  outcomes: Outcome<Solution>[];
}): Promise<Blob> {
  const { scenarioId, scenario, outcomes } = input;
  const api = new ScenarioApi(scenarioId);
  const [terrain, picture] = await Promise.all([
    api.terrain(scenario.terrainId),
    scenario.photo && api.picture(scenario.photo.pictureId),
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
}

export async function openBundle({ file }: { file: Blob }): Promise<Bundle> {
  checkBundleSize(file.size);
  const bundle = readBundle(new Uint8Array(await file.arrayBuffer()));
  // The server reads only the header, and would keep a scenario that never opens.
  await decodeTerrain(bundle.terrain);
  return bundle;
}
