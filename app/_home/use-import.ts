import { proxy } from 'comlink';
import { useEffect, useRef, useState } from 'react';
import type { ElevationOverrides } from '@/lib/formats/elevation';
import { messageOf } from '@/lib/input-error';
import type { EncodedTerrain, TerrainPreview } from '@/workers/terrain.worker';
import { startTerrainWorker } from '../_workers/start';

/** Stores the terrain. The signal aborts when the person cancels. */
export type SaveTerrain = (terrain: EncodedTerrain, signal: AbortSignal) => Promise<void>;

interface Progress {
  stage: string;
  share: number;
}

interface Import {
  /** The last one that could be made. It stays through a fault, so that a crop can be drawn again. */
  preview?: TerrainPreview;
  fault?: string;
  /** Set while there is work under way. */
  progress?: Progress;
  canSave: boolean;
  isSaving: boolean;
  save(store: SaveTerrain): Promise<void>;
}

interface Session {
  worker: ReturnType<typeof startTerrainWorker>;
  signal: AbortSignal;
  /** Settles when the worker is free. */
  idle: Promise<unknown>;
}

const STARTING: Progress = { stage: 'Reading', share: 0 };

/** One worker holds the files for as long as the caller is mounted. Unmounting cancels whatever it is doing. */
export function useImport(files: File[], choices: ElevationOverrides): Import {
  const session = useRef<Session>(null);
  const [read, setRead] = useState<{
    choices?: ElevationOverrides;
    preview?: TerrainPreview;
    fault?: string;
  }>({});
  const [progress, setProgress] = useState(STARTING);
  const [saving, setSaving] = useState<{ choices: ElevationOverrides; fault?: string }>();

  useEffect(() => {
    const [worker, stop] = [startTerrainWorker(), new AbortController()];
    const onProgress = proxy((stage: string, share: number) => setProgress({ stage, share }));
    // A worker that failed fails the next call too, which reports it.
    const idle = worker.call((api) => api.open(files, onProgress)).catch(() => undefined);
    session.current = { worker, signal: stop.signal, idle };
    return () => {
      stop.abort();
      worker.close();
    };
  }, [files]);

  useEffect(() => {
    const { current } = session;
    if (!current) return;
    let isWanted = true;
    current.idle = current.idle.then(async () => {
      if (!isWanted) return;
      try {
        setProgress(STARTING);
        const preview = await current.worker.call((api) => api.inspect(choices));
        setRead({ choices, preview });
      } catch (error) {
        if (isWanted) setRead(({ preview }) => ({ choices, preview, fault: messageOf(error) }));
      }
    });
    return () => void (isWanted = false);
  }, [files, choices]);

  async function save(store: SaveTerrain): Promise<void> {
    if (!session.current) return;
    const { worker, signal } = session.current;
    setSaving({ choices });
    setProgress(STARTING);
    try {
      const terrain = await worker.call((api) => api.read(choices));
      setProgress({ stage: 'Saving the terrain', share: 0 });
      await store(terrain, signal);
    } catch (error) {
      setSaving({ choices, fault: messageOf(error) });
    }
  }

  const isSaving = saving !== undefined && saving.fault === undefined;
  const isBusy = isSaving || read.choices !== choices;
  return {
    preview: read.preview,
    fault: isBusy ? undefined : (read.fault ?? (saving?.choices === choices ? saving.fault : undefined)),
    progress: isBusy ? progress : undefined,
    canSave: !isBusy && !read.fault && read.preview?.fits === true,
    isSaving,
    save,
  };
}
