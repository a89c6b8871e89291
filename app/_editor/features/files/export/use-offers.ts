import { useEffect, useState } from 'react';
import type { ExportChoices } from '@/lib/formats/export/target';
import { messageOf } from '@/lib/input-error';
import { layoutOf } from '@/lib/terrain/terrain';
import type { Offer } from '@/workers/export.worker';
import { startExportWorker } from '../../../../_workers/start';
import { useEditor } from '../../../context';

export interface Offers {
  /** Those of the last choices stay on show until the new ones are known. */
  offers?: Offer[];
  isCurrent: boolean;
  fault?: string;
}

/** How each format would be written with these choices. */
export function useOffers(choices: ExportChoices): Offers {
  const { landscape } = useEditor();
  const [latest, setLatest] = useState<{ choices?: ExportChoices; offers?: Offer[]; fault?: string }>({});
  useEffect(() => {
    const stop = new AbortController();
    startExportWorker()
      .callOnce((api) => api.offers(layoutOf(landscape), choices), stop.signal)
      .then(
        (offers) => setLatest({ choices, offers }),
        (error: unknown) => stop.signal.aborted || setLatest({ choices, fault: messageOf(error) }),
      );
    return () => stop.abort();
  }, [landscape, choices]);
  return { offers: latest.offers, fault: latest.fault, isCurrent: latest.choices === choices };
}
