import type { ReactNode } from 'react';
import { currentOutcome } from '@/lib/editor/state';
import { sitesServed } from '@/lib/scenario/records/network';
import type { MethodSettings } from '@/lib/scenario/records/route';
import type { ScenarioNetwork } from '@/lib/scenario/scenario';
import { isOutdated } from '@/lib/solve/runner';
import type { Network } from '@/lib/solvers';
import { Button } from '../../../_ui/Button';
import { capitalised, formatNumber, formatRoundPrice, withUnitsBound } from '../../../_ui/format';
import { useUnits } from '../../../_ui/use-units';
import { useEditor, useEditorState } from '../../context';
import { IfEditing } from '../../parts/editing';
import { Facts } from '../../parts/lists';
import panels from '../../parts/panels.module.css';
import { SearchStatus } from '../../parts/SearchStatus';
import styles from './networks.module.css';

export function NetworkResult({ network }: { network: ScenarioNetwork }): ReactNode {
  const units = useUnits();
  const editor = useEditor();
  const scenario = useEditorState((state) => state.scenario);
  const run = useEditorState((state) => state.networkRuns[network.id]);
  if (!run) return null;
  const current = currentOutcome(run);
  const siteCount = sitesServed(scenario, network).length;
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
        <Facts
          className={panels.figures}
          facts={[
            [
              'Sites',
              current && shown.unreached.length > 0
                ? `${siteCount - shown.unreached.length} of ${siteCount}`
                : `${siteCount}`,
            ],
            ['New road', units.length(shown.length)],
            [network.design ? 'Price' : 'Cost', formatCost(shown.cost, network), formatNumber(shown.cost)],
          ]}
        />
      )}
      {current && <Unreached network={network} result={current.result} />}
      <SearchStatus
        run={run}
        activity="Connecting"
        onCancel={() => editor.runner.cancel('networks', network.id)}
        onSolveAgain={() => editor.runner.solveAgain('networks', network.id)}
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
                onClick={() => editor.networks.planAfresh(network)}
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
                <button onClick={() => editor.sites.select(site.id)}>{site.name}</button> cannot be reached.
              </strong>
              {withUnitsBound(capitalised(units.sentence(reason)))}
            </p>
          )
        );
      })}
    </div>
  );
}

/** A trace's cost is in no currency. */
export function formatCost(cost: number, { design }: MethodSettings): string {
  return design ? formatRoundPrice(cost, design.currency) : formatNumber(cost);
}
