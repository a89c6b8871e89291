import { useEffect, useEffectEvent, useState } from 'react';

/** Takes the files that are dropped on the page while no dialog is open. Returns whether some are held over it. */
export function useDroppedFiles(onFiles: (files: File[]) => void): boolean {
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
