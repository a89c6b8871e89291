import { useEffect, useEffectEvent, useRef, useState, type ReactNode } from 'react';
import { Button } from '../_ui/Button';
import styles from './home.module.css';

/** Takes files dropped anywhere on the page: a near miss would otherwise make the browser leave it. */
export function FileDrop({ onFiles }: { onFiles(files: File[]): void }): ReactNode {
  const picker = useRef<HTMLInputElement>(null);
  const [isOver, setOver] = useState(false);
  const take = useEffectEvent(onFiles);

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
      <h3>Open a file</h3>
      <Button onClick={() => picker.current?.click()}>Choose files</Button>
      <p>
        Or drop it on this page: GeoTIFF, GeoPackage, a grid, a heightmap, a zip of tiles, or a .trasa
        scenario.
      </p>
      <input
        ref={picker}
        type="file"
        multiple
        hidden
        onChange={({ target }) => {
          if (target.files?.length) onFiles([...target.files]);
          // So that the same file can be chosen again once it is mended.
          target.value = '';
        }}
      />
    </section>
  );
}
