import { transfer } from 'comlink';
import { fetchTerrain, joinScenario, keyInLink, linkPath } from '@/lib/collab/api';
import { Connection } from '@/lib/collab/connection';
import { readScenario } from '@/lib/scenario/document/read-scenario';
import type { LandscapeWorker } from '@/workers/landscape.worker';
import { WorkerHandle } from '../_workers/worker-handle';
import { Editor } from './editor';

/** Follows the page's link into a scenario. Aborting `lifetime` closes all that this has opened. */
export async function openEditor(
  id: string,
  lifetime: AbortSignal,
  onStage: (stage: string) => void,
): Promise<Editor> {
  const owned = <Part extends { close(): void }>(part: Part): Part => {
    if (lifetime.aborted) part.close();
    lifetime.throwIfAborted();
    lifetime.addEventListener('abort', () => part.close());
    return part;
  };
  const painter = owned(
    new WorkerHandle<LandscapeWorker>(
      new Worker(new URL('../../workers/landscape.worker.ts', import.meta.url), { type: 'module' }),
    ),
  );

  const admission = await joinScenario(id, keyInLink(location.hash));
  const connection = owned(new Connection(location.origin, id));
  // With the key in the address, a bookmark still opens after the browser's cookies are cleared.
  history.replaceState(history.state, '', linkPath(admission));
  onStage('Connecting…');
  await connection.whenSynced();
  const scenario = readScenario(connection.doc);
  if (!scenario) throw new Error('The server has no content for this scenario.');

  onStage('Loading the terrain…');
  const bytes = await fetchTerrain(id, scenario.terrainId);
  const landscape = await painter.call((worker) => worker.load(transfer(bytes, [bytes.buffer])));
  const relief = await painter.call((worker) => worker.paint(scenario.waterLevel));
  return owned(new Editor({ admission, connection, scenario, landscape, relief, painter }));
}
