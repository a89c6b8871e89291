import { Upload } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { unreadableAmong } from '@/lib/formats/unreadable';
import { messageOf } from '@/lib/input-error';
import { useFiles } from '../../../../_home/use-files';
import { Button, showNotice } from '../../../../_ui';
import { releaseFileWorkers } from '../../../../_workers/jobs';
import { useEditorState } from '../../../context';
import styles from './import.module.css';
import { IMPORTERS, type Importer } from './importers';

const FORMATS = IMPORTERS.map(({ label }) => label).join('; ');

/** Takes files that are picked, or dropped anywhere on the page, to the importer that reads them. */
export function ImportButton(): ReactNode {
  const canEdit = useEditorState((state) => state.canEdit);
  const [opened, setOpened] = useState<{ importer: Importer; files: File[] }>();

  function take(files: File[]): void {
    if (!canEdit) return showNotice('brief', 'This scenario cannot be edited, so nothing can be imported.');
    importerOf(files).then(
      (importer) => setOpened({ importer, files }),
      (error: unknown) => showNotice('fault', `${files[0].name} cannot be imported. ${messageOf(error)}`),
    );
  }
  const takesDrops = (): boolean => !document.querySelector('dialog:modal');
  const { input, pick, isOver } = useFiles(take, { label: 'Files to import', takesDrops });
  useEffect(() => opened && releaseFileWorkers, [opened]);

  if (!canEdit) return null;
  return (
    <>
      <Button look="quiet" icon={Upload} shrinks title={`Import ${FORMATS}`} onClick={pick}>
        Import
      </Button>
      {input}
      {isOver && (
        <div className={styles.drop}>
          <strong>Drop to import</strong>
          <p>{FORMATS}</p>
        </div>
      )}
      {opened && <opened.importer.Dialog files={opened.files} onClose={() => setOpened(undefined)} />}
    </>
  );
}

async function importerOf(files: File[]): Promise<Importer> {
  for (const importer of IMPORTERS) if (await importer.takes(files)) return importer;
  const bytes = new Uint8Array(await files[0].slice(0, 16).arrayBuffer());
  throw unreadableAmong([{ name: files[0].name, bytes }]) ?? new Error(`These can: ${FORMATS}.`);
}
