import { JOBS } from '../lib/background/job-list';
import { jobsIn, type JobList } from '../lib/jobs/job';

/** The viewport's jobs are listed here, since some use three, which lib may not. */
export const PAGE_JOBS = {
  ...JOBS,
  ground: jobsIn(() => import('./ground-jobs'), ['grain', 'map', 'touched', 'chunks']),
  scenery: jobsIn(
    () => import('./scenery-jobs'),
    ['shadows', 'sea', 'inlandWater', 'treeKit', 'plant', 'raise', 'detail'],
  ),
  road: jobsIn(() => import('./ground-jobs'), ['buildMeshes']),
} satisfies JobList;
