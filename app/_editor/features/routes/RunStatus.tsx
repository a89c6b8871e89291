import { useState, type ReactNode } from 'react';
import type { RouteResult } from '@/lib/scenario/route-result';
import type { Route } from '@/lib/scenario/scenario';
import { isOutdated, type RouteRun } from '@/lib/solve/runner';
import { Button } from '../../../_ui/Button';
import type { Units } from '../../../_ui/units';
import { useUnits } from '../../../_ui/use-units';
import { useEditor, useEditorState } from '../../context';
import { SearchStatus } from '../../parts/SearchStatus';
import { AlgorithmComparison } from './AlgorithmComparison';

export function RunStatus({ route, run }: { route: Route; run: RouteRun }): ReactNode {
  const units = useUnits();
  const editor = useEditor();
  const canEdit = useEditorState((state) => state.canEdit);
  const [comparing, setComparing] = useState(false);
  const solveAgain = (): void => editor.runner.solveAgain('routes', route.id);
  const { outcome } = run;
  const soFar = run.phase === 'searching' ? run.progress.road : undefined;

  return (
    <SearchStatus
      run={run}
      activity={soFar ? 'Improving' : route.design?.alignment ? 'Checking' : 'Searching'}
      onCancel={() => editor.runner.cancel('routes', route.id)}
      onSolveAgain={solveAgain}
    >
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
