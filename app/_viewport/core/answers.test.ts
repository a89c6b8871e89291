import { expect, test } from 'vitest';
import { NOT_LOADED, WorkerError } from '@/lib/jobs/job';
import { unlessStopped } from './answers';

test('the scene does without a job that was cancelled, or whose worker failed', async () => {
  for (const reason of [AbortSignal.abort().reason, new WorkerError(NOT_LOADED)])
    expect(await unlessStopped(Promise.reject(reason))).toBeUndefined();
});

test('a fault in the job itself is not hidden', async () => {
  await expect(unlessStopped(Promise.reject(new RangeError('A fault.')))).rejects.toThrow('A fault.');
});
