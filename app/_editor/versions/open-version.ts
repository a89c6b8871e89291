import type * as Y from 'yjs';
import type { ResultShelf } from '@/lib/collab/api';
import { fetchVersion, fetchVersionResult } from '@/lib/collab/versions-api';
import { seedDocument } from '@/lib/scenario/document/seed-document';
import { restoreScenario } from '@/lib/scenario/edits/restore-scenario';

/** A version as a document of this browser's own, with the roads that it had. Nothing done to it is stored. */
export async function openVersion(
  scenarioId: string,
  id: string,
): Promise<{ id: string; doc: Y.Doc; shelf: ResultShelf }> {
  const { scenario } = (await fetchVersion(scenarioId, id)).content;
  const doc = seedDocument({ name: scenario.name, zones: [], routes: [] }, scenario.terrainId);
  restoreScenario(doc, scenario);
  return {
    id,
    doc,
    shelf: { find: (inputHash) => fetchVersionResult(scenarioId, id, inputHash), add: async () => undefined },
  };
}
