import { Mountain } from 'lucide-react';
import { useEffect, useEffectEvent, useRef, useState, type ReactNode } from 'react';
import { Button } from '../_ui/Button';
import { showNotice } from '../_ui/Notice';
import styles from './home.module.css';

/** Takes a file dropped anywhere on the page: a near miss would otherwise make the browser leave it. */
export function FileDrop({ onFile }: { onFile(file: File): void }): ReactNode {
  const picker = useRef<HTMLInputElement>(null);
  const [isOver, setOver] = useState(false);
  const take = useEffectEvent((files: File[]) => {
    if (files.length === 1) onFile(files[0]);
    else showNotice('fault', `Drop one GeoTIFF at a time. That was ${files.length} files.`);
  });

  useEffect(() => {
    const follow = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      setOver(event.type === 'dragover');
      if (event.type === 'drop') take([...event.dataTransfer.files]);
    };
    const listening = new AbortController();
    for (const type of ['dragover', 'dragleave', 'drop'] as const)
      window.addEventListener(type, follow, listening);
    return () => listening.abort();
  }, []);

  return (
    <section className={styles.drop} data-over={isOver}>
      <Mountain size={30} strokeWidth={1.5} />
      <h2>Use real terrain</h2>
      <p>Drop a GeoTIFF of elevations on this page.</p>
      <Button onClick={() => picker.current?.click()}>Choose a file</Button>
      <input
        ref={picker}
        type="file"
        hidden
        onChange={({ target }) => {
          if (target.files?.[0]) onFile(target.files[0]);
          // So that the same file can be chosen again once it is mended.
          target.value = '';
        }}
      />
    </section>
  );
}
