import { Crosshair } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { distance, toDecimetre } from '@/lib/geometry/point';
import { freshName } from '@/lib/scenario/records/name';
import { weightOf } from '@/lib/scenario/records/site';
import { Button } from '../../_ui/Button';
import { showFault, showNotice } from '../../_ui/Notice';
import { currentUnits } from '../../_ui/use-units';
import { useEditor, useEditorState } from '../context';
import type { Editor } from '../editor';
import { allSites, chosenSites, placeSites, selectSite } from './sites';

export function HubButton(): ReactNode {
  const editor = useEditor();
  const count = useEditorState((state) => chosenSites(state).length);
  const [isBusy, setBusy] = useState(false);
  function find(): void {
    setBusy(true);
    placeHub(editor)
      .catch(showFault)
      .finally(() => setBusy(false));
  }
  return (
    <Button icon={Crosshair} disabled={isBusy || count < 2} onClick={find}>
      Best place for a hub
    </Button>
  );
}

async function placeHub(editor: Editor): Promise<void> {
  const pulls = chosenSites(editor.state).map((site) => ({ x: site.x, y: site.y, weight: weightOf(site) }));
  const hub = await editor.runSolver((worker) => worker.hub(pulls), new AbortController().signal);
  const name = freshName('Hub', allSites(editor.state));
  // With no weight, it does not pull on the next hub.
  const [id] = placeSites(editor, [{ name, kind: 'junction', weight: 0, ...toDecimetre(hub) }]);
  selectSite(editor, id);
  const moved = distance(hub, hub.ideal);
  if (moved > 0)
    showNotice(
      'note',
      `Nothing can be built at the ideal place, so ${name} stands ${currentUnits().length(moved)} from it.`,
    );
}
