import type { ReactNode } from 'react';
import { roadOf } from '@/lib/editor/shown-line';
import { currentOutcome } from '@/lib/editor/state';
import type { Breach } from '@/lib/road';
import type { Route } from '@/lib/scenario/scenario';
import type { RouteRun } from '@/lib/solve/runner';
import { withUnitsBound } from '../../../_ui/format';
import { useUnits } from '../../../_ui/use-units';
import { useEditorState } from '../../context';
import styles from '../../parts/panels.module.css';
import { RoadFigures, TraceFigures } from './Figures';
import { NoRoute } from './NoRoute';
import { RunStatus } from './RunStatus';

const MOST_LISTED = 4;

export function RouteResult({ route }: { route: Route }): ReactNode {
  const run = useEditorState((state) => state.runs[route.id]);
  if (!run) return null;
  const current = currentOutcome(run);
  const failure = current?.result.status === 'no-route' ? current.result : undefined;
  const drawn = failure?.method === 'design' ? failure.drawn : undefined;
  return (
    <section
      className={`${styles.section} ${failure ? '' : styles.pinned} ${current && !failure ? '' : styles.stale}`}
      aria-label="Result"
      aria-busy={run.phase === 'searching'}
    >
      {run.phase !== 'failed' && <LatestFigures route={route} run={run} />}
      {drawn && <BreachList breaches={drawn.breaches} />}
      {failure && !drawn && <NoRoute key={run.inputHash} route={route} failure={failure} />}
      <RunStatus route={route} run={run} />
    </section>
  );
}

/** Of the road that a search has so far, or else of the last result that the route's method gave. */
function LatestFigures({ route, run }: { route: Route; run: RouteRun }): ReactNode {
  const result = run.outcome?.result;
  if (!route.design)
    return result?.method === 'trace' && result.status === 'ok' && <TraceFigures trace={result} />;
  const road = (run.phase === 'searching' ? run.progress.road : undefined) ?? roadOf(result);
  return road && <RoadFigures road={road} currency={route.design.currency} />;
}

function BreachList({ breaches }: { breaches: readonly Breach[] }): ReactNode {
  const units = useUnits();
  const unlisted = breaches.length - MOST_LISTED;
  return (
    <div className={styles.fault} role="alert">
      <strong>This line breaks the rules</strong>
      {breaches.slice(0, MOST_LISTED).map(({ rule, from, message }, index) => (
        <p key={`${rule} ${index}`}>
          <span className={styles.muted}>From {units.length(from)}:</span>{' '}
          {withUnitsBound(units.sentence(message))}
        </p>
      ))}
      {unlisted > 0 && <p className={styles.muted}>And {unlisted} more.</p>}
    </div>
  );
}
