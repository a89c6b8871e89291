import type { ReactNode } from 'react';
import { Button } from '../../_ui/Button';
import { useEditor } from '../context';
import { useVersions, whenMade } from './use-versions';
import { showVersion, VersionActions } from './VersionActions';
import styles from './versions.module.css';

/** Says that the page shows the past, and leads back. */
export function VersionBanner(): ReactNode {
  const editor = useEditor();
  const version = useVersions(editor.versionId !== undefined).versions?.find(
    ({ id }) => id === editor.versionId,
  );
  if (!editor.versionId) return null;
  return (
    <section className={styles.banner} aria-label="Earlier version">
      <p>
        <strong>{version?.name ?? 'An earlier version'}</strong>{' '}
        {version && `${whenMade(version)} · ${version.author.name}`}
      </p>
      {version && <VersionActions version={version} />}
      <Button look="primary" onClick={() => showVersion(editor, undefined)}>
        Back to now
      </Button>
    </section>
  );
}
