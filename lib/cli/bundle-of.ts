import { contentHash, writeBundle } from '../formats/bundle';
import { toStoredResult } from '../formats/stored-result';
import { encodeTerrain } from '../formats/stored-terrain';
import { inputHash, landHash } from '../scenario/input-hash';
import { SOLVER_VERSIONS } from '../scenario/route-result';
import type { LoadedScenario } from './load-scenario';
import type { SolvedRoute } from './route-report';

/** The .trasa file of a solved scenario. Its results are under the hashes that the editor will look for. */
export function bundleOf(
  { scenario, terrain, bundle }: LoadedScenario,
  solved: readonly SolvedRoute[],
): Uint8Array {
  const terrainBytes = bundle?.terrain ?? encodeTerrain(terrain);
  const land = landHash({ ...scenario, terrainId: contentHash(terrainBytes) });
  const results = Object.fromEntries(
    solved.map(({ result }, index) => [
      inputHash(land, scenario.routes[index]),
      toStoredResult(result, SOLVER_VERSIONS[result.method]),
    ]),
  );
  return writeBundle({ content: scenario, terrain: terrainBytes, results, picture: bundle?.picture });
}
