import { Upload } from 'lucide-react';
import { useEffect, useEffectEvent, useRef, useState, type ReactNode } from 'react';
import { unreadableAmong } from '@/lib/formats/unreadable';
import { messageOf } from '@/lib/input-error';
import { Button } from '../../../../_ui/Button';
import { showNotice } from '../../../../_ui/Notice';
import { releaseFileWorkers } from '../../../../_workers/jobs';
import { useEditorState } from '../../../context';
import styles from './import.module.css';
import { IMPORTERS, type Importer } from './importers';

const FORMATS = IMPORTERS.map(({ label }) => label).join('; ');

/** Takes files that are picked, or dropped anywhere on the page, to the importer that reads them. */
export function ImportButton(): ReactNode {
  const canEdit = useEditorState((state) => state.canEdit);
  const picker = useRef<HTMLInputElement>(null);
  const [opened, setOpened] = useState<{ importer: Importer; files: File[] }>();

  function take(files: File[]): void {
    if (!canEdit) return showNotice('brief', 'This scenario cannot be edited, so nothing can be imported.');
    importerOf(files).then(
      (importer) => setOpened({ importer, files }),
      (error: unknown) => showNotice('fault', `${files[0].name} cannot be imported. ${messageOf(error)}`),
    );
  }
  const isOver = useDroppedFiles(take);
  useEffect(() => opened && releaseFileWorkers, [opened]);

  if (!canEdit) return null;
  return (
    <>
      <Button
        look="quiet"
        icon={Upload}
        shrinks
        title={`Import ${FORMATS}`}
        onClick={() => picker.current?.click()}
      >
        Import
      </Button>
      <input
        ref={picker}
        type="file"
        aria-label="Files to import"
        multiple
        hidden
        onChange={({ target }) => {
          if (target.files?.length) take([...target.files]);
          target.value = '';
        }}
      />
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

/** Takes the files that are dropped on the page while no dialog is open. Returns whether some are held over it. */
function useDroppedFiles(onFiles: (files: File[]) => void): boolean {
  const [isOver, setOver] = useState(false);
  const take = useEffectEvent(onFiles);
  useEffect(() => {
    const listen = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      // The browser would leave the page to show the file.
      event.preventDefault();
      const isFree = !document.querySelector('dialog:modal');
      const staysOnPage = event.type === 'dragover' || event.relatedTarget !== null;
      setOver(isFree && staysOnPage);
      const files = [...event.dataTransfer.files];
      if (isFree && event.type === 'drop' && files.length > 0) take(files);
    };
    const stop = new AbortController();
    for (const type of ['dragover', 'dragleave', 'drop'] as const)
      window.addEventListener(type, listen, { signal: stop.signal });
    return () => stop.abort();
  }, []);
  return isOver;
}
