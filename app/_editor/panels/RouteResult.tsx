import { useState, type ReactNode } from 'react';
import type { RouteRun } from '@/lib/collab/route-runner';
import { routeFigures } from '@/lib/routing/route-figures';
import { STRETCH_KINDS } from '@/lib/routing/route-point';
import { TRACE_SOLVER_VERSION, type TraceFound } from '@/lib/routing/trace/problem';
import type { Route } from '@/lib/scenario/scenario';
import { Button } from '../../_ui/Button';
import { capitalised, formatCell, formatLength, formatNumber } from '../../_ui/format';
import { STRETCH_COLOURS } from '../../_viewport/colours';
import { useEditor, useEditorState } from '../context';
import { currentOutcome } from '../state';
import { AlgorithmComparison } from './AlgorithmComparison';
import { NoRoute } from './NoRoute';
import styles from './panels.module.css';

export function RouteResult({ route }: { route: Route }): ReactNode {
  const run = useEditorState((state) => state.runs[route.id]);
  if (!run) return null;
  const current = currentOutcome(run);
  const result = run.outcome?.result;
  return (
    <section
      className={`${styles.section} ${result?.status === 'no-route' ? '' : styles.pinned} ${current ? '' : styles.stale}`}
      aria-label="Result"
      aria-busy={run.phase === 'searching'}
    >
      {result?.status === 'ok' && run.phase !== 'failed' && <Figures trace={result} />}
      {current?.result.status === 'no-route' && (
        <NoRoute key={current.inputHash} route={route} failure={current.result} />
      )}
      <Status route={route} run={run} />
    </section>
  );
}

function Figures({ trace }: { trace: TraceFound }): ReactNode {
  const { steepestGrade, lengthOf } = routeFigures(trace.points);
  const figures = {
    Length: formatLength(trace.length),
    'Steepest grade': `${formatNumber(steepestGrade, 1)} %`,
    Cost: formatNumber(trace.cost),
  };
  return (
    <div className={styles.result}>
      <dl className={styles.figures}>
        {Object.entries(figures).map(([label, value]) => (
          <div key={label}>
            <dt>{label}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>
      <ul className={styles.legend}>
        {STRETCH_KINDS.filter((kind) => lengthOf[kind] > 0).map((kind) => (
          <li key={kind}>
            <svg width={22} height={8} aria-hidden>
              <rect width={22} height={8} rx={4} fill="#ffffff" />
              <path
                d="M2 4h18"
                stroke={STRETCH_COLOURS[kind]}
                strokeWidth={4}
                strokeDasharray={kind === 'tunnel' ? '4 3' : undefined}
              />
            </svg>
            {capitalised(kind)} {formatLength(lengthOf[kind])}
          </li>
        ))}
      </ul>
    </div>
  );
}

function Status({ route, run }: { route: Route; run: RouteRun }): ReactNode {
  const editor = useEditor();
  const [comparing, setComparing] = useState(false);
  const solveAgain = (
    <Button onClick={() => editor.runner.solveAgain(editor.state.scenario, route)}>Search again</Button>
  );
  const result = run.outcome?.result;

  if (run.phase === 'failed') {
    return (
      <div className={styles.fault} role="alert">
        <p>{run.fault}</p>
        {solveAgain}
      </div>
    );
  }
  return (
    <div className={styles.status}>
      {run.phase === 'needs-waypoints' && <p>Place a start and a goal, and the route appears.</p>}
      {run.phase === 'searching' && (
        <>
          Searching
          <progress aria-label="Search" value={run.progress.fraction} />
          <Button onClick={() => editor.runner.cancel(route.id)}>Cancel</Button>
        </>
      )}
      {run.phase === 'cancelled' && (
        <>
          <p>The search was cancelled.</p>
          {solveAgain}
        </>
      )}
      {run.phase === 'done' && result && (
        <>
          <p>
            {result.status !== 'ok' ? 'Searched' : result.approximate ? 'Approximate,' : 'The exact optimum'}{' '}
            on {formatCell(result.cellSize)} cells.
            {isOutdated(run) && ' An older solver found this.'}
          </p>
          {isOutdated(run) ? solveAgain : <Button onClick={() => setComparing(true)}>Compare</Button>}
        </>
      )}
      {comparing && (
        <AlgorithmComparison key={run.inputHash} route={route} onClose={() => setComparing(false)} />
      )}
    </div>
  );
}

function isOutdated({ outcome }: RouteRun): boolean {
  return outcome !== undefined && outcome.solverVersion < TRACE_SOLVER_VERSION;
}
