import type { ReliefMap } from '@/lib/landscape/relief-map';
import type { Landscape } from '@/workers/landscape.worker';
import { dropEarlyGround, startGroundEarly } from '../_viewport/layers/ground/ground-worker';
import { startLandscapeWorker } from '../_workers/start';

/** One terrain, loaded into the worker that paints it. Editors on the same terrain hand it on. */
export class Ground {
  private readonly painter = startLandscapeWorker();
  private loaded?: { terrainId: string; landscape: Promise<Landscape> };

  /** Whether `load` would give that terrain, and not another. */
  suits(terrainId: string): boolean {
    return (this.loaded?.terrainId ?? terrainId) === terrainId;
  }

  load(scenarioId: string, terrainId: string): Promise<Landscape> {
    if (!this.loaded) {
      const landscape = this.painter.call((worker) => worker.load(scenarioId, terrainId));
      startGroundEarly(landscape);
      this.loaded = { terrainId, landscape };
    }
    return this.loaded.landscape;
  }

  paint(waterLevel: number | undefined, longestSide?: number): Promise<ReliefMap> {
    return this.painter.call((worker) => worker.paint(waterLevel, longestSide));
  }

  close(): void {
    this.painter.close();
    dropEarlyGround();
  }
}
