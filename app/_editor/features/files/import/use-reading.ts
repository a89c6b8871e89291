import { proxy } from 'comlink';
import { useEffect, useState } from 'react';
import type { FeatureChoices } from '@/lib/formats/features/feature';
import { messageOf } from '@/lib/input-error';
import { layoutOf } from '@/lib/terrain/terrain';
import type { FeaturesWorker, Found, Question } from '@/workers/features.worker';
import { startFeaturesWorker } from '../../../../_workers/start';
import type { WorkerHandle } from '../../../../_workers/worker-handle';
import { useEditor } from '../../../context';

export interface Reading {
  /** From 0 to 1, while it lasts. */
  progress?: number;
  /** With the worker that holds the features. */
  found?: Found & { worker: WorkerHandle<FeaturesWorker> };
  question?: Question;
  fault?: string;
}

/** Reads the files onto the editor's terrain, and again whenever the choices change. */
export function useReading(files: File[], choices: FeatureChoices): Reading {
  const { landscape } = useEditor();
  const [latest, setLatest] = useState<Reading & { choices: FeatureChoices }>();
  useEffect(() => {
    const worker = startFeaturesWorker();
    let isOver = false;
    const show = (reading: Reading): void => {
      if (!isOver) setLatest({ ...reading, choices });
      // Progress comes by another channel, and may arrive after the answer.
      isOver ||= reading.progress === undefined;
    };
    const layout = layoutOf(landscape);
    const onProgress = proxy((progress: number) => show({ progress }));
    worker
      .call((api) => api.read(files, layout, choices, onProgress))
      .then(
        ({ found, question }) => show({ found: found && { ...found, worker }, question }),
        (error: unknown) => show({ fault: messageOf(error) }),
      );
    return () => {
      isOver = true;
      worker.close();
    };
  }, [files, choices, landscape]);
  return latest?.choices === choices ? latest : { progress: 0 };
}
