import { lanesFor } from '@/lib/background/lanes';
import { NOT_LOADED } from '@/lib/jobs/job';
import { JobPool } from '@/lib/jobs/pool';
import type { StartWorker } from '@/lib/jobs/pool-worker';
import type { PAGE_JOBS } from '@/workers/job-list';

const startWebWorker: StartWorker = (onFailure) => {
  // The bundler finds a worker only by `new Worker(new URL(…))` with its path written out.
  const worker = new Worker(new URL('../../workers/job.worker.ts', import.meta.url), { type: 'module' });
  // A script that did not load gives a bare event, and one that threw gives its message.
  worker.onerror = ({ message }) =>
    onFailure(
      message
        ? `A part of Trasa stopped (${message}). Nothing is lost. Try again, or reload the page.`
        : NOT_LOADED,
    );
  return { endpoint: worker, terminate: () => worker.terminate() };
};

// The server renders pages too, and has no navigator.
const cores = typeof navigator === 'undefined' ? 0 : navigator.hardwareConcurrency;

/** A core is left to the page, but a long search must not hold up every other. */
const lanes = lanesFor(Math.max(2, cores - 1));

export const searchers = lanes.search.size;

/** The page's one pool. */
export const pool = new JobPool<typeof PAGE_JOBS>(lanes, startWebWorker);

export const { jobs } = pool;

/** Call it when a dialog is done with its files: their workers hold what was read, and perhaps GDAL. */
export function releaseFileWorkers(): void {
  pool.release('files');
}
