import { useEffect, useEffectEvent, useRef, useState, type ReactNode } from 'react';

interface FileSource {
  /** Hidden. `pick` opens it. */
  input: ReactNode;
  pick(): void;
  /** Whether files are held over the page. */
  isOver: boolean;
}

/** Takes files that are picked, or dropped anywhere on the page: a near miss would make the browser leave it. */
export function useFiles(
  onFiles: (files: File[]) => void,
  { label, takesDrops = () => true }: { label?: string; takesDrops?(): boolean } = {},
): FileSource {
  const picker = useRef<HTMLInputElement>(null);
  const [isOver, setOver] = useState(false);
  const follow = useEffectEvent((event: DragEvent) => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    setOver(takesDrops() && (event.type === 'dragover' || event.relatedTarget !== null));
    const files = [...event.dataTransfer.files];
    if (takesDrops() && event.type === 'drop' && files.length > 0) onFiles(files);
  });
  useEffect(() => {
    const listening = new AbortController();
    for (const type of ['dragover', 'dragleave', 'drop'] as const)
      window.addEventListener(type, follow, listening);
    return () => listening.abort();
  }, []);
  const input = (
    <input
      ref={picker}
      type="file"
      aria-label={label}
      multiple
      hidden
      onChange={({ target }) => {
        if (target.files?.length) onFiles([...target.files]);
        // So that the same file can be chosen again once it is mended.
        target.value = '';
      }}
    />
  );
  return { input, pick: () => picker.current?.click(), isOver };
}
