import { useState, type ReactNode } from 'react';
import { waypointName } from '@/lib/land';
import type { Route } from '@/lib/scenario/scenario';
import type { GroundMask } from '@/lib/solvers';
import { Button } from '../../../_ui/Button';
import { capitalised } from '../../../_ui/format';
import { useJob } from '../../../_ui/use-job';
import { useUnits } from '../../../_ui/use-units';
import { Working } from '../../../_ui/Working';
import { useEditor } from '../../context';
import { IfEditing } from '../../parts/editing';
import styles from '../../parts/panels.module.css';

interface NoRouteProps {
  route: Route;
  failure: { reason: string; leg: number; reached?: GroundMask };
}

/** Says why there is no route, and offers changes with which one was found. */
export function NoRoute({ route, failure }: NoRouteProps): ReactNode {
  const units = useUnits();
  const [from, to] = [failure.leg, failure.leg + 1].map((at) => waypointName(at, route.waypoints.length));
  const [isLooking, setLooking] = useState(true);
  // Some reasons name the leg themselves.
  const between = `from ${from} to ${to}`;
  return (
    <div className={styles.fault}>
      <p role="alert">
        <strong>No route{failure.reason.includes(between) ? '' : ` ${between}`}</strong>{' '}
        {units.sentence(failure.reason)}
        {failure.reached?.cells.includes(1) && ' The ground that could be reached is shaded.'}
      </p>
      <IfEditing>
        {isLooking ? (
          <Remedies route={route} onCancel={() => setLooking(false)} />
        ) : (
          <Button onClick={() => setLooking(true)}>Look for a remedy</Button>
        )}
      </IfEditing>
    </div>
  );
}

function Remedies({ route, onCancel }: { route: Route; onCancel(): void }): ReactNode {
  const units = useUnits();
  const editor = useEditor();
  const { result: remedies, fault } = useJob((signal) => editor.routes.findRemedies(route, signal));
  return (
    <>
      {!remedies && !fault && <Working label="Trying remedies" onCancel={onCancel} />}
      {fault && <p className={styles.muted}>{units.sentence(fault)}</p>}
      {remedies?.length === 0 && (
        <p className={styles.muted}>No single change of the rules helped. Move a waypoint or a zone.</p>
      )}
      {remedies?.map(({ summary, length, apply }) => (
        <Button key={summary} onClick={apply}>
          {capitalised(units.sentence(summary))} <span className={styles.muted}>{units.length(length)}</span>
        </Button>
      ))}
    </>
  );
}
