import { useEffect, useRef, useState } from 'react';
import { messageOf } from '@/lib/input-error';
import { download } from '../../../../_ui/download';

export interface FileJob {
  /** The name of the file that is being written. */
  writing?: string;
  fault?: string;
  /** Downloads what `write` gives. Does nothing while another file is being written. */
  start(name: string, write: (signal: AbortSignal) => Promise<Blob>): void;
  cancel(): void;
}

/** Writes one file at a time, and gives it up when the component goes. */
export function useFileJob(): FileJob {
  const [state, setState] = useState<Pick<FileJob, 'writing' | 'fault'>>({});
  const job = useRef<AbortController>(null);
  useEffect(() => () => job.current?.abort(), []);
  return {
    ...state,
    start(name, write) {
      if (state.writing) return;
      job.current = new AbortController();
      const { signal } = job.current;
      setState({ writing: name });
      write(signal).then(
        (file) => {
          if (signal.aborted) return;
          download(file, name);
          setState({});
        },
        (error: unknown) =>
          signal.aborted || setState({ fault: `${name} was not saved. ${messageOf(error)}` }),
      );
    },
    cancel() {
      job.current?.abort();
      setState({});
    },
  };
}
