import { useEffect, useState } from 'react';
import { listVersions, type VersionSummary } from '@/lib/collab/versions-api';
import { messageOf } from '@/lib/input-error';
import { useEditor } from '../context';

/** The scenario's versions, kept fresh for as long as they are wanted. */
export function useVersions(isWanted: boolean): { versions?: VersionSummary[]; fault?: string } {
  const editor = useEditor();
  const [known, setKnown] = useState<{ versions?: VersionSummary[]; fault?: string }>({});
  useEffect(() => {
    if (!isWanted) return;
    let latest = 0;
    const load = (): void => {
      const turn = ++latest;
      listVersions(editor.admission.id).then(
        (versions) => turn === latest && setKnown({ versions }),
        (error: unknown) =>
          turn === latest && setKnown(({ versions }) => ({ versions, fault: messageOf(error) })),
      );
    };
    load();
    const stop = editor.onNotice('versions', load);
    return () => {
      latest = NaN;
      stop();
    };
  }, [editor, isWanted]);
  return known;
}

export function whenMade({ createdAt }: VersionSummary): string {
  return new Date(createdAt).toLocaleString('en-GB', { dateStyle: 'medium', timeStyle: 'short' });
}
