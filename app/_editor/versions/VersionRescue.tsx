import { Eye, History } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { linkPath } from '@/lib/collab/link';
import { isAtLeast, type Admission } from '@/lib/collab/protocol';
import { listVersions, restoreVersion, type VersionSummary } from '@/lib/collab/versions-api';
import { Button } from '../../_ui/Button';
import { Byline } from './Byline';
import { useErrand } from './use-errand';
import styles from './versions.module.css';

/** The versions of a scenario that will not open. They need nothing of its present state. */
export function VersionRescue({
  admission,
  onRestored,
}: {
  admission: Admission;
  onRestored(): void;
}): ReactNode {
  const [versions, setVersions] = useState<VersionSummary[]>([]);
  const { progress, start } = useErrand();
  const { id, role } = admission;
  const mayRestore = isAtLeast(role, 'editor');
  useEffect(() => {
    // The page already says that something is wrong, and offers to try again.
    listVersions(id).then(setVersions, () => undefined);
  }, [id]);

  const restore = (version: VersionSummary): void =>
    start({
      label: 'Restoring the version',
      ifDone: 'the version named “Before restoring” leads back',
      run: (signal) => restoreVersion(id, version.id, signal).then(onRestored),
    });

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
            <Button icon={Eye} onClick={() => location.assign(linkPath(admission, { version: version.id }))}>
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
