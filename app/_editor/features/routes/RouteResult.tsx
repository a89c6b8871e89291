import { useState, type ReactNode } from 'react';
import { roadOf } from '@/lib/editor/shown-line';
import { currentOutcome } from '@/lib/editor/state';
import { STRETCH_KINDS, waypointName, type StretchKind } from '@/lib/land';
import { routeFigures, type Breach, type Road } from '@/lib/road';
import type { RouteResult } from '@/lib/scenario/route-result';
import type { Route } from '@/lib/scenario/scenario';
import { isOutdated, type RouteRun } from '@/lib/solve/runner';
import type { GroundMask, TraceFound } from '@/lib/solvers';
import {
  Button,
  capitalised,
  formatNumber,
  formatRoundPrice,
  useJob,
  useUnits,
  withUnitsBound,
  Working,
  type Units,
} from '../../../_ui';
import { STRETCH_COLOURS } from '../../../_viewport';
import { useEditor, useEditorState } from '../../context';
import { IfEditing } from '../../parts/editing';
import { Facts, type Fact } from '../../parts/lists';
import styles from '../../parts/panels.module.css';
import { SearchStatus } from '../../parts/SearchStatus';
import { AlgorithmComparison } from './AlgorithmComparison';

const MOST_LISTED = 4;

export function ResultSection({ route }: { route: Route }): ReactNode {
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
          <span className="muted">From {units.length(from)}:</span> {withUnitsBound(units.sentence(message))}
        </p>
      ))}
      {unlisted > 0 && <p className="muted">And {unlisted} more.</p>}
    </div>
  );
}

function TraceFigures({ trace: { points, length, cost } }: { trace: TraceFound }): ReactNode {
  return <Figures {...routeFigures(points)} length={length} cost={['Cost', formatNumber(cost)]} />;
}

function RoadFigures({ road, currency }: { road: Road; currency: string }): ReactNode {
  const { tunnel, bridge } = road.quantities;
  return (
    <Figures
      length={road.length}
      steepestGrade={routeFigures(road.stations).steepestGrade}
      cost={['Price', formatRoundPrice(road.cost, currency), formatNumber(road.cost)]}
      lengthOf={{ road: road.length - tunnel - bridge, tunnel, bridge }}
    />
  );
}

interface FiguresProps {
  length: number;
  steepestGrade: number;
  cost: Fact;
  lengthOf: Record<StretchKind, number>;
}

function Figures({ length, steepestGrade, cost, lengthOf }: FiguresProps): ReactNode {
  const units = useUnits();
  const grade: Fact = ['Steepest grade', `${formatNumber(steepestGrade, 1)} %`];
  return (
    <div className="stack">
      <Facts className={styles.figures} facts={[['Length', units.length(length)], grade, cost]} />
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
            {capitalised(kind)} {units.length(lengthOf[kind])}
          </li>
        ))}
      </ul>
    </div>
  );
}

function RunStatus({ route, run }: { route: Route; run: RouteRun }): ReactNode {
  const units = useUnits();
  const editor = useEditor();
  const canEdit = useEditorState((state) => state.canEdit);
  const [comparing, setComparing] = useState(false);
  const solveAgain = (): void => editor.runner.solveAgain('routes', route.id);
  const { outcome } = run;
  const soFar = run.phase === 'searching' ? run.progress.road : undefined;
  const activity = soFar ? 'Improving' : route.design?.alignment ? 'Checking' : 'Searching';

  return (
    <SearchStatus kind="routes" id={route.id} run={run} activity={activity}>
      {run.phase === 'needs-waypoints' && (
        <p>
          {canEdit
            ? 'Place a start and a goal, and the route appears.'
            : 'This route lacks a start or a goal.'}
        </p>
      )}
      {soFar && canEdit && (
        <Button title="Stop here, and lock the road as it is" onClick={() => editor.line.lock()}>
          Keep
        </Button>
      )}
      {run.phase === 'done' && outcome && (
        <>
          <p>
            {verdictOn(outcome.result, route, units)}
            {isOutdated(outcome) && ' An older solver found this.'}
          </p>
          {isOutdated(outcome) ? (
            <Button onClick={solveAgain}>Search again</Button>
          ) : (
            route.trace && <Button onClick={() => setComparing(true)}>Compare</Button>
          )}
        </>
      )}
      {comparing && route.trace && (
        <AlgorithmComparison key={run.inputHash} route={route} onClose={() => setComparing(false)} />
      )}
    </SearchStatus>
  );
}

function verdictOn(result: RouteResult, { design }: Route, units: Units): string {
  if (result.method === 'trace') {
    const cells = `on ${units.cell(result.cellSize)} cells.`;
    if (result.status !== 'ok') return `Searched ${cells}`;
    return result.approximate ? `Approximate, ${cells}` : `The exact optimum ${cells}`;
  }
  if (result.status !== 'ok')
    return result.drawn
      ? 'Reshape the line, ease a rule, or unlock it.'
      : 'Move a waypoint, or choose another preset.';
  if (design?.alignment) return 'The locked line keeps every rule.';
  const [found, asked] = [result.alternatives.length, design?.alternatives ?? 0];
  const shortfall = found < asked ? ` Other corridors found: ${found} of ${asked}.` : '';
  return `The cheapest road found. It keeps every rule.${shortfall}`;
}

interface NoRouteProps {
  route: Route;
  failure: { reason: string; leg: number; reached?: GroundMask };
}

/** Says why there is no route, and offers changes with which one was found. */
function NoRoute({ route, failure }: NoRouteProps): ReactNode {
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
      {fault && <p className="muted">{units.sentence(fault)}</p>}
      {remedies?.length === 0 && (
        <p className="muted">No single change of the rules helped. Move a waypoint or a zone.</p>
      )}
      {remedies?.map(({ summary, length, apply }) => (
        <Button key={summary} onClick={apply}>
          {capitalised(units.sentence(summary))} <span className="muted">{units.length(length)}</span>
        </Button>
      ))}
    </>
  );
}
