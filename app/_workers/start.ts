import type { BuildingsWorker } from '@/workers/buildings.worker';
import type { BundleWorker } from '@/workers/bundle.worker';
import type { ExportWorker } from '@/workers/export.worker';
import type { FeaturesWorker } from '@/workers/features.worker';
import type { GroundWorker } from '@/workers/ground.worker';
import type { LandscapeWorker } from '@/workers/landscape.worker';
import type { LandXmlWorker } from '@/workers/landxml.worker';
import type { NatureWorker } from '@/workers/nature.worker';
import type { PhotoWorker } from '@/workers/photo.worker';
import type { RoadWorker } from '@/workers/road.worker';
import type { RouteWorker } from '@/workers/route.worker';
import type { TerrainWorker } from '@/workers/terrain.worker';
import type { TownWorker } from '@/workers/town.worker';
import { WorkerHandle } from './worker-handle';

// The bundler finds a worker only by `new Worker(new URL(…))` with its path written out.

export function startBuildingsWorker(): WorkerHandle<BuildingsWorker> {
  return new WorkerHandle(
    new Worker(new URL('../../workers/buildings.worker.ts', import.meta.url), { type: 'module' }),
  );
}

export function startBundleWorker(): WorkerHandle<BundleWorker> {
  return new WorkerHandle(
    new Worker(new URL('../../workers/bundle.worker.ts', import.meta.url), { type: 'module' }),
  );
}

export function startExportWorker(): WorkerHandle<ExportWorker> {
  return new WorkerHandle(
    new Worker(new URL('../../workers/export.worker.ts', import.meta.url), { type: 'module' }),
  );
}

export function startFeaturesWorker(): WorkerHandle<FeaturesWorker> {
  return new WorkerHandle(
    new Worker(new URL('../../workers/features.worker.ts', import.meta.url), { type: 'module' }),
  );
}

export function startGroundWorker(): WorkerHandle<GroundWorker> {
  return new WorkerHandle(
    new Worker(new URL('../../workers/ground.worker.ts', import.meta.url), { type: 'module' }),
  );
}

export function startLandscapeWorker(): WorkerHandle<LandscapeWorker> {
  return new WorkerHandle(
    new Worker(new URL('../../workers/landscape.worker.ts', import.meta.url), { type: 'module' }),
  );
}

export function startLandXmlWorker(): WorkerHandle<LandXmlWorker> {
  return new WorkerHandle(
    new Worker(new URL('../../workers/landxml.worker.ts', import.meta.url), { type: 'module' }),
  );
}

export function startNatureWorker(): WorkerHandle<NatureWorker> {
  return new WorkerHandle(
    new Worker(new URL('../../workers/nature.worker.ts', import.meta.url), { type: 'module' }),
  );
}

export function startPhotoWorker(): WorkerHandle<PhotoWorker> {
  return new WorkerHandle(
    new Worker(new URL('../../workers/photo.worker.ts', import.meta.url), { type: 'module' }),
  );
}

export function startRoadWorker(): WorkerHandle<RoadWorker> {
  return new WorkerHandle(
    new Worker(new URL('../../workers/road.worker.ts', import.meta.url), { type: 'module' }),
  );
}

export function startRouteWorker(): WorkerHandle<RouteWorker> {
  return new WorkerHandle(
    new Worker(new URL('../../workers/route.worker.ts', import.meta.url), { type: 'module' }),
  );
}

export function startTerrainWorker(): WorkerHandle<TerrainWorker> {
  return new WorkerHandle(
    new Worker(new URL('../../workers/terrain.worker.ts', import.meta.url), { type: 'module' }),
  );
}

export function startTownWorker(): WorkerHandle<TownWorker> {
  return new WorkerHandle(
    new Worker(new URL('../../workers/town.worker.ts', import.meta.url), { type: 'module' }),
  );
}
