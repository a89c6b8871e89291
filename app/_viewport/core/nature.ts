import type { Remote } from 'comlink';
import { createContext, use, useEffect, useState } from 'react';
import { withFieldCopy } from '@/workers/field-copy';
import type { NatureWorker } from '@/workers/nature.worker';
import { startNatureWorker } from '../../_workers/start';
import type { Scenery } from './scenery';
import { useView, type View } from './view';

/** The worker that casts shadows, plants trees and shapes water. They share it, and so its one copy of the terrain. */
export class Nature {
  /** Of the terrain, where it has a place on Earth. */
  latitude?: number;
  private readonly handle = startNatureWorker();
  private scenery?: Scenery;

  constructor(readonly view: View) {}

  async load(): Promise<boolean> {
    const loaded = await this.call((worker) => worker.load(withFieldCopy(this.view.landscape)));
    this.latitude = loaded?.latitude;
    return loaded !== undefined;
  }

  /** As `call`, for an answer that depends on the scenery. */
  ask<Result>(
    scenery: Scenery,
    question: (worker: Remote<NatureWorker>) => Promise<Result>,
  ): Promise<Result | undefined> {
    const { ground, zones, waterLevel, photo, builtUp } = scenery;
    if (builtUp !== this.scenery?.builtUp) void this.call((worker) => worker.changeBuiltUp(builtUp));
    if (scenery !== this.scenery)
      void this.call((worker) => worker.changeScenery(ground.lines, zones, waterLevel, photo?.bare));
    this.scenery = scenery;
    return this.call(question);
  }

  close(): void {
    this.handle.close();
  }

  /** Gives no answer once the worker has stopped: the landscape then does without. */
  async call<Result>(
    question: (worker: Remote<NatureWorker>) => Promise<Result>,
  ): Promise<Result | undefined> {
    try {
      return await this.handle.call(question);
    } catch (error) {
      if (this.handle.hasFailed) return undefined;
      throw error;
    }
  }
}

export const NatureContext = createContext<Nature | undefined>(undefined);

/** Undefined until the worker has the terrain. */
export function useNature(): Nature | undefined {
  return use(NatureContext);
}

export function useNatureWorker(isWanted: boolean): Nature | undefined {
  const view = useView();
  const [nature, setNature] = useState<Nature>();
  useEffect(() => {
    if (!isWanted) return;
    const started = new Nature(view);
    void started.load().then((isLoaded) => isLoaded && setNature(started));
    return () => started.close();
  }, [view, isWanted]);
  return nature?.view === view ? nature : undefined;
}
