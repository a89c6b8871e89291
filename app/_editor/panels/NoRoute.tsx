import { useState, type ReactNode } from 'react';
import type { GroundMask } from '@/lib/solvers';
import { waypointName } from '@/lib/land';
import { changeDesign } from '@/lib/scenario/edits/design-edits';
import { changeTrace } from '@/lib/scenario/edits/route-edits';
import type { Route } from '@/lib/scenario/scenario';
import { Button } from '../../_ui/Button';
import { capitalised } from '../../_ui/format';
import { useJob } from '../../_ui/use-job';
import { useUnits } from '../../_ui/use-units';
import { Working } from '../../_ui/Working';
import { useEditor } from '../context';
import { IfEditing } from '../editing';
import type { Editor } from '@/lib/editor/editor';
import styles from './panels.module.css';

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
          <Offers route={route} onCancel={() => setLooking(false)} />
        ) : (
          <Button onClick={() => setLooking(true)}>Look for a remedy</Button>
        )}
      </IfEditing>
    </div>
  );
}

function Offers({ route, onCancel }: { route: Route; onCancel(): void }): ReactNode {
  const units = useUnits();
  const editor = useEditor();
  const { result: offers, fault } = useJob((signal) => findOffers(editor, route, signal));
  return (
    <>
      {!offers && !fault && <Working label="Trying remedies" onCancel={onCancel} />}
      {fault && <p className={styles.muted}>{units.sentence(fault)}</p>}
      {offers?.length === 0 && (
        <p className={styles.muted}>No single change of the rules helped. Move a waypoint or a zone.</p>
      )}
      {offers?.map(({ summary, length, apply }) => (
        <Button key={summary} onClick={apply}>
          {capitalised(units.sentence(summary))} <span className={styles.muted}>{units.length(length)}</span>
        </Button>
      ))}
    </>
  );
}

interface Offer {
  summary: string;
  length: number;
  apply: () => void;
}

async function findOffers(editor: Editor, route: Route, signal: AbortSignal): Promise<Offer[]> {
  const { doc } = editor;
  if (route.design) {
    return (await editor.findDesignRemedies(route, signal)).map((remedy) => ({
      ...remedy,
      apply: () => changeDesign(doc, route.id, { standard: remedy.change }),
    }));
  }
  const request = { waypoints: route.waypoints, settings: route.trace };
  return (await editor.runSolver((worker) => worker.remedies(request), signal)).map((remedy) => ({
    ...remedy,
    apply: () => changeTrace(doc, route.id, remedy.change),
  }));
}
