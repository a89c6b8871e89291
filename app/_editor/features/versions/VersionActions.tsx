import { GitFork, History } from 'lucide-react';
import { useRouter } from 'next/navigation';
import { useState, type ReactNode } from 'react';
import { linkPath } from '@/lib/collab/link';
import { isAtLeast, type VersionSummary } from '@/lib/collab/protocol';
import { Button } from '../../../_ui/Button';
import { Dialog } from '../../../_ui/Dialog';
import { useEditor, useEditorState } from '../../context';
import { RESTORING, useRequest } from './parts';
import styles from './versions.module.css';

export function VersionActions({ version }: { version: VersionSummary }): ReactNode {
  const editor = useEditor();
  const router = useRouter();
  const [isAsking, setAsking] = useState(false);
  const { progress, start } = useRequest();
  const mayRestore = useEditorState((state) => isAtLeast(state.membership.role, 'editor'));

  function restore(): void {
    setAsking(false);
    start(RESTORING, (signal) => editor.versions.restore(version, signal));
  }
  function fork(): void {
    start({ label: 'Forking the version', ifDone: 'the fork is on your home page' }, async (signal) =>
      router.push(linkPath(await editor.api.forkVersion(version.id, signal))),
    );
  }

  return (
    <>
      {mayRestore && (
        <Button icon={History} onClick={() => setAsking(true)}>
          Restore
        </Button>
      )}
      <Button icon={GitFork} title="Make a new scenario of this version" onClick={fork}>
        Fork
      </Button>
      {progress}
      {isAsking && (
        <Dialog title={`Restore “${version.name}”?`} closeLabel="Cancel" onClose={() => setAsking(false)}>
          <p>
            The scenario changes for everyone. Its present state is kept as a version, so nothing is lost.
          </p>
          <div className={styles.confirm}>
            <Button look="primary" onClick={restore}>
              Restore for everyone
            </Button>
          </div>
        </Dialog>
      )}
    </>
  );
}
