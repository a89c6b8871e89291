import type { ReactNode } from 'react';
import { shownCost } from '@/lib/road';
import { activeNetworkResult, rankedBranches, shownBranch } from '@/lib/editor/networks';
import { allSites } from '@/lib/editor/sites';
import { sitesServed } from '@/lib/scenario/records/network';
import type { ScenarioNetwork } from '@/lib/scenario/scenario';
import type { Branch } from '@/lib/solvers';
import { CheckField, Disclosure, formatNumber, useUnits } from '../../../_ui';
import { useEditor, useEditorState } from '../../context';
import { useFigures } from '../../parts/hooks';
import { formatCost } from '../../parts/KeyFigures';
import { Facts } from '../../parts/lists';
import panels from '../../parts/panels.module.css';
import styles from './networks.module.css';

export function SitesServed({ network }: { network: ScenarioNetwork }): ReactNode {
  const { networks } = useEditor();
  const sites = useEditorState(allSites);
  const served = new Set(sitesServed({ sites }, network));
  return (
    <Disclosure title="Sites served" note={`${served.size} of ${sites.length}`}>
      <div className={styles.served}>
        {sites.map((site) => (
          <CheckField
            key={site.id}
            label={site.name}
            checked={served.has(site)}
            onChange={(isServed) => networks.serve(network, site.id, isServed)}
          />
        ))}
      </div>
    </Disclosure>
  );
}

export function BranchList({ network }: { network: ScenarioNetwork }): ReactNode {
  const editor = useEditor();
  const scenario = useEditorState((state) => state.scenario);
  const result = useEditorState(activeNetworkResult);
  const shown = useEditorState(shownBranch);
  const rows = result ? rankedBranches(scenario, network, result) : [];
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
              <span className={styles.price} title={formatNumber(shownCost(branch))}>
                {formatCost(shownCost(branch), network)}
              </span>
            </button>
            {branch === shown && <BranchFacts branch={branch} network={network} />}
          </li>
        ))}
      </ul>
      {result?.nodes.some(({ kind }) => kind === 'junction') && (
        <p className="muted">J1, J2 and so on are the junctions between sites.</p>
      )}
    </Disclosure>
  );
}

function BranchFacts({ branch, network }: { branch: Branch; network: ScenarioNetwork }): ReactNode {
  const units = useUnits();
  const figures = useFigures(branch, network);
  if (!figures) return null;
  const { length, steepestGrade, tunnel, bridge, buildings, served } = figures;
  return (
    <div className={panels.details}>
      <Facts
        facts={[
          ['Length', units.length(length)],
          ['Steepest', units.amount(steepestGrade, '%', 1)],
          tunnel > 0 && ['Tunnels', units.structure(tunnel)],
          bridge > 0 && ['Bridges', units.structure(bridge)],
          buildings !== undefined && ['Buildings taken', formatNumber(buildings)],
          served !== undefined && ['People served', formatNumber(served)],
        ]}
      />
    </div>
  );
}
