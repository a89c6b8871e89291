import type { Grain } from '@/lib/landscape/ground/grain';
import type { GroundMap } from '@/lib/landscape/ground/ground-map';
import { withFieldCopy } from '@/workers/field-copy';
import type { Landscape } from '@/workers/landscape.worker';
import { startGroundWorker } from '../../../_workers/start';

const FIRST_MAP_SIDE = 257;

/** The ground's worker, at work on what the first frame needs. */
export class GroundStart {
  readonly worker = startGroundWorker();
  readonly textures: Promise<[Grain, GroundMap]>;
  landscape?: Landscape;

  constructor(coming: Promise<Landscape>) {
    const map = coming.then((landscape) => {
      this.landscape = landscape;
      return this.worker.call((worker) => worker.load(withFieldCopy(landscape), FIRST_MAP_SIDE));
    });
    this.textures = Promise.all([this.worker.call((worker) => worker.grain()), map]);
    // Whoever takes the worker reports the failure.
    this.textures.catch(() => this.worker.close());
  }
}

let early: GroundStart | undefined;

/** Lets the worker start while the terrain is on its way, and work while the page mounts. */
export function startGroundEarly(coming: Promise<Landscape>): void {
  dropEarlyGround();
  early = new GroundStart(coming);
}

export function dropEarlyGround(): void {
  early?.worker.close();
  early = undefined;
}

/** The caller closes its worker. */
export function takeGround(landscape: Landscape): GroundStart {
  if (early?.landscape !== landscape) return new GroundStart(Promise.resolve(landscape));
  const taken = early;
  early = undefined;
  return taken;
}
