import type { ReactNode } from 'react';
import type { VersionSummary } from '@/lib/collab/versions-api';
import { whenMade } from './use-versions';
import styles from './versions.module.css';

export function Byline({ version }: { version: VersionSummary }): ReactNode {
  return (
    <span className={styles.byline}>
      <i style={{ background: version.author.colour }} />
      {version.author.name} · <time dateTime={version.createdAt}>{whenMade(version)}</time>
    </span>
  );
}
