import type { TerrainWorker } from '@/workers/terrain.worker';
import { WorkerHandle } from './worker-handle';

export function startTerrainWorker(): WorkerHandle<TerrainWorker> {
  return new WorkerHandle(
    new Worker(new URL('../../workers/terrain.worker.ts', import.meta.url), { type: 'module' }),
  );
}
