import { linkPath } from '../collab/link';
import type { VersionSummary } from '../collab/protocol';
import type { ScenarioApi } from '../collab/scenario-api';
import { fromStoredResult } from '../formats/stored/result';
import { listInWords } from '../input-error';
import { seedDocument } from '../scenario/document/seed-document';
import { restoreScenario, setTerrain } from '../scenario/edits/scenario-edits';
import { hasSomethingToConnect } from '../scenario/problems';
import type { Solution } from '../scenario/route-result';
import type { Route, Scenario, ScenarioNetwork } from '../scenario/scenario';
import type { Run } from '../solve/runner';
import type { OpenedScenario } from './core';
import type { Session } from './session';
import { currentOutcome, EditorPart, type EditorState } from './state';

/** One of two states that are compared. */
export interface Side {
  scenario: Scenario;
  /** By the id of a route or a network. */
  results: Record<string, Solution | undefined>;
  isVersion: boolean;
}

export interface VersionsState {
  /** With no later side, the earlier one is compared with what is on show. */
  comparison: { earlier: Side; later?: Side } | undefined;
}

export class Versions extends EditorPart {
  private readonly set = this.editor.claim<VersionsState>({ comparison: undefined });

  async save(name: string, signal?: AbortSignal): Promise<void> {
    await this.editor.session.whenSaved(signal);
    const unfinished = unfinishedIn(shownSide(this.state)).map((each) => `“${each.name}”`);
    await this.editor.api.saveVersion(name, signal);
    if (unfinished.length === 0) return;
    this.editor.host.notices.show(
      'note',
      `The version is saved, but the search has not ended for ${listInWords(unfinished)}. Let it end, or preview the version later, and the version gets its road.`,
    );
  }

  /** Goes to a version, or back to now. Another editor then takes this one's place. */
  preview(version: string | undefined): void {
    this.editor.host.address.assign(linkPath(this.state.membership, { version }));
  }

  /** The edit is made here and not by the server, so that it is a step to undo. */
  async restore({ id, name }: VersionSummary, signal?: AbortSignal): Promise<void> {
    const { session, api, host, versionId } = this.editor;
    const { scenario } = (await api.version(id)).content;
    await session.whenSaved(signal);
    await api.prepareRestore(id, signal);
    restoreScenario(session.connection.doc, scenario);
    if (versionId) this.preview(undefined);
    host.notices.show('brief', `Restored “${name}”. What was there before is kept as a version.`);
  }

  async replaceTerrain(terrain: Uint8Array<ArrayBuffer>, signal?: AbortSignal): Promise<void> {
    const { session, api, host } = this.editor;
    await session.whenSaved(signal);
    setTerrain(session.connection.doc, await api.addTerrain(terrain, signal));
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
      solvedIn(scenario).map(async ({ id }) => {
        const stored = await api.versionResult(versionId, roads[id]);
        return [id, stored ? fromStoredResult(stored) : undefined] as const;
      }),
    );
    return { scenario, results: Object.fromEntries(results), isVersion: true };
  }
}

/** The list of versions. It needs only a session, so a scenario that will not open has it too. */
export function versionsQuery(session: Session): {
  queryKey: string[];
  queryFn(): Promise<VersionSummary[]>;
} {
  return { queryKey: session.queryKey('versions'), queryFn: () => session.api.versions() };
}

export function shownSide({
  scenario,
  runs,
  networkRuns,
}: Pick<EditorState, 'scenario' | 'runs' | 'networkRuns'>): Side {
  const all: Record<string, Run<Solution> | undefined> = { ...runs, ...networkRuns };
  const results = solvedIn(scenario).map(({ id }) => [id, currentOutcome(all[id])?.result] as const);
  return { scenario, results: Object.fromEntries(results), isVersion: false };
}

/** The routes, and then the networks. */
export function solvedIn({ routes, networks = [] }: Scenario): (Route | ScenarioNetwork)[] {
  return [...routes, ...networks];
}

/** Those that have places to join, and no result. */
export function unfinishedIn({ scenario, results }: Side): (Route | ScenarioNetwork)[] {
  return solvedIn(scenario).filter(
    (each) =>
      !results[each.id] &&
      ('waypoints' in each ? each.waypoints.length >= 2 : hasSomethingToConnect(scenario, each)),
  );
}

/**
 * A version as a document of this browser's own, with the roads that it had. Nothing done to it is stored, but for
 * a road that it lacks, which an editor's browser finds and adds.
 */
export async function openVersion(api: ScenarioApi, id: string): Promise<OpenedScenario['version']> {
  const { scenario } = (await api.version(id)).content;
  const doc = seedDocument({ name: scenario.name, zones: [], routes: [] }, scenario.terrainId);
  restoreScenario(doc, scenario);
  return { id, doc, results: { ...api.results, find: (hash) => api.versionResult(id, hash) } };
}
