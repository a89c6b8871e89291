import type { QueryClient } from '@tanstack/react-query';
import type { Landscape } from '@/lib/background/terrain-jobs';
import { LocalCopy } from '@/lib/collab/local-copy';
import { fetchAhead } from '@/lib/collab/offline/app-files';
import { BROWSER_CLIENT } from '@/lib/collab/scenario-api';
import type { Host } from '@/lib/editor/host';
import { assetPath, GDAL_ASSETS } from '@/lib/gdal/assets.js';
import { isBuiltIn, needsNoProj } from '@/lib/terrain/crs';
import { layoutOf, type Terrain } from '@/lib/terrain/terrain';
import { currentUnits, dismissFault, showNotice } from '../../_ui';
import { startGroundEarly } from '../../_viewport';
import { jobs, pool, releaseFileWorkers, searchers } from '../../_workers/jobs';

/** The page, as the editor's surroundings. Close it on leaving the scenario. */
export function browserHost(queries: QueryClient): Host & { close(): void } {
  // Editors on the same terrain hand it on.
  let loaded: { terrainId: string; landscape: Promise<Landscape>; stop: AbortController } | undefined;
  /** The workers end, and so let go of the terrain. */
  function close(): void {
    loaded?.stop.abort();
    loaded = undefined;
    pool.release('search', 'preview', 'ground', 'scenery', 'road');
  }
  // The worker starts while the server lets this browser in.
  jobs.preview.warmUp({}).catch(() => undefined);
  return {
    server: { ...BROWSER_CLIENT, origin: location.origin },
    jobs,
    searchers,
    queries,
    address: {
      fragment: () => location.hash,
      assign: (path) => location.assign(path),
      replace: (path) => history.replaceState(history.state, '', path),
    },
    notices: { show: showNotice, dismissFault },
    units: currentUnits,
    async loadLandscape(scenarioId, terrainId, signal) {
      if (loaded?.terrainId !== terrainId) {
        if (loaded) close();
        const stop = new AbortController();
        const landscape = jobs.preview.loadTerrain({ scenarioId, terrainId }, { signal: stop.signal });
        loaded = { terrainId, landscape, stop };
        startGroundEarly(landscape, stop.signal);
        landscape.catch(() => loaded?.landscape === landscape && close());
      }
      const landscape = await loaded.landscape;
      fitFrame(landscape, signal);
      return landscape;
    },
    openCopy: (scenarioId, mayEdit) => LocalCopy.open(scenarioId, mayEdit),
    close,
  };
}

/**
 * A stored terrain may lack the local fit of its system, and its longitudes then lack the datum shift. This adds the
 * fit in the background, since it takes PROJ. Where that cannot be fetched, the stored definition goes on serving.
 */
function fitFrame(terrain: Terrain, signal: AbortSignal): void {
  const { crs, sourceCrs } = terrain.frame;
  // Its exports take PROJ too, and must work offline.
  if ([crs, sourceCrs].some((each) => each && !needsNoProj(each)))
    void fetchAhead(GDAL_ASSETS.map(assetPath));
  if (!crs || crs.local || isBuiltIn(crs)) return;
  void jobs.files
    .fitFrame({ layout: layoutOf(terrain) }, { signal })
    .then((frame) => (terrain.frame = frame))
    .catch(() => undefined)
    .finally(releaseFileWorkers);
}
