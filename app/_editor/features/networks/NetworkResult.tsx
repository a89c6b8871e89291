import type { ReactNode } from 'react';
import { currentOutcome } from '@/lib/editor/state';
import { sitesServed } from '@/lib/scenario/records/network';
import type { ScenarioNetwork } from '@/lib/scenario/scenario';
import { isOutdated } from '@/lib/solve/runner';
import type { Network } from '@/lib/solvers';
import { Button, capitalised, useUnits, withUnitsBound, type Units } from '../../../_ui';
import { useEditor, useEditorState } from '../../context';
import { IfEditing } from '../../parts/editing';
import { figuresOf } from '../../parts/figures';
import { KeyFigures } from '../../parts/KeyFigures';
import panels from '../../parts/panels.module.css';
import { SearchStatus } from '../../parts/SearchStatus';
import { StandardName } from '../../parts/StandardName';
import { WaterWarnings } from '../../parts/water';
import styles from './networks.module.css';

export function NetworkResult({ network }: { network: ScenarioNetwork }): ReactNode {
  const units = useUnits();
  const editor = useEditor();
  const scenario = useEditorState((state) => state.scenario);
  const run = useEditorState((state) => state.networkRuns[network.id]);
  if (!run) return null;
  const current = currentOutcome(run);
  // The cost of a trace must not pass for the price of the design that takes its place.
  const last = run.outcome?.result;
  const shown = last?.branches.every(({ road }) => Boolean(road) === Boolean(network.design)) && last;
  return (
    <section
      aria-label="Network result"
      aria-busy={run.phase === 'searching'}
      className={current ? 'stack' : `stack ${panels.stale}`}
    >
      {shown && <KeyFigures figures={figuresOf(shown.branches, network)} cost={shown.cost} rules={network} />}
      {current && <Unreached network={network} result={current.result} />}
      <SearchStatus kind="networks" id={network.id} run={run} activity="Connecting">
        {run.phase === 'needs-waypoints' && <p>It needs at least two sites. Tick them, and connect them.</p>}
        {run.phase === 'done' && current && (
          <>
            <p>
              {overflowIn(current.result, units) ??
                verdictOn(current.result, network, sitesServed(scenario, network).length)}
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
      {current && <WaterWarnings lines={current.result.branches} />}
    </section>
  );
}

/** Each branch keeps within the pits by itself, but together they may not. */
function overflowIn({ branches }: Network, units: Units): ReactNode {
  const breach = branches.flatMap(({ road }) => road?.breaches ?? []).at(0);
  return (
    breach && (
      <strong className="error" role="alert">
        {units.sentence(breach.message)}
      </strong>
    )
  );
}

function verdictOn({ branches, unreached }: Network, { design }: ScenarioNetwork, sites: number): ReactNode {
  if (branches.length === 0) return unreached.length > 0 ? 'No road was found.' : 'No new road is needed.';
  const joined = unreached.length > 0 ? `${sites - unreached.length} of ${sites}` : sites;
  return (
    <>
      It joins {joined} sites. Every branch keeps the rules
      {design && (
        <>
          {' '}
          of <StandardName standard={design.standard} />
        </>
      )}
      .
    </>
  );
}

function Unreached({ network, result }: { network: ScenarioNetwork; result: Network }): ReactNode {
  const units = useUnits();
  const editor = useEditor();
  const scenario = useEditorState((state) => state.scenario);
  const sites = sitesServed(scenario, network);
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
