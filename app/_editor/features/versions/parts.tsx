import { useState, type ReactNode } from 'react';
import { useStore } from 'zustand';
import type { VersionSummary } from '@/lib/collab/protocol';
import { createJobStore } from '@/lib/jobs/job-state';
import { dismissNotice, showFault, showNotice } from '../../../_ui/Notice';
import { Working } from '../../../_ui/Working';
import styles from './versions.module.css';

export function Byline({ version }: { version: VersionSummary }): ReactNode {
  return (
    <span className={styles.byline}>
      <i style={{ background: version.author.colour }} />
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

export const RESTORING: Request = {
  label: 'Restoring the version',
  ifDone: 'the version named “Before restoring” leads back',
};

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
