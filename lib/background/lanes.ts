// Apart from the list of jobs, since a page that imported the list would bundle every job a second time.
import type { LaneSettings } from '../jobs/pool';

/** On a page without shared memory, each searcher holds a copy of the heights. */
const MOST_COPIES = 8;
const BRIEF_MS = 30_000;
/** For a worker whose start someone would notice. Whoever knows that it is no longer needed releases it sooner. */
const LONG_MS = 600_000;

type LaneName = 'search' | 'preview' | 'files' | 'ground' | 'scenery' | 'road';

/** The lanes of a pool that may search on that many cores. The last three serve the viewport. */
export function lanesFor(cores: number): Record<LaneName, LaneSettings> {
  return {
    // Workers start only as there are jobs for them.
    search: {
      size: typeof SharedArrayBuffer === 'undefined' ? Math.min(cores, MOST_COPIES) : cores,
      idleMs: BRIEF_MS,
    },
    preview: { size: 1, idleMs: LONG_MS },
    // Two, so that a dialog does not wait while the other fetches GDAL.
    files: { size: 2, idleMs: LONG_MS, cancelEndsWorker: true },
    ground: { size: 1, idleMs: LONG_MS },
    scenery: { size: 1, idleMs: LONG_MS },
    road: { size: 1, idleMs: BRIEF_MS, cancelEndsWorker: true },
  };
}
