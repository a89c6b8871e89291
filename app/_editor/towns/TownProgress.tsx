import type { ReactNode } from 'react';
import { Button } from '../../_ui/Button';
import panels from '../panels/panels.module.css';
import type { TownJob } from './town-jobs';

export function TownProgress({ job }: { job: TownJob }): ReactNode {
  return (
    <div className={panels.status}>
      <span>Building</span>
      <progress aria-label="Building" value={job.share} />
      <Button onClick={job.cancel}>Cancel</Button>
    </div>
  );
}
