import { useState } from 'react';
import { showFault } from '../../_ui/Notice';

/** Work on the server that cannot be called back. One runs at a time, so a double click makes one version. */
export function useErrand(): { doing?: string; start(doing: string, errand: () => Promise<void>): void } {
  const [doing, setDoing] = useState<string>();
  return {
    doing,
    start(label, errand) {
      if (doing) return;
      setDoing(label);
      errand()
        .catch(showFault)
        .finally(() => setDoing(undefined));
    },
  };
}
