import type { ReactNode } from 'react';
import type { Run, Runs } from '@/lib/solve/runner';
import { Button, useUnits } from '../../_ui';
import { useEditor } from '../context';
import styles from './panels.module.css';

interface SearchStatusProps {
  kind: keyof Runs;
  id: string;
  run: Run<unknown>;
  /** What the search is doing, such as "Searching". */
  activity: string;
  /** What else there is to say or do. During a search it stands before Cancel. */
  children: ReactNode;
}

/** A search that is under way, was cancelled or has failed. */
export function SearchStatus({ kind, id, run, activity, children }: SearchStatusProps): ReactNode {
  const units = useUnits();
  const { runner } = useEditor();
  const cancel = (): void => runner.cancel(kind, id);
  const solveAgain = <Button onClick={() => runner.solveAgain(kind, id)}>Search again</Button>;
  if (run.phase === 'failed') {
    return (
      <div className={styles.fault} role="alert">
        <p>{units.sentence(run.fault)}</p>
        {solveAgain}
      </div>
    );
  }
  return (
    <div className={styles.status}>
      {run.phase === 'searching' && (
        <>
          <span className={styles.activity}>
            {activity}
            {run.by && ` in ${run.by}’s browser`}
          </span>
          <progress aria-label="Search" value={run.progress.fraction} />
        </>
      )}
      {children}
      {run.phase === 'searching' && !run.by && <Button onClick={cancel}>Cancel</Button>}
      {run.phase === 'cancelled' && (
        <>
          <p>{run.by ? `${run.by} cancelled the search.` : 'The search was cancelled.'}</p>
          {solveAgain}
        </>
      )}
    </div>
  );
}
