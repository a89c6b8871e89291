import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { versionsQuery } from '@/lib/editor/versions';
import { Button } from '../../../_ui/Button';
import { useEditor } from '../../context';
import type { Feature } from '../../parts/feature';
import { whenMade } from './parts';
import { VersionActions } from './VersionActions';
import { ComparedLines } from './VersionComparison';
import { VersionRescue } from './VersionRescue';
import styles from './versions.module.css';
import { VersionsPanel } from './VersionsPanel';

export const VERSIONS: Feature = {
  tab: { id: 'versions', label: 'Versions' },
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
  if (!editor.versionId) return null;
  return (
    <section className={styles.banner} aria-label="Earlier version">
      <p>
        <strong>{version?.name ?? 'An earlier version'}</strong>{' '}
        {version && `${whenMade(version)} · ${version.author.name}`}
      </p>
      {version && <VersionActions version={version} />}
      <Button look="primary" onClick={() => editor.versions.preview(undefined)}>
        Back to now
      </Button>
    </section>
  );
}
