import type { ReactNode } from 'react';
import type { Run } from '@/lib/solve/runner';
import { Button } from '../../_ui/Button';
import { useUnits } from '../../_ui/use-units';
import styles from './panels.module.css';

interface SearchStatusProps {
  run: Run<unknown>;
  /** What the search is doing, such as "Searching". */
  activity: string;
  onCancel(): void;
  onSolveAgain(): void;
  /** What else there is to say or do. During a search it stands before Cancel. */
  children: ReactNode;
}

/** A search that is under way, was cancelled or has failed. */
export function SearchStatus({
  run,
  activity,
  onCancel,
  onSolveAgain,
  children,
}: SearchStatusProps): ReactNode {
  const units = useUnits();
  const solveAgain = <Button onClick={onSolveAgain}>Search again</Button>;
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
      {run.phase === 'searching' && !run.by && <Button onClick={onCancel}>Cancel</Button>}
      {run.phase === 'cancelled' && (
        <>
          <p>{run.by ? `${run.by} cancelled the search.` : 'The search was cancelled.'}</p>
          {solveAgain}
        </>
      )}
    </div>
  );
}
