import type { ReactNode } from 'react';
import type { TraceNotFound } from '@/lib/routing/trace/problem';
import { changeTrace } from '@/lib/scenario/edits/route-edits';
import type { Route } from '@/lib/scenario/scenario';
import { Button } from '../../_ui/Button';
import { capitalised, formatLength } from '../../_ui/format';
import { useEditor } from '../context';
import { useJob } from '../use-job';
import styles from './panels.module.css';

/** Says why there is no route, and offers changes with which one was found. */
export function NoRoute({ route, failure }: { route: Route; failure: TraceNotFound }): ReactNode {
  const editor = useEditor();
  const { result: remedies, fault } = useJob((signal) =>
    editor.runSolver(
      (worker) => worker.remedies({ waypoints: route.waypoints, settings: route.trace }),
      signal,
    ),
  );
  return (
    <div className={styles.fault}>
      <p role="alert">
        <strong>No route</strong> {failure.reason}
        {failure.reached.cells.includes(1) && ' The ground that could be reached is shaded.'}
      </p>
      {!remedies && <p className={styles.muted}>{fault ?? 'Looking for a change that would help…'}</p>}
      {remedies?.length === 0 && (
        <p className={styles.muted}>No single change of the rules helped. Move a waypoint or a zone.</p>
      )}
      {remedies?.map(({ summary, change, length }) => (
        <Button key={summary} onClick={() => changeTrace(editor.doc, route.id, change)}>
          {capitalised(summary)} <span className={styles.muted}>{formatLength(length)}</span>
        </Button>
      ))}
    </div>
  );
}
