import { Crosshair } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { distance, toDecimetre } from '@/lib/geometry/point';
import { freshName } from '@/lib/scenario/records/name';
import { weightOf } from '@/lib/scenario/records/site';
import { Button } from '../../_ui/Button';
import { showFault, showNotice } from '../../_ui/Notice';
import { currentUnits } from '../../_ui/use-units';
import { Working } from '../../_ui/Working';
import { useEditor, useEditorState } from '../context';
import type { Editor } from '@/lib/editor/editor';
import { allSites, chosenSites, placeSites, selectSite } from './sites';

export function HubButton(): ReactNode {
  const editor = useEditor();
  const count = useEditorState((state) => chosenSites(state).length);
  const [search, setSearch] = useState<AbortController>();
  function find(): void {
    const stop = new AbortController();
    setSearch(stop);
    placeHub(editor, stop.signal)
      .catch((error: unknown) => stop.signal.aborted || showFault(error))
      .finally(() => setSearch((now) => (now === stop ? undefined : now)));
  }
  function cancel(): void {
    search?.abort();
    setSearch(undefined);
  }
  if (search) return <Working label="Hub" onCancel={cancel} />;
  return (
    <Button icon={Crosshair} disabled={count < 2} onClick={find}>
      Best place for a hub
    </Button>
  );
}

async function placeHub(editor: Editor, signal: AbortSignal): Promise<void> {
  const pulls = chosenSites(editor.state).map((site) => ({ x: site.x, y: site.y, weight: weightOf(site) }));
  const hub = await editor.runSolver((worker) => worker.hub(pulls), signal);
  // The search never pauses, so it may answer after a Cancel.
  signal.throwIfAborted();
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
