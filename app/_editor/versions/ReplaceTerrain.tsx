import { Mountain } from 'lucide-react';
import { useRef, useState, type ReactNode } from 'react';
import { replaceTerrain } from '@/lib/collab/versions-api';
import { Button } from '../../_ui/Button';
import { Dialog } from '../../_ui/Dialog';
import { showNotice } from '../../_ui/Notice';
import { startTerrainWorker } from '../../_workers/terrain-worker';
import { useEditor, useEditorState } from '../context';
import { showFault } from './VersionActions';

/** Puts another elevation file under the scenario, such as a finer survey of the same ground. */
export function ReplaceTerrain(): ReactNode {
  const editor = useEditor();
  const canEdit = useEditorState((state) => state.canEdit);
  const picker = useRef<HTMLInputElement>(null);
  const [work, setWork] = useState<{ title: string; stop: AbortController } | null>(null);

  async function replace(file: File): Promise<void> {
    const stop = new AbortController();
    const worker = startTerrainWorker();
    stop.signal.addEventListener('abort', () => worker.close());
    setWork({ title: `Reading ${file.name}…`, stop });
    try {
      const { bytes, notes } = await worker.call((api) => api.read([file]));
      await editor.whenSaved();
      await replaceTerrain(editor.admission.id, bytes, stop.signal);
      showNotice(
        'note',
        ['The terrain is replaced. The old one is kept under Versions.', ...notes].join(' '),
      );
    } catch (error) {
      if (!stop.signal.aborted) showFault(error);
    } finally {
      worker.close();
      setWork(null);
    }
  }

  if (!canEdit) return null;
  return (
    <div>
      <Button icon={Mountain} onClick={() => picker.current?.click()}>
        Replace the terrain
      </Button>
      <input
        ref={picker}
        type="file"
        aria-label="New terrain"
        hidden
        onChange={({ target }) => {
          if (target.files?.[0]) void replace(target.files[0]);
          target.value = '';
        }}
      />
      {work && (
        <Dialog title={work.title} closeLabel="Cancel" onClose={() => work.stop.abort()}>
          <progress aria-label={work.title} style={{ width: '100%' }} />
        </Dialog>
      )}
    </div>
  );
}
