import { useState, type ReactNode } from 'react';
import { dismissNotice, showFault, showNotice } from '../../_ui/Notice';
import { Working } from '../../_ui/Working';

interface Errand {
  label: string;
  /** Where the work would show. The server may have finished just before it heard of a Cancel. */
  ifDone: string;
  run(signal: AbortSignal): Promise<void>;
}

/** Work on the server, with its progress and Cancel. One runs at a time, so a double click makes one version. */
export function useErrand(): { progress: ReactNode; start(errand: Errand): void } {
  const [running, setRunning] = useState<Errand & { stop: AbortController }>();
  const cancel = (): void => {
    if (!running) return;
    running.stop.abort();
    showNotice('note', `Cancelled. If the server had already finished, ${running.ifDone}.`);
  };
  return {
    progress: running && <Working label={running.label} onCancel={cancel} />,
    start(errand) {
      if (running) return;
      const stop = new AbortController();
      dismissNotice();
      setRunning({ ...errand, stop });
      errand
        .run(stop.signal)
        .catch((error: unknown) => stop.signal.aborted || showFault(error))
        .finally(() => setRunning(undefined));
    },
  };
}
