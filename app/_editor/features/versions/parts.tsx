import { GitFork, History } from 'lucide-react';
import { useRouter } from 'next/navigation';
import { useState, type ReactNode } from 'react';
import { useStore } from 'zustand';
import { linkPath } from '@/lib/collab/link';
import { isAtLeast, type VersionSummary } from '@/lib/collab/protocol';
import { createJobStore } from '@/lib/jobs/job-state';
import { Button, Dialog, dismissNotice, showFault, showNotice, Working } from '../../../_ui';
import { useEditor, useEditorState } from '../../context';
import styles from './versions.module.css';

export const RESTORING: Request = {
  label: 'Restoring the version',
  ifDone: 'the version named “Before restoring” leads back',
};

export function Byline({ version }: { version: VersionSummary }): ReactNode {
  return (
    <span className="note">
      <i className={styles.dot} style={{ background: version.author.colour }} />
      {version.author.name} · <time dateTime={version.createdAt}>{whenMade(version)}</time>
    </span>
  );
}

export function whenMade({ createdAt }: VersionSummary): string {
  return new Date(createdAt).toLocaleString('en-GB', { dateStyle: 'medium', timeStyle: 'short' });
}

interface Request {
  label: string;
  /** Where the work would show. The server may have finished just before it heard of a Cancel. */
  ifDone: string;
}

/** Work on the server, with its progress and Cancel. One runs at a time, so a double click makes one version. */
export function useRequest(): {
  progress: ReactNode;
  start(request: Request, run: (signal: AbortSignal) => Promise<void>): void;
} {
  // Not `useJob`: the request goes on when its component goes, as when another tab is chosen.
  const [store] = useState(createJobStore<unknown, Request>);
  const { isRunning, progress: request, start, cancel } = useStore(store);
  function giveUp(): void {
    cancel();
    showNotice('note', `Cancelled. If the server had already finished, ${request?.ifDone}.`);
  }
  return {
    progress: isRunning && request && <Working label={request.label} onCancel={giveUp} />,
    start(next, run) {
      if (isRunning) return;
      dismissNotice();
      start((signal, report) => (report(next), run(signal)), { onFault: showFault });
    },
  };
}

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
          <div className="answers">
            <Button look="primary" onClick={restore}>
              Restore for everyone
            </Button>
          </div>
        </Dialog>
      )}
    </>
  );
}
