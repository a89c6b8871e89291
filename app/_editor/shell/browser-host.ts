import type { QueryClient } from '@tanstack/react-query';
import type { Landscape } from '@/lib/background/terrain-jobs';
import { LocalCopy } from '@/lib/collab/local-copy';
import { BROWSER_CLIENT } from '@/lib/collab/scenario-api';
import type { Host } from '@/lib/editor/host';
import { dismissFault, showNotice } from '../../_ui/Notice';
import { currentUnits } from '../../_ui/use-units';
import { dropEarlyGround, startGroundEarly } from '../../_viewport/layers/ground/ground-worker';
import { jobs } from '../../_workers/jobs';
import { fitFrame } from '../fit-frame';

/** The page, as the editor's surroundings. Close it on leaving the scenario. */
export function browserHost(queries: QueryClient): Host & { close(): void } {
  // Editors on the same terrain hand it on.
  let loaded: { terrainId: string; landscape: Promise<Landscape> } | undefined;
  function close(): void {
    loaded = undefined;
    dropEarlyGround();
  }
  // The worker starts while the server lets this browser in.
  jobs.preview.warmUp({}).catch(() => undefined);
  return {
    server: { ...BROWSER_CLIENT, origin: location.origin },
    jobs,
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
        close();
        const loading = { terrainId, landscape: jobs.preview.loadTerrain({ scenarioId, terrainId }) };
        loaded = loading;
        startGroundEarly(loading.landscape);
        loading.landscape.catch(() => loaded === loading && close());
      }
      const landscape = await loaded.landscape;
      fitFrame(landscape, signal);
      return landscape;
    },
    openCopy: (scenarioId, mayEdit) => LocalCopy.open(scenarioId, mayEdit),
    close,
  };
}
