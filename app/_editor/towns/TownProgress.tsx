import type { ReactNode } from 'react';
import { Working } from '../../_ui/Working';
import type { TownJob } from './town-jobs';

export function TownProgress({ job }: { job: TownJob }): ReactNode {
  return <Working label="Building" share={job.share} onCancel={job.cancel} />;
}
