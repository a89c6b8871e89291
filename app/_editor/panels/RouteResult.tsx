import type { ReactNode } from 'react';
import type { RouteRun } from '@/lib/solve/route-runner';
import type { Route } from '@/lib/scenario/scenario';
import { useEditorState } from '../context';
import { currentOutcome } from '@/lib/editor/state';
import { BreachList } from './BreachList';
import { RoadFigures, TraceFigures } from './Figures';
import { NoRoute } from './NoRoute';
import styles from './panels.module.css';
import { RunStatus } from './RunStatus';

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
  const improving = run.phase === 'searching' ? run.progress.road : undefined;
  const designed = result?.method === 'design' ? result : undefined;
  const road = improving ?? (designed?.status === 'ok' ? designed.road : designed?.drawn);
  return road && <RoadFigures road={road} currency={route.design.currency} />;
}
