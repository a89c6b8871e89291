import { useState, type ReactNode } from 'react';
import type { Objective } from '@/lib/appraisal';
import { worksCost } from '@/lib/cost';
import { routeLines } from '@/lib/editor/inspected';
import { roadOf, shownOther, shownRoad, showsToday } from '@/lib/editor/shown-line';
import { currentOutcome } from '@/lib/editor/state';
import { waypointName } from '@/lib/land';
import { findingsOf, openFindings, type Breach, type Road } from '@/lib/road';
import { earlierOf } from '@/lib/scenario/records/route';
import { isMended, type RouteResult } from '@/lib/scenario/route-result';
import type { NamedRoad } from '@/lib/scenario/route-roads';
import type { Route } from '@/lib/scenario/scenario';
import { isOutdated, type RouteRun } from '@/lib/solve/runner';
import type { GroundMask } from '@/lib/solvers';
import {
  Button,
  capitalised,
  formatRoundPrice,
  useJob,
  useUnits,
  withUnitsBound,
  Working,
  type Units,
} from '../../../_ui';
import { useEditor, useEditorState } from '../../context';
import { IfEditing } from '../../parts/editing';
import { figuresOf } from '../../parts/figures';
import { KeyFigures } from '../../parts/KeyFigures';
import styles from '../../parts/panels.module.css';
import { SearchStatus } from '../../parts/SearchStatus';
import { StandardName } from '../../parts/StandardName';
import { countsOf } from '../../parts/verdicts';
import { WaterWarnings } from '../../parts/water';
import { AlgorithmComparison } from './AlgorithmComparison';
import { FullSearch } from './FullSearch';

const MOST_LISTED = 4;

const BEST_FOUND: Record<Objective, string> = {
  works: 'The cheapest road found.',
  wholeLife: 'The least whole-life cost found.',
  fuel: 'The least fuel found.',
  carbon: 'The least carbon found.',
};

export function ResultSection({ route }: { route: Route }): ReactNode {
  const run = useEditorState((state) => state.runs[route.id]);
  const lines = useEditorState(routeLines);
  if (!run) return null;
  const current = currentOutcome(run);
  const failure = current?.result.status === 'no-route' ? current.result : undefined;
  const drawn = failure?.method === 'design' ? failure.drawn : undefined;
  const open = drawn && openFindings(drawn, route.departures);
  const isSound = !failure || open?.length === 0;
  return (
    <section
      className={`${styles.section} ${isSound ? styles.pinned : ''} ${current && isSound ? '' : styles.stale}`}
      aria-label="Result"
      aria-busy={run.phase === 'searching'}
    >
      {run.phase !== 'failed' && <LatestFigures route={route} run={run} />}
      {!!open?.length && <BreachList breaches={open} />}
      {failure && !drawn && <NoRoute key={run.inputHash} route={route} failure={failure} />}
      <RunStatus route={route} run={run} />
      {isMended(current?.result) && <FullSearch route={route} />}
      {current && <WaterWarnings lines={lines} />}
    </section>
  );
}

/** Of the road on show, or else of the last result that the route's method gave. */
function LatestFigures({ route, run }: { route: Route; run: RouteRun }): ReactNode {
  const road = useEditorState(shownRoad);
  const isToday = useEditorState(showsToday);
  const result = run.outcome?.result;
  const trace = route.trace && result?.method === 'trace' && result.status === 'ok' ? result : undefined;
  if (trace) return <KeyFigures figures={figuresOf(trace, route)} cost={trace.cost} rules={route} />;
  if (!road || !route.design) return null;
  return (
    <KeyFigures
      figures={figuresOf({ points: road.stations, road }, route)}
      cost={road.cost}
      rules={route}
      isToday={isToday}
    />
  );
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

function AlternativeStatus({
  route,
  other,
  best,
}: {
  route: Route;
  other: NamedRoad;
  best: Road;
}): ReactNode {
  const { routes } = useEditor();
  const extra = worksCost(other.road) - worksCost(best);
  const amount = formatRoundPrice(Math.abs(extra), route.design?.currency ?? '');
  return (
    <>
      <p>
        <b>{other.label} is on show.</b> Its works cost {amount} {extra < 0 ? 'less' : 'more'} than the{' '}
        {route.design?.alignment ? 'locked line' : 'best road'}’s.
      </p>
      <Button onClick={() => routes.choose(route.id)}>
        {route.design?.alignment ? 'Show that' : 'Show the best'}
      </Button>
    </>
  );
}

function RunStatus({ route, run }: { route: Route; run: RouteRun }): ReactNode {
  const units = useUnits();
  const editor = useEditor();
  const canEdit = useEditorState((state) => state.canEdit);
  const [comparing, setComparing] = useState(false);
  const solveAgain = (): void => editor.runner.solveAgain('routes', route.id);
  const { outcome } = run;
  const other = useEditorState(shownOther);
  const best = other && roadOf(outcome?.result);
  const soFar = run.phase === 'searching' ? run.progress.road : undefined;

  return (
    <SearchStatus kind="routes" id={route.id} run={run} activity={activityOf(route, run)}>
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
      {best && <AlternativeStatus route={route} other={other} best={best} />}
      {run.phase === 'done' && outcome && !best && (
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

function activityOf(route: Route, run: RouteRun): string {
  const progress = run.phase === 'searching' ? run.progress : undefined;
  if (progress?.road) return 'Improving';
  if (route.design?.alignment) return 'Checking';
  // Only the full search, which follows where mending fails, reports progress.
  return earlierOf(route) && !progress?.fraction ? 'Mending' : 'Searching';
}

function verdictOn(result: RouteResult, route: Route, units: Units): ReactNode {
  const { design, departures, existing } = route;
  if (result.method === 'trace') {
    const cells = `on ${units.cell(result.cellSize)} cells.`;
    if (result.status !== 'ok') return `Searched ${cells}`;
    return result.approximate ? `Approximate, ${cells}` : `The exact optimum ${cells}`;
  }
  const standard = design && <StandardName standard={design.standard} />;
  if (result.status !== 'ok') {
    if (!result.drawn) return 'Move a waypoint, or choose another standard.';
    const findings = findingsOf(result.drawn, departures);
    if (findings.some(({ departure }) => !departure))
      return 'Reshape the line, ease a rule, or accept a departure in the Audit sheet.';
    return (
      <>
        But for {countsOf(findings)}, the locked line keeps every rule of {standard}.
      </>
    );
  }
  const findings = findingsOf(result.road, departures);
  if (design?.alignment && existing)
    return (
      <>
        Today’s road. The audit has {countsOf(findings) || 'no findings'} against {standard}.
      </>
    );
  if (design?.alignment) return <>The locked line keeps every rule of {standard}.</>;
  if (result.isMended) return <>Mended after an edit. It keeps every rule of {standard}.</>;
  const [found, asked] = [result.alternatives.length, design?.alternatives ?? 0];
  const shortfall = found < asked ? ` Other corridors found: ${found} of ${asked}.` : '';
  return (
    <>
      {BEST_FOUND[design?.objective ?? 'works']} It keeps every rule of {standard}.{shortfall}
    </>
  );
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
