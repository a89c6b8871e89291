import { JOBS } from '../lib/background/job-list';
import type { JobList } from '../lib/jobs/job';

/** The viewport's jobs are listed here, since some use three, which lib may not. */
export const PAGE_JOBS = {
  ...JOBS,
  ground: {
    grain: () => import('./ground-jobs'),
    map: () => import('./ground-jobs'),
    touched: () => import('./ground-jobs'),
    chunks: () => import('./ground-jobs'),
  },
  scenery: {
    latitude: () => import('./scenery-jobs'),
    shadows: () => import('./scenery-jobs'),
    sea: () => import('./scenery-jobs'),
    inlandWater: () => import('./scenery-jobs'),
    treeKit: () => import('./scenery-jobs'),
    plant: () => import('./scenery-jobs'),
    raise: () => import('./scenery-jobs'),
    detail: () => import('./scenery-jobs'),
  },
  road: {
    buildMeshes: () => import('./ground-jobs'),
  },
} satisfies JobList;
