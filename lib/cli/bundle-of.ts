import { contentHash, writeBundle } from '../formats/bundle';
import { toStoredResult, type StoredResult } from '../formats/stored/result';
import { encodeTerrain } from '../formats/stored/terrain';
import { inputHash, landHash } from '../scenario/input-hash';
import { networkHash } from '../scenario/network-problem';
import { SOLVER_VERSIONS } from '../scenario/route-result';
import type { LoadedScenario } from './load-scenario';
import type { Solved } from './solve-scenario';

/** The .trasa file of a solved scenario. Its results are under the hashes that the editor will look for. */
export function bundleOf(
  { scenario, terrain, bundle }: LoadedScenario,
  { routes, networks }: Solved,
): Uint8Array {
  const terrainBytes = bundle?.terrain ?? encodeTerrain(terrain);
  const land = landHash({ ...scenario, terrainId: contentHash(terrainBytes) });
  const results: Record<string, StoredResult> = {};
  for (const { route, result } of routes)
    results[inputHash(land, route)] = toStoredResult(result, SOLVER_VERSIONS[result.method]);
  for (const { network, result } of networks)
    results[networkHash(land, scenario, network)] = toStoredResult(
      { ...result, method: 'network' },
      SOLVER_VERSIONS.network,
    );
  return writeBundle({ content: scenario, terrain: terrainBytes, results, picture: bundle?.picture });
}
