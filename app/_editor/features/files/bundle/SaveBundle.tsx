import { Package } from 'lucide-react';
import type { ReactNode } from 'react';
import { BUNDLE_EXTENSION } from '@/lib/formats/bundle-name';
import type { Solution } from '@/lib/scenario/route-result';
import { Button } from '../../../../_ui/Button';
import { startBundleWorker } from '../../../../_workers/start';
import { useEditor } from '../../../context';
import type { FileJob } from '../export/use-file-job';
import { currentOutcome } from '@/lib/editor/state';
import styles from './bundle.module.css';

/** Saves the scenario or version on show as one file, with the roads that it has by now. */
export function SaveBundle({ job }: { job: FileJob }): ReactNode {
  const editor = useEditor();

  function save(): void {
    const { scenario, runs, networkRuns } = editor.state;
    const outcomes = Object.values({ ...runs, ...networkRuns }).flatMap(
      (run) => currentOutcome<Solution>(run) ?? [],
    );
    job.start(scenario.name + BUNDLE_EXTENSION, (signal) =>
      startBundleWorker().callOnce((api) => api.write(editor.api.id, scenario, outcomes), signal),
    );
  }

  return (
    <div className={styles.save}>
      <Button icon={Package} aria-disabled={job.writing !== undefined} onClick={save}>
        Save the scenario as {BUNDLE_EXTENSION}
      </Button>
      <p>Terrain, roads and photo, for any Trasa server. Comments and versions stay here.</p>
    </div>
  );
}
