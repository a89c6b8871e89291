import { onTestFinished } from 'vitest';
import { JOBS, type Jobs } from '../lib/background/job-list';
import { lanesFor } from '../lib/background/lanes';
import type { JobList } from '../lib/jobs/job';
import { JobPool } from '../lib/jobs/pool';
import type { StartWorker } from '../lib/jobs/pool-worker';
import { serveJobs } from '../lib/jobs/serve';

/** The adapter that runs jobs on this thread. Inputs and results are cloned as they are for a worker. */
export function inProcess(list: JobList): StartWorker {
  return () => {
    const { port1, port2 } = new MessageChannel();
    serveJobs(list, port2);
    return { endpoint: port1, terminate: () => port1.close() };
  };
}

/** The real jobs on this thread, until the test ends. They answer by messages, which fake timers do not hurry. */
export function inProcessJobs(): Jobs {
  const pool = new JobPool<typeof JOBS>(lanesFor(2), inProcess(JOBS));
  onTestFinished(() => pool.close());
  return pool.jobs;
}
