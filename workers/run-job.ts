import type { Job } from '../lib/jobs/job';

const REPORT_EVERY_MS = 120;

let cancelled = false;

export function cancelJob(): void {
  cancelled = true;
}

/** Runs this worker's one job, and reads its messages between slices so that `cancelJob` gets through. */
export async function runJob<Progress, Result>(
  job: Job<Progress, Result>,
  report?: (progress: Progress) => void,
): Promise<{ result: Result; seconds: number }> {
  cancelled = false;
  let working = 0;
  let reported = performance.now();
  while (!cancelled) {
    const started = performance.now();
    const step = job.next();
    const now = performance.now();
    working += now - started;
    if (step.done) return { result: step.value, seconds: working / 1000 };
    if (now - reported > REPORT_EVERY_MS) {
      report?.(step.value);
      reported = now;
    }
    await nextTask();
  }
  throw new Error('The search was cancelled.');
}

const channel = new MessageChannel();

/** A timer would be held back by 4 ms, and by far more in a hidden tab. */
function nextTask(): Promise<unknown> {
  return new Promise((resume) => {
    channel.port1.onmessage = resume;
    channel.port2.postMessage(null);
  });
}
