import { useRouter } from 'next/navigation';
import { useEffect, type ReactNode } from 'react';
import { createScenario } from '@/lib/collab/api';
import { encodePose, type Viewpoint } from '@/lib/collab/camera-pose';
import { linkPath } from '@/lib/collab/link';
import { Dialog, Fault, useJob } from '../_ui';
import { jobs, releaseFileWorkers } from '../_workers/jobs';

interface OpenBundleProps {
  name: string;
  load(signal: AbortSignal): Blob | Promise<Blob>;
  /** Where the camera starts. */
  view?: Viewpoint;
  onClose(): void;
}

/** Makes a new scenario of a .trasa file, in one request, and goes there. Give it a `key` for each file. */
export function OpenBundle({ name, load, view, onClose }: OpenBundleProps): ReactNode {
  const router = useRouter();
  const { fault } = useJob(async (signal) => {
    const file = await load(signal);
    const { content, terrain, ...rest } = await jobs.files.openBundle({ file }, { signal });
    const membership = await createScenario(content, terrain, signal, rest);
    router.push(linkPath(membership, { camera: view && encodePose(view) }));
  });
  useEffect(() => releaseFileWorkers, []);
  const title = fault ? 'Open a scenario' : `Opening ${name}…`;
  return (
    <Dialog title={title} closeLabel={fault ? 'Close' : 'Cancel'} onClose={onClose}>
      {fault ? (
        <Fault className="">
          {name} cannot be opened. {fault}
        </Fault>
      ) : (
        <progress aria-label={title} style={{ width: '100%' }} />
      )}
    </Dialog>
  );
}
