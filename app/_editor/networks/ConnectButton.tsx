import { Network } from 'lucide-react';
import type { ReactNode } from 'react';
import { shallow } from 'zustand/shallow';
import { changeNetwork } from '@/lib/scenario/edits/network-edits';
import { sitesServed } from '@/lib/scenario/network-problem';
import { Button } from '../../_ui/Button';
import { useEditor, useEditorState } from '../context';
import type { Editor } from '@/lib/editor/editor';
import { reportingFaults } from '../faults';
import { chosenSites } from '../sites/sites';
import type { EditorState } from '@/lib/editor/state';
import { activeNetwork, connectSites } from './networks';

/** Makes the first network, or has the chosen one serve the ticked sites. */
export function ConnectButton(): ReactNode {
  const editor = useEditor();
  const obstacle = useEditorState(obstacleTo);
  const name = useEditorState((state) => activeNetwork(state)?.name);
  return (
    <Button
      look={obstacle ? undefined : 'primary'}
      icon={Network}
      disabled={obstacle !== undefined}
      title={obstacle ?? (name && `${name} will serve the ticked sites`)}
      onClick={() => reportingFaults(() => connectChosen(editor))}
    >
      Connect these sites
    </Button>
  );
}

function obstacleTo(state: EditorState): string | undefined {
  const [network, chosen] = [activeNetwork(state), chosenSites(state)];
  if (chosen.length < 2) return 'Tick two sites or more';
  const isServed = network && shallow(sitesServed(state.scenario, network), chosen);
  return isServed ? `${network.name} connects them` : undefined;
}

function connectChosen(editor: Editor): void {
  const sites = chosenSites(editor.state).map(({ id }) => id);
  const network = activeNetwork(editor.state);
  if (network) changeNetwork(editor.doc, network.id, { sites });
  else connectSites(editor, sites);
  editor.set({ tool: 'select' });
}
