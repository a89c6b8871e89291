import { useQuery } from '@tanstack/react-query';
import { Eye, History } from 'lucide-react';
import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import { linkPath } from '@/lib/collab/link';
import { isAtLeast, type VersionSummary } from '@/lib/collab/protocol';
import type { Session } from '@/lib/editor/session';
import { versionsQuery } from '@/lib/editor/versions';
import { Button } from '../../../_ui';
import { useEditor, useEditorState } from '../../context';
import type { Feature } from '../../parts/feature';
import { Byline, RESTORING, useRequest, VersionActions, whenMade } from './parts';
import { ComparedLines } from './VersionComparison';
import styles from './versions.module.css';
import { VersionsPanel } from './VersionsPanel';

export const VERSIONS: Feature = {
  tab: { id: 'versions', label: 'Versions', icon: History },
  panels: { versions: VersionsPanel },
  Banner: VersionBanner,
  Layers: ComparedLines,
  Rescue: VersionRescue,
};

/** Says that the page shows the past, and leads back. */
function VersionBanner(): ReactNode {
  const editor = useEditor();
  const { data } = useQuery({ ...versionsQuery(editor.session), enabled: editor.versionId !== undefined });
  const version = data?.find(({ id }) => id === editor.versionId);
  const isSearching = useEditorState(({ runs, networkRuns }) =>
    Object.values({ ...runs, ...networkRuns }).some(
      (run) => run?.phase === 'searching' && run.progress.fraction > 0,
    ),
  );
  if (!editor.versionId) return null;
  return (
    <section className={styles.banner} aria-label="Earlier version">
      <p className="truncate">
        <strong>{version?.name ?? 'An earlier version'}</strong>{' '}
        {version && `${whenMade(version)} · ${version.author.name}`}
      </p>
      {version && <VersionActions version={version} />}
      <Button look="primary" onClick={() => editor.versions.preview(undefined)}>
        Back to now
      </Button>
      {isSearching && (
        <small>It was saved before a search had ended, so that search is being run again.</small>
      )}
    </section>
  );
}

/** The versions of a scenario that will not open. They need nothing of its present state. */
function VersionRescue({ session, onMended }: { session: Session; onMended(): void }): ReactNode {
  // A fault is not shown: the page already says that something is wrong, and offers to try again.
  const { data: versions = [] } = useQuery(versionsQuery(session));
  const { progress, start } = useRequest();
  const { membership } = useStore(session.store);
  const mayRestore = isAtLeast(membership.role, 'editor');
  const restore = ({ id }: VersionSummary): void =>
    start(RESTORING, (signal) => session.api.restoreVersion(id, signal).then(onMended));

  if (versions.length === 0) return null;
  return (
    <section className={styles.rescue} aria-label="Versions">
      <h2>An earlier version may open</h2>
      {mayRestore && <p>A restore is for everyone, and keeps the present state as a version.</p>}
      {progress}
      <ul>
        {versions.map((version) => (
          <li key={version.id} className="inline">
            <div>
              <span className={version.isAutomatic ? 'truncate' : styles.named}>{version.name}</span>
              <Byline version={version} />
            </div>
            <Button icon={Eye} onClick={() => location.assign(linkPath(membership, { version: version.id }))}>
              Preview
            </Button>
            {mayRestore && (
              <Button icon={History} onClick={() => restore(version)}>
                Restore
              </Button>
            )}
          </li>
        ))}
      </ul>
    </section>
  );
}
