import { Package } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { BUNDLE_EXTENSION } from '@/lib/formats/bundle-name';
import { messageOf } from '@/lib/input-error';
import type { Solution } from '@/lib/scenario/route-result';
import { Button } from '../../_ui/Button';
import { download } from '../../_ui/download';
import { startBundleWorker } from '../../_workers/start';
import { useEditor } from '../context';
import { currentOutcome } from '../state';
import styles from './bundle.module.css';

/** Saves the scenario or version on show as one file, with the roads that it has by now. */
export function SaveBundle(): ReactNode {
  const editor = useEditor();
  const [work, setWork] = useState<{ isBusy?: boolean; fault?: string }>({});

  async function save(): Promise<void> {
    const { scenario, runs, networkRuns } = editor.state;
    const outcomes = Object.values({ ...runs, ...networkRuns }).flatMap(
      (run) => currentOutcome<Solution>(run) ?? [],
    );
    const worker = startBundleWorker();
    setWork({ isBusy: true });
    try {
      const file = await worker.call((api) => api.write(editor.admission.id, scenario, outcomes));
      download(file, scenario.name + BUNDLE_EXTENSION);
      setWork({});
    } catch (error) {
      setWork({ fault: `The scenario was not saved. ${messageOf(error)}` });
    } finally {
      worker.close();
    }
  }

  return (
    <div className={styles.save} aria-busy={work.isBusy}>
      <Button icon={Package} disabled={work.isBusy} onClick={() => void save()}>
        Save the scenario as {BUNDLE_EXTENSION}
      </Button>
      <p>Terrain, roads and photo, for any Trasa server. Comments and versions stay here.</p>
      {work.fault && <p role="alert">{work.fault}</p>}
    </div>
  );
}
