import { Plus, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { changeNetwork, deleteNetwork } from '@/lib/scenario/edits/network-edits';
import { nearestPreset } from '@/lib/scenario/nearest-preset';
import { sitesServed } from '@/lib/scenario/network-problem';
import { METHOD_LABELS } from '@/lib/scenario/records/route';
import type { ScenarioNetwork } from '@/lib/scenario/scenario';
import { IconButton } from '../../_ui/Button';
import { Disclosure } from '../../_ui/Disclosure';
import { NameField } from '../../_ui/NameField';
import { useUnits } from '../../_ui/use-units';
import { useEditor, useEditorState } from '../context';
import { IfEditing } from '../editing';
import { reportingFaults } from '../faults';
import panels from '../panels/panels.module.css';
import { RuleFields, SearchFields } from '../panels/Rules';
import { Section } from '../panels/Section';
import { allSites, chosenSites } from '../sites/sites';
import { currentOutcome } from '@/lib/editor/state';
import { BranchList } from './BranchList';
import { NetworkResult } from './NetworkResult';
import { activeNetwork, allNetworks, connectSites } from './networks';

/** Absent until some sites are connected. */
export function NetworkPanel(): ReactNode {
  const editor = useEditor();
  const networks = useEditorState(allNetworks);
  const active = useEditorState(activeNetwork);
  if (!active) return null;
  const add = (): void => {
    const sites = chosenSites(editor.state).map(({ id }) => id);
    reportingFaults(() => connectSites(editor, sites));
  };
  return (
    <Section
      title="Networks"
      actions={
        <IfEditing>
          <IconButton icon={Plus} label="Add a network of the ticked sites" onClick={add} />
        </IfEditing>
      }
    >
      <ul className={panels.items}>
        {networks.map((network) =>
          network === active ? (
            <ActiveNetwork key={network.id} network={network} />
          ) : (
            <OtherNetwork key={network.id} network={network} />
          ),
        )}
      </ul>
      <NetworkResult network={active} />
      <div>
        <BranchList network={active} />
        <Disclosure title="Rules" note={rulesInBrief(active)}>
          <RuleFields route={active} />
          <SearchFields route={active} />
        </Disclosure>
      </div>
    </Section>
  );
}

function rulesInBrief({ design }: ScenarioNetwork): string {
  if (!design) return METHOD_LABELS.trace;
  const { preset, isEdited } = nearestPreset(design);
  return isEdited ? `${preset.label}, edited` : preset.label;
}

function ActiveNetwork({ network: { id, name } }: { network: ScenarioNetwork }): ReactNode {
  const { doc } = useEditor();
  return (
    <li className={`${panels.item} ${panels.opened}`}>
      <NameField
        label="Network name"
        name={name}
        onRename={(next) => changeNetwork(doc, id, { name: next })}
      />
      <IfEditing>
        <IconButton icon={Trash2} label="Delete the network" onClick={() => deleteNetwork(doc, id)} />
      </IfEditing>
    </li>
  );
}

function OtherNetwork({ network }: { network: ScenarioNetwork }): ReactNode {
  const units = useUnits();
  const editor = useEditor();
  const result = useEditorState((state) => currentOutcome(state.networkRuns[network.id])?.result);
  function choose(): void {
    const served = new Set(sitesServed(editor.state.scenario, network));
    const others = allSites(editor.state).filter((site) => !served.has(site));
    editor.set({ chosenNetworkId: network.id, untickedSites: new Set(others.map(({ id }) => id)) });
  }
  return (
    <li>
      <button className={panels.item} onClick={choose}>
        <span className={panels.title}>{network.name}</span>
        {result && <span className={panels.muted}>{units.length(result.length)}</span>}
      </button>
    </li>
  );
}
