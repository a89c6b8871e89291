import { useQuery } from '@tanstack/react-query';
import { Eye, History } from 'lucide-react';
import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import { linkPath } from '@/lib/collab/link';
import { isAtLeast, type VersionSummary } from '@/lib/collab/protocol';
import type { Session } from '@/lib/editor/session';
import { versionsQuery } from '@/lib/editor/versions';
import { Button } from '../../../_ui/Button';
import { Byline, RESTORING, useRequest } from './parts';
import styles from './versions.module.css';

/** The versions of a scenario that will not open. They need nothing of its present state. */
export function VersionRescue({ session, onMended }: { session: Session; onMended(): void }): ReactNode {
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
          <li key={version.id}>
            <div>
              <span className={version.isAutomatic ? styles.automatic : styles.named}>{version.name}</span>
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
