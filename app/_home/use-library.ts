import { useCallback, useEffect, useRef, useState } from 'react';
import { listBin, listScenarios } from '@/lib/collab/api';
import { forgetScenariosBut } from '@/lib/collab/offline/kept-scenarios';
import type { ScenarioSummary } from '@/lib/collab/protocol';
import { messageOf } from '@/lib/input-error';
import { showFault, showNotice } from '../_ui/Notice';

export interface Library {
  /** Those in the bin too. Undefined until they have arrived. */
  scenarios?: ScenarioSummary[];
  fault?: string;
  refresh(): Promise<void>;
  /** Waits for a request, lists the scenarios again and tells how it went. Resolves to whether it worked. */
  perform(request: Promise<unknown>, done?: string): Promise<boolean>;
}

/** The person's scenarios, fetched again whenever they come back to the page. */
export function useLibrary(): Library {
  const [listing, setListing] = useState<Pick<Library, 'scenarios' | 'fault'>>({});
  const newest = useRef(0);

  const refresh = useCallback(() => {
    const turn = ++newest.current;
    return Promise.all([listScenarios(), listBin()]).then(
      (lists) => {
        if (turn !== newest.current) return;
        setListing({ scenarios: lists.flat() });
        void forgetScenariosBut(lists.flat().map(({ id }) => id));
      },
      (error: unknown) => setListing(({ scenarios }) => ({ scenarios, fault: messageOf(error) })),
    );
  }, []);

  useEffect(() => {
    void refresh();
    const listening = new AbortController();
    for (const type of ['focus', 'online']) window.addEventListener(type, () => void refresh(), listening);
    return () => listening.abort();
  }, [refresh]);

  async function perform(request: Promise<unknown>, done?: string): Promise<boolean> {
    try {
      await request;
      if (done) showNotice('brief', done);
      return true;
    } catch (error) {
      showFault(error);
      return false;
    } finally {
      await refresh();
    }
  }

  return { ...listing, refresh, perform };
}
