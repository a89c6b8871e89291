import { useEffect, useEffectEvent, useState } from 'react';
import { messageOf } from '@/lib/input-error';

/** Runs `job` once, and stops it when the component goes. Give the component a `key` to run it anew. */
export function useJob<Result>(job: (signal: AbortSignal) => Promise<Result>): {
  result?: Result;
  fault?: string;
} {
  const [ending, setEnding] = useState<{ result?: Result; fault?: string }>({});
  const start = useEffectEvent(job);
  useEffect(() => {
    const stop = new AbortController();
    start(stop.signal).then(
      (result) => setEnding({ result }),
      (error: unknown) => stop.signal.aborted || setEnding({ fault: messageOf(error) }),
    );
    return () => stop.abort();
  }, []);
  return ending;
}
