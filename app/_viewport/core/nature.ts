import { createContext, use, useEffect, useState } from 'react';
import type { Point3 } from '@/lib/geometry/point';
import type { JobOptions } from '@/lib/jobs/job';
import type { Zone } from '@/lib/land';
import type { Tile } from '@/lib/landscape/trees/tiles';
import { jobs } from '../../_workers/jobs';
import type { Scenery } from './scenery';
import { useView, type View } from './view';

type SceneryJobs = typeof jobs.scenery;
type Answer<Name extends keyof SceneryJobs> = Promise<Awaited<ReturnType<SceneryJobs[Name]>> | undefined>;

/** Shadows, trees and water for one view. Once their worker has failed there is no answer, and the view does without. */
export class Nature {
  /** Of the terrain, where it has a place on Earth. */
  latitude?: number;
  private readonly stop = new AbortController();

  constructor(readonly view: View) {}

  async load(): Promise<boolean> {
    const { field, frame } = this.view.landscape;
    this.latitude = await this.ask((options) => jobs.scenery.latitude({ land: { field, frame } }, options));
    return !this.stop.signal.aborted;
  }

  shadows({ ground }: Scenery, sun: Point3, side: number): Answer<'shadows'> {
    const land = { field: this.view.landscape.field, lines: ground.lines };
    return this.ask((options) => jobs.scenery.shadows({ land, sun, side }, options));
  }

  sea(level: number): Answer<'sea'> {
    const { field, range } = this.view.landscape;
    return this.ask((options) => jobs.scenery.sea({ land: { field, range }, level }, options));
  }

  inlandWater(zones: readonly Zone[]): Answer<'inlandWater'> {
    const { field } = this.view.landscape;
    return this.ask((options) => jobs.scenery.inlandWater({ land: { field }, zones }, options));
  }

  treeKit(): Answer<'treeKit'> {
    return this.ask((options) => jobs.scenery.treeKit({}, options));
  }

  plant({ ground, zones, waterLevel, builtUp, photo }: Scenery, tiles: Tile[]): Answer<'plant'> {
    const { field, range } = this.view.landscape;
    const land = { field, range, lines: ground.lines, zones, waterLevel, builtUp, bare: photo?.bare };
    return this.ask((options) => jobs.scenery.plant({ land, tiles }, options));
  }

  close(): void {
    this.stop.abort();
  }

  private async ask<Result>(
    job: (options: JobOptions<unknown>) => Promise<Result>,
  ): Promise<Result | undefined> {
    try {
      return await job({ signal: this.stop.signal });
    } catch (error) {
      if (error instanceof Error && error.name === 'WorkerError') this.close();
      if (this.stop.signal.aborted) return undefined;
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
