import { onTestFinished } from 'vitest';
import { JOBS, type Jobs } from '../lib/background/job-list';
import { lanesFor } from '../lib/background/lanes';
import { inProcess, JobPool } from '../lib/jobs/pool';

/** The real jobs on this thread, until the test ends. They answer by messages, which fake timers do not hurry. */
export function inProcessJobs(): Jobs {
  const pool = new JobPool<typeof JOBS>(lanesFor(2), inProcess(JOBS));
  onTestFinished(() => pool.close());
  return pool.jobs;
}
