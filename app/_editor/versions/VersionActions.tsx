import { GitFork, History } from 'lucide-react';
import { useRouter } from 'next/navigation';
import { useState, type ReactNode } from 'react';
import { linkPath } from '@/lib/collab/link';
import { isAtLeast } from '@/lib/collab/protocol';
import { forkVersion, restoreVersion, type VersionSummary } from '@/lib/collab/versions-api';
import { Button } from '../../_ui/Button';
import { Dialog } from '../../_ui/Dialog';
import { showNotice } from '../../_ui/Notice';
import { useEditor } from '../context';
import type { Editor } from '@/lib/editor/editor';
import { useErrand } from './use-errand';
import styles from './versions.module.css';

/** The editor opens anew whenever the address names another version. */
export function showVersion({ admission }: Editor, version: string | undefined): void {
  location.assign(linkPath(admission, { version }));
}

export function VersionActions({ version }: { version: VersionSummary }): ReactNode {
  const editor = useEditor();
  const router = useRouter();
  const [isAsking, setAsking] = useState(false);
  const { progress, start } = useErrand();
  const { id, role } = editor.admission;

  async function restore(signal: AbortSignal): Promise<void> {
    setAsking(false);
    await editor.whenSaved(signal);
    await restoreVersion(id, version.id, signal);
    if (editor.versionId) showVersion(editor, undefined);
    showNotice('brief', `Restored “${version.name}”. What was there before is kept as a version.`);
  }
  async function fork(signal: AbortSignal): Promise<void> {
    router.push(linkPath(await forkVersion(id, version.id, signal)));
  }

  return (
    <>
      {isAtLeast(role, 'editor') && (
        <Button icon={History} onClick={() => setAsking(true)}>
          Restore
        </Button>
      )}
      <Button
        icon={GitFork}
        title="Make a new scenario of this version"
        onClick={() =>
          start({ label: 'Forking the version', ifDone: 'the fork is on your home page', run: fork })
        }
      >
        Fork
      </Button>
      {progress}
      {isAsking && (
        <Dialog title={`Restore “${version.name}”?`} closeLabel="Cancel" onClose={() => setAsking(false)}>
          <p>
            The scenario changes for everyone. Its present state is kept as a version, so nothing is lost.
          </p>
          <div className={styles.confirm}>
            <Button
              look="primary"
              onClick={() =>
                start({
                  label: 'Restoring the version',
                  ifDone: 'the version named “Before restoring” leads back',
                  run: restore,
                })
              }
            >
              Restore for everyone
            </Button>
          </div>
        </Dialog>
      )}
    </>
  );
}
