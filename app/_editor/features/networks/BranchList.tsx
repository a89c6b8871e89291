import type { ReactNode } from 'react';
import { activeNetworkResult, shownBranch } from '@/lib/editor/networks';
import { peopleFigures, routeFigures } from '@/lib/road';
import { namesIn } from '@/lib/scenario/network-names';
import type { ScenarioNetwork } from '@/lib/scenario/scenario';
import type { Branch } from '@/lib/solvers';
import { Disclosure } from '../../../_ui/Disclosure';
import { formatNumber } from '../../../_ui/format';
import { useUnits } from '../../../_ui/use-units';
import { useEditor, useEditorState } from '../../context';
import { servedWithinOf, useLand } from '../../parts/hooks';
import { Facts, type Fact } from '../../parts/lists';
import panels from '../../parts/panels.module.css';
import { formatCost } from './NetworkResult';
import styles from './networks.module.css';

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
      {rows.length === 0 && <p className={panels.muted}>There is no branch yet.</p>}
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
        <p className={panels.muted}>J1, J2 and so on are the junctions between sites.</p>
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
