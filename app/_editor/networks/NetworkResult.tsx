import type { ReactNode } from 'react';
import { isOutdated } from '@/lib/solve/runner';
import type { Network } from '@/lib/solvers';
import { changeNetwork } from '@/lib/scenario/edits/network-edits';
import { sitesServed } from '@/lib/scenario/network-problem';
import type { ScenarioNetwork } from '@/lib/scenario/scenario';
import { Button } from '../../_ui/Button';
import { capitalised, formatNumber, withUnitsBound } from '../../_ui/format';
import { useUnits } from '../../_ui/use-units';
import { useEditor, useEditorState } from '../context';
import { IfEditing } from '../editing';
import panels from '../panels/panels.module.css';
import { SearchStatus } from '../panels/SearchStatus';
import { selectSite } from '../sites/sites';
import { currentOutcome } from '@/lib/editor/state';
import styles from './networks.module.css';
import { formatCost } from './price';

export function NetworkResult({ network }: { network: ScenarioNetwork }): ReactNode {
  const units = useUnits();
  const editor = useEditor();
  const scenario = useEditorState((state) => state.scenario);
  const run = useEditorState((state) => state.networkRuns[network.id]);
  if (!run) return null;
  const current = currentOutcome(run);
  const siteCount = sitesServed(scenario, network).length;
  const solveAgain = (): void => editor.networkRunner.solveAgain(scenario, network);
  // The cost of a trace must not pass for the price of the design that takes its place.
  const last = run.outcome?.result;
  const shown = last?.branches.every(({ road }) => Boolean(road) === Boolean(network.design)) && last;
  return (
    <section
      aria-label="Network result"
      aria-busy={run.phase === 'searching'}
      className={`${panels.result} ${current ? '' : panels.stale}`}
    >
      {shown && (
        <dl className={panels.figures}>
          <div>
            <dt>Sites</dt>
            <dd>
              {current && shown.unreached.length > 0 && `${siteCount - shown.unreached.length} of `}
              {siteCount}
            </dd>
          </div>
          <div>
            <dt>New road</dt>
            <dd>{units.length(shown.length)}</dd>
          </div>
          <div>
            <dt>{network.design ? 'Price' : 'Cost'}</dt>
            <dd title={formatNumber(shown.cost)}>{formatCost(shown.cost, network)}</dd>
          </div>
        </dl>
      )}
      {current && <Unreached network={network} result={current.result} />}
      <SearchStatus
        run={run}
        activity="Connecting"
        onCancel={() => editor.networkRunner.cancel(network.id)}
        onSolveAgain={solveAgain}
      >
        {run.phase === 'needs-waypoints' && <p>It needs at least two sites. Tick them, and connect them.</p>}
        {run.phase === 'done' && current && (
          <>
            <p>
              {verdictOn(current.result)}
              {isOutdated(current) && ' An older solver found this.'}
            </p>
            <IfEditing>
              <Button
                title="An edit changes only the branches that it touches. This plans them all again."
                onClick={() =>
                  changeNetwork(editor.doc, network.id, { restarts: (network.restarts ?? 0) + 1 })
                }
              >
                Plan afresh
              </Button>
            </IfEditing>
          </>
        )}
      </SearchStatus>
    </section>
  );
}

function verdictOn({ branches, unreached }: Network): string {
  if (branches.length === 0) return unreached.length > 0 ? 'No road was found.' : 'No new road is needed.';
  return 'Every branch keeps the rules.';
}

function Unreached({ network, result }: { network: ScenarioNetwork; result: Network }): ReactNode {
  const units = useUnits();
  const editor = useEditor();
  const sites = sitesServed(
    useEditorState((state) => state.scenario),
    network,
  );
  if (result.unreached.length === 0) return null;
  return (
    <div className={`${panels.fault} ${styles.unreached}`} role="alert">
      {result.unreached.map(({ site: index, reason }) => {
        const site = sites.at(index);
        return (
          site && (
            <p key={site.id}>
              <strong>
                <button onClick={() => selectSite(editor, site.id)}>{site.name}</button> cannot be reached.
              </strong>
              {withUnitsBound(capitalised(units.sentence(reason)))}
            </p>
          )
        );
      })}
    </div>
  );
}
