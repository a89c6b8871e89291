import { useQuery } from '@tanstack/react-query';
import { Eye } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { versionsQuery } from '@/lib/editor/versions';
import { freshName, MAX_NAME_LENGTH, tidyName } from '@/lib/scenario/records/name';
import { Button, Fault, NameField, showFault } from '../../../_ui';
import { useEditor, useEditorState } from '../../context';
import panels from '../../parts/panels.module.css';
import { Section } from '../../parts/Section';
import { Byline, useRequest, VersionActions } from './parts';
import { VersionComparison, type ComparisonProps } from './VersionComparison';
import styles from './versions.module.css';

export function VersionsPanel(): ReactNode {
  const isShown = useEditorState((state) => state.tab === 'versions');
  const canEdit = useEditorState((state) => state.canEdit);
  const {
    data: versions,
    error: fault,
    refetch,
  } = useQuery({
    ...versionsQuery(useEditor().session),
    enabled: isShown,
  });
  const [openId, setOpenId] = useState<string>();
  return (
    <Section title="Versions">
      {canEdit && <SaveVersion fallback={freshName('Version', versions ?? [])} />}
      {fault && (
        <Fault onServerBack={() => void refetch()}>{fault.message} Open this tab again to retry.</Fault>
      )}
      {isShown && !versions && !fault && <progress aria-label="Fetching the versions" />}
      {versions?.length === 0 && (
        <p className="muted">There is no version yet. One is made by itself after each spell of work.</p>
      )}
      <ul className={panels.items}>
        {versions?.map((version) =>
          version.id === openId && isShown ? (
            <OpenVersion
              key={version.id}
              version={version}
              others={versions.filter((other) => other !== version)}
            />
          ) : (
            <li key={version.id}>
              <button className={`${panels.item} ${styles.closed}`} onClick={() => setOpenId(version.id)}>
                <span className={version.isAutomatic ? 'truncate' : styles.named}>{version.name}</span>
                <Byline version={version} />
              </button>
            </li>
          ),
        )}
      </ul>
    </Section>
  );
}

function SaveVersion({ fallback }: { fallback: string }): ReactNode {
  const editor = useEditor();
  const [name, setName] = useState('');
  const { progress, start } = useRequest();
  async function save(signal: AbortSignal): Promise<void> {
    await editor.versions.save(tidyName(name) || fallback, signal);
    setName('');
  }
  return (
    <form
      className={styles.save}
      onSubmit={(event) => {
        event.preventDefault();
        start({ label: 'Saving the version', ifDone: 'the version is in the list' }, save);
      }}
    >
      <input
        aria-label="Name of the new version"
        placeholder={fallback}
        maxLength={MAX_NAME_LENGTH}
        value={name}
        onChange={({ target }) => setName(target.value)}
      />
      <Button type="submit">Save version</Button>
      {progress}
    </form>
  );
}

function OpenVersion({ version, others }: ComparisonProps): ReactNode {
  const editor = useEditor();
  const canEdit = useEditorState((state) => state.canEdit);
  const rename = (name: string): void => {
    if (name !== version.name) editor.api.nameVersion(version.id, name).catch(showFault);
  };
  return (
    <li className={panels.opened}>
      <div className={panels.item}>
        {canEdit ? (
          <NameField label="Version name" name={version.name} onRename={rename} />
        ) : (
          <h3 className={styles.heading}>{version.name}</h3>
        )}
      </div>
      <div className={panels.details}>
        <Byline version={version} />
        <div className={styles.actions}>
          <Button
            icon={Eye}
            disabled={editor.versionId === version.id}
            onClick={() => editor.versions.preview(version.id)}
          >
            Preview
          </Button>
          <VersionActions version={version} />
        </div>
        <VersionComparison version={version} others={others} />
      </div>
    </li>
  );
}
