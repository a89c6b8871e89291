import { Copy, Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { activeNetwork, allNetworks } from '@/lib/editor/networks';
import { currentOutcome } from '@/lib/editor/state';
import { standardName, type SavedStandard } from '@/lib/road';
import { METHOD_LABELS } from '@/lib/scenario/records/route';
import type { ScenarioNetwork } from '@/lib/scenario/scenario';
import { Disclosure, IconButton, useUnits } from '../../../_ui';
import { useEditor, useEditorState } from '../../context';
import { IfEditing } from '../../parts/editing';
import type { Feature } from '../../parts/feature';
import { OpenRecord, RecordRow } from '../../parts/lists';
import panels from '../../parts/panels.module.css';
import { Section } from '../../parts/Section';
import { RuleFields, SearchFields } from '../rules/Rules';
import { NetworkLines } from './NetworkLines';
import { BranchList, SitesServed } from './NetworkLists';
import { NetworkResult } from './NetworkResult';

export const NETWORKS: Feature = { panels: { sites: NetworkPanel }, Layers: NetworkLines };

/** Absent until some sites are connected. */
function NetworkPanel(): ReactNode {
  const editor = useEditor();
  const networks = useEditorState(allNetworks);
  const active = useEditorState(activeNetwork);
  const saved = useEditorState((state) => state.scenario.standards);
  if (!active) return null;
  const duplicate = (
    <IconButton icon={Copy} label="Duplicate the network" onClick={() => editor.networks.duplicate(active)} />
  );
  return (
    <Section
      title="Networks"
      actions={
        <IfEditing>
          <IconButton
            icon={Plus}
            label="Add a network of the ticked sites"
            onClick={() => editor.networks.add()}
          />
        </IfEditing>
      }
    >
      <ul className={panels.items}>
        {networks.map((network) => (
          <li key={network.id}>
            {network === active ? (
              <OpenRecord list="networks" record={network} noun="network" actions={duplicate} />
            ) : (
              <OtherNetwork network={network} />
            )}
          </li>
        ))}
      </ul>
      <NetworkResult network={active} />
      <div>
        <SitesServed network={active} />
        <BranchList network={active} />
        <Disclosure title="Rules" note={rulesInBrief(active, saved)}>
          <RuleFields route={active} />
          <SearchFields route={active} />
        </Disclosure>
      </div>
    </Section>
  );
}

function rulesInBrief({ design }: ScenarioNetwork, saved?: readonly SavedStandard[]): string {
  return design ? standardName(design.standard, saved) : METHOD_LABELS.trace;
}

function OtherNetwork({ network }: { network: ScenarioNetwork }): ReactNode {
  const units = useUnits();
  const editor = useEditor();
  const result = useEditorState((state) => currentOutcome(state.networkRuns[network.id])?.result);
  const note = result && units.length(result.length);
  return <RecordRow name={network.name} note={note} onClick={() => editor.networks.open(network)} />;
}
