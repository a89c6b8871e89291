import { useEffect, useState } from 'react';

/** Undefined where the job was cancelled or its worker failed. The scene then does without. */
export async function unlessStopped<Answer>(answer: Promise<Answer>): Promise<Answer | undefined> {
  try {
    return await answer;
  } catch (error) {
    if (error instanceof Error && ['AbortError', 'WorkerError'].includes(error.name)) return undefined;
    throw error;
  }
}

/** Runs a job whenever `ask` is another function. The last answer stays until the next is there, so nothing blinks. */
export function useAnswer<Answer extends object>(
  ask: (signal: AbortSignal) => Promise<Answer | undefined>,
  isWanted: boolean,
): Answer | undefined {
  const [answer, setAnswer] = useState<Answer>();
  if (answer && !isWanted) setAnswer(undefined);
  useEffect(() => {
    if (!isWanted) return;
    const stop = new AbortController();
    void unlessStopped(ask(stop.signal)).then((next) => next && setAnswer(next));
    return () => stop.abort();
  }, [ask, isWanted]);
  return answer;
}
