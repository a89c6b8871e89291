import type { BundleWorker } from '@/workers/bundle.worker';
import { WorkerHandle } from './worker-handle';

export function startBundleWorker(): WorkerHandle<BundleWorker> {
  return new WorkerHandle(
    new Worker(new URL('../../workers/bundle.worker.ts', import.meta.url), { type: 'module' }),
  );
}
