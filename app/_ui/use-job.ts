import { useEffect, useEffectEvent, useState } from 'react';
import { useStore } from 'zustand';
import { createJobStore, type JobState, type StartOptions, type Work } from '@/lib/jobs/job-state';

/**
 * The state of a component's work, which is cancelled when the component goes. Given `work`, it runs on mount and
 * again whenever one of `inputs` changes. Without, call `start` on a click.
 */
export function useJob<Result = void, Progress = never>(
  work?: Work<Result, Progress>,
  inputs: readonly unknown[] = [],
  options?: StartOptions<Result>,
): JobState<Result, Progress> {
  const [store] = useState(createJobStore<Result, Progress>);
  const state = useStore(store);
  const [started, setStarted] = useState<readonly unknown[]>();
  const start = useEffectEvent(() => {
    if (!work) return;
    store.getState().start(work, options);
    setStarted(inputs);
  });
  // eslint-disable-next-line react-hooks/exhaustive-deps, react-hooks/set-state-in-effect -- the caller lists them
  useEffect(() => start(), inputs);
  useEffect(() => () => store.getState().cancel(), [store]);
  // Until the effect has run, the store still has the outcome of the inputs before.
  const isDue = work && !(started && inputs.every((input, index) => Object.is(input, started[index])));
  return isDue ? { isRunning: true, start: state.start, cancel: state.cancel } : state;
}
