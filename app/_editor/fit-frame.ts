import { fetchAhead } from '@/lib/collab/offline/app-files';
import { assetPath, GDAL_ASSETS } from '@/lib/gdal/assets.js';
import { isBuiltIn, needsNoProj } from '@/lib/terrain/crs';
import { layoutOf, type Terrain } from '@/lib/terrain/terrain';
import { startTerrainWorker } from '../_workers/start';

/**
 * A stored terrain may lack the local fit of its system, and its longitudes then lack the datum shift. This adds the
 * fit in the background, since it takes PROJ. Where that cannot be fetched, the stored definition goes on serving.
 */
export function fitFrame(terrain: Terrain, signal: AbortSignal): void {
  const { crs, sourceCrs } = terrain.frame;
  // Its exports take PROJ too, and must work offline.
  if ([crs, sourceCrs].some((each) => each && !needsNoProj(each)))
    void fetchAhead(GDAL_ASSETS.map(assetPath));
  if (!crs || crs.local || isBuiltIn(crs)) return;
  const layout = layoutOf(terrain);
  startTerrainWorker()
    .callOnce((api) => api.fit(layout), signal)
    .then(
      (frame) => (terrain.frame = frame),
      () => undefined,
    );
}
