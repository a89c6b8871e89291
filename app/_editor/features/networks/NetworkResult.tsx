import type { ReactNode } from 'react';
import { activeNetworkResult, shownBranch } from '@/lib/editor/networks';
import { currentOutcome } from '@/lib/editor/state';
import { peopleFigures, routeFigures } from '@/lib/road';
import { namesIn } from '@/lib/scenario/problems';
import { sitesServed } from '@/lib/scenario/records/network';
import type { MethodSettings } from '@/lib/scenario/records/route';
import type { ScenarioNetwork } from '@/lib/scenario/scenario';
import { isOutdated } from '@/lib/solve/runner';
import type { Branch, Network } from '@/lib/solvers';
import {
  Button,
  capitalised,
  Disclosure,
  formatNumber,
  formatRoundPrice,
  useUnits,
  withUnitsBound,
} from '../../../_ui';
import { useEditor, useEditorState } from '../../context';
import { SearchStatus } from '../../parts/SearchStatus';
import { IfEditing } from '../../parts/editing';
import { servedWithinOf, useLand } from '../../parts/hooks';
import { Facts, type Fact } from '../../parts/lists';
import panels from '../../parts/panels.module.css';
import styles from './networks.module.css';

export function NetworkResult({ network }: { network: ScenarioNetwork }): ReactNode {
  const units = useUnits();
  const editor = useEditor();
  const scenario = useEditorState((state) => state.scenario);
  const run = useEditorState((state) => state.networkRuns[network.id]);
  if (!run) return null;
  const current = currentOutcome(run);
  const siteCount = sitesServed(scenario, network).length;
  const unreached = current?.result.unreached.length ?? 0;
  // The cost of a trace must not pass for the price of the design that takes its place.
  const last = run.outcome?.result;
  const shown = last?.branches.every(({ road }) => Boolean(road) === Boolean(network.design)) && last;
  return (
    <section
      aria-label="Network result"
      aria-busy={run.phase === 'searching'}
      className={current ? 'stack' : `stack ${panels.stale}`}
    >
      {shown && (
        <Facts
          className={panels.figures}
          facts={[
            ['Sites', unreached > 0 ? `${siteCount - unreached} of ${siteCount}` : `${siteCount}`],
            ['New road', units.length(shown.length)],
            [network.design ? 'Price' : 'Cost', formatCost(shown.cost, network), formatNumber(shown.cost)],
          ]}
        />
      )}
      {current && <Unreached network={network} result={current.result} />}
      <SearchStatus kind="networks" id={network.id} run={run} activity="Connecting">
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

/** A trace's cost is in no currency. */
function formatCost(cost: number, { design }: MethodSettings): string {
  return design ? formatRoundPrice(cost, design.currency) : formatNumber(cost);
}

/** The dearest first, since that is where a planner looks for a saving. */
export function BranchList({ network }: { network: ScenarioNetwork }): ReactNode {
  const editor = useEditor();
  const scenario = useEditorState((state) => state.scenario);
  const result = useEditorState(activeNetworkResult);
  const shown = useEditorState(shownBranch);
  const names = result ? namesIn(scenario, network, result).branches : [];
  const rows = (result?.branches ?? [])
    .map((branch, index) => ({ branch, name: names[index] }))
    .sort((a, b) => b.branch.cost - a.branch.cost);
  return (
    <Disclosure title={network.design ? 'Price by branch' : 'Cost by branch'}>
      {rows.length === 0 && <p className="muted">There is no branch yet.</p>}
      <ul className={panels.items}>
        {rows.map(({ branch, name }, rank) => (
          <li key={rank} className={branch === shown ? panels.opened : undefined}>
            <button
              className={panels.item}
              aria-expanded={branch === shown}
              onClick={() => editor.networks.toggleBranch(branch)}
            >
              <span className={panels.title} title={name}>
                {name}
              </span>
              <span className={styles.price} title={formatNumber(branch.cost)}>
                {formatCost(branch.cost, network)}
              </span>
            </button>
            {branch === shown && <BranchFacts branch={branch} />}
          </li>
        ))}
      </ul>
      {result?.nodes.some(({ kind }) => kind === 'junction') && (
        <p className="muted">J1, J2 and so on are the junctions between sites.</p>
      )}
    </Disclosure>
  );
}

function BranchFacts({ branch: { points, length, road } }: { branch: Branch }): ReactNode {
  const units = useUnits();
  const servedWithin = useEditorState((state) => servedWithinOf(state.scenario));
  const { buildings, served } = peopleFigures(useLand(), servedWithin, points, road);
  const { steepestGrade, lengthOf } = routeFigures(points);
  const facts: (Fact | false)[] = [
    ['Length', units.length(length)],
    ['Steepest', `${formatNumber(steepestGrade, 1)} %`],
    lengthOf.tunnel > 0 && ['Tunnels', units.length(lengthOf.tunnel)],
    lengthOf.bridge > 0 && ['Bridges', units.length(lengthOf.bridge)],
    buildings !== undefined && ['Buildings taken', formatNumber(buildings)],
    served !== undefined && ['People served', formatNumber(served)],
  ];
  return (
    <div className={panels.details}>
      <Facts facts={facts} />
    </div>
  );
}
