import { fetchVersion, fetchVersionResult } from '@/lib/collab/versions-api';
import { fromStoredResult } from '@/lib/formats/stored/result';
import type { RouteResult } from '@/lib/scenario/route-result';
import type { Scenario } from '@/lib/scenario/scenario';

/** One of two states that are compared. */
export interface Side {
  scenario: Scenario;
  /** By route id. */
  results: Record<string, RouteResult | undefined>;
}

export async function fetchSide(scenarioId: string, versionId: string): Promise<Side> {
  const { scenario, roads } = (await fetchVersion(scenarioId, versionId)).content;
  const results = await Promise.all(
    scenario.routes.map(async ({ id }) => {
      const stored = await fetchVersionResult(scenarioId, versionId, roads[id]);
      const result = stored ? fromStoredResult(stored) : undefined;
      return [id, result?.method === 'network' ? undefined : result] as const;
    }),
  );
  return { scenario, results: Object.fromEntries(results) };
}
