import { useRouter } from 'next/navigation';
import type { ReactNode } from 'react';
import { createScenario, linkPath } from '@/lib/collab/api';
import { useJob } from '../_editor/use-job';
import { Dialog } from '../_ui/Dialog';
import { startBundleWorker } from '../_workers/start';

/** Makes a new scenario of a .trasa file, in one request, and goes there. Give it a `key` for each file. */
export function OpenBundle({ file, onClose }: { file: File; onClose(): void }): ReactNode {
  const router = useRouter();
  const { fault } = useJob(async (signal) => {
    const worker = startBundleWorker();
    signal.addEventListener('abort', () => worker.close());
    const { content, terrain, ...rest } = await worker
      .call((api) => api.read(file))
      .finally(() => worker.close());
    router.push(linkPath(await createScenario(content, terrain, signal, rest)));
  });
  const title = fault ? 'Open a scenario' : `Opening ${file.name}…`;
  return (
    <Dialog title={title} closeLabel={fault ? 'Close' : 'Cancel'} onClose={onClose}>
      {fault ? (
        <p role="alert">
          {file.name} cannot be opened. {fault}
        </p>
      ) : (
        <progress aria-label={title} style={{ width: '100%' }} />
      )}
    </Dialog>
  );
}
