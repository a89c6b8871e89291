import { linkPath } from '../collab/link';
import type { VersionSummary } from '../collab/protocol';
import type { ScenarioApi } from '../collab/scenario-api';
import { fromStoredResult } from '../formats/stored/result';
import { readTerrainId } from '../scenario/document/read-scenario';
import { seedDocument } from '../scenario/document/seed-document';
import { restoreScenario } from '../scenario/edits/scenario-edits';
import type { RouteResult } from '../scenario/route-result';
import type { Scenario } from '../scenario/scenario';
import type { OpenedScenario } from './core';
import type { Session } from './session';
import { currentOutcome, EditorPart, type EditorState } from './state';

/** One of two states that are compared. */
export interface Side {
  scenario: Scenario;
  /** By route id. */
  results: Record<string, RouteResult | undefined>;
}

export interface VersionsState {
  /** With no later side, the earlier one is compared with what is on show. */
  comparison: { earlier: Side; later?: Side } | undefined;
}

export class Versions extends EditorPart {
  private readonly set = this.editor.claim<VersionsState>({ comparison: undefined });

  async save(name: string, signal?: AbortSignal): Promise<void> {
    await this.editor.session.whenSaved(signal);
    await this.editor.api.saveVersion(name, signal);
  }

  /** Goes to a version, or back to now. Another editor then takes this one's place. */
  preview(version: string | undefined): void {
    this.editor.host.address.assign(linkPath(this.state.membership, { version }));
  }

  async restore({ id, name }: VersionSummary, signal?: AbortSignal): Promise<void> {
    const { session, api, host, versionId } = this.editor;
    await session.whenSaved(signal);
    await api.restoreVersion(id, signal);
    if (versionId) this.preview(undefined);
    host.notices.show('brief', `Restored “${name}”. What was there before is kept as a version.`);
  }

  async replaceTerrain(terrain: Uint8Array<ArrayBuffer>, signal?: AbortSignal): Promise<void> {
    const { session, api, host } = this.editor;
    await session.whenSaved(signal);
    await api.replaceTerrain(terrain, signal).catch((error: unknown) => {
      // The new terrain may come before the answer. The editor then opens anew, which cancels the request.
      const isReplaced = readTerrainId(session.connection.doc) !== this.state.scenario.terrainId;
      if (!isReplaced || !signal?.aborted) throw error;
    });
    host.notices.show('note', 'The terrain is replaced. The old one is kept under Versions.');
  }

  async compare(earlierId: string, laterId: string | undefined, signal?: AbortSignal): Promise<void> {
    const [earlier, later] = await Promise.all([
      this.fetchSide(earlierId),
      laterId === undefined ? undefined : this.fetchSide(laterId),
    ]);
    signal?.throwIfAborted();
    this.set({ comparison: { earlier, later } });
  }

  endComparison(): void {
    this.set({ comparison: undefined });
  }

  private async fetchSide(versionId: string): Promise<Side> {
    const { api } = this.editor;
    const { scenario, roads } = (await api.version(versionId)).content;
    const results = await Promise.all(
      scenario.routes.map(async ({ id }) => {
        const stored = await api.versionResult(versionId, roads[id]);
        const result = stored ? fromStoredResult(stored) : undefined;
        return [id, result?.method === 'network' ? undefined : result] as const;
      }),
    );
    return { scenario, results: Object.fromEntries(results) };
  }
}

/** The list of versions. It needs only a session, so a scenario that will not open has it too. */
export function versionsQuery(session: Session): {
  queryKey: string[];
  queryFn(): Promise<VersionSummary[]>;
} {
  return { queryKey: session.queryKey('versions'), queryFn: () => session.api.versions() };
}

export function shownSide({ scenario, runs }: Pick<EditorState, 'scenario' | 'runs'>): Side {
  const results = scenario.routes.map(({ id }) => [id, currentOutcome(runs[id])?.result] as const);
  return { scenario, results: Object.fromEntries(results) };
}

/** A version as a document of this browser's own, with the roads that it had. Nothing done to it is stored. */
export async function openVersion(api: ScenarioApi, id: string): Promise<OpenedScenario['version']> {
  const { scenario } = (await api.version(id)).content;
  const doc = seedDocument({ name: scenario.name, zones: [], routes: [] }, scenario.terrainId);
  restoreScenario(doc, scenario);
  return { id, doc, results: { find: (hash) => api.versionResult(id, hash), add: async () => undefined } };
}
