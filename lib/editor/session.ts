import type * as Y from 'yjs';
import { createStore, type StoreApi } from 'zustand/vanilla';
import { Connection, type Closure, type SaveState } from '../collab/connection';
import { EditKeeper, type Loss } from '../collab/edit-keeper';
import type { LocalCopy } from '../collab/local-copy';
import type { Entry } from '../collab/offline/kept-scenarios';
import { Presence } from '../collab/presence';
import { CLOSE, isAtLeast, TOPICS, type Profile, type Topic } from '../collab/protocol';
import { refetch } from '../collab/queries';
import { ScenarioApi } from '../collab/scenario-api';
import { undoManagerFor } from '../collab/undo';
import { newestOnly } from '../jobs/newest-only';
import { readTerrainId } from '../scenario/document/read-scenario';
import type { CommentDraft } from './comments';
import type { Host } from './host';

/** Between two askings, by a browser that is shut out, whether it may come back. */
const FIRST_WAIT_MS = 250;
const LONGEST_WAIT_MS = 15_000;

export interface SessionStatus extends Entry {
  saveState: SaveState;
  closure?: Closure;
  losses: readonly Loss[];
}

/**
 * One visit to a live scenario. It outlasts the editors that show it, so that unsaved edits and the undo history
 * survive a look at a version or a change of terrain.
 */
export class Session {
  readonly store: StoreApi<SessionStatus>;
  readonly connection: Connection;
  readonly presence: Presence;
  readonly history: Y.UndoManager;
  readonly keeper: EditKeeper;
  readonly commentDrafts = new Map<string, CommentDraft>();
  /** As it was on joining. A role that changes this needs a new session. */
  readonly mayEdit: boolean;
  /** Resolves once there is a document to show: the server's, or offline this browser's copy. */
  readonly arrived: Promise<void>;
  /** Asks the server again who this browser is here, and whether it is let in. */
  readonly refresh: () => void;
  /** Since this browser was shut out. */
  private askings = 0;
  private nextAsking?: ReturnType<typeof setTimeout>;
  private isUnsavedStale = false;
  private isClosed = false;

  static async join(host: Host, id: string, key: string): Promise<Session> {
    const api = new ScenarioApi(id, host.server);
    const asked = api.enter(key);
    const kept = await api.entryWhileOffline(asked);
    const entry = kept ?? (await asked);
    const mayEdit = isAtLeast(entry.membership.role, 'editor');
    // A viewer has no edits to keep, so needs a copy only where the scenario can open offline.
    const copy = mayEdit || host.server.kept ? await host.openCopy?.(id, mayEdit) : undefined;
    return new Session(host, api, entry, copy, kept && { key, asked });
  }

  /** `offline` has the link that the server has yet to see, and the request that brought no entry. */
  private constructor(
    { server, queries }: Host,
    readonly api: ScenarioApi,
    { membership, me }: Entry,
    private readonly localCopy: LocalCopy | undefined,
    offline?: { key: string; asked: Promise<Entry> },
  ) {
    const connection = new Connection(server.origin, api.id, server.WebSocket);
    const { doc, provider } = connection;
    this.connection = connection;
    this.mayEdit = isAtLeast(membership.role, 'editor');
    this.presence = new Presence(provider, this.mayEdit);
    this.history = undoManagerFor(doc);

    // The copy comes before the server's document, so that the keeper sees the two meet.
    const unsaved = localCopy?.unsaved;
    // What does not come from the provider counts as an edit, and is Saved only once the server says so.
    const isEdit = this.mayEdit && (!offline || unsaved !== undefined);
    if (this.mayEdit || offline) localCopy?.mergeInto(doc, isEdit ? localCopy : provider);
    localCopy?.follow(doc);
    this.keeper = new EditKeeper(doc, provider, unsaved);
    this.store = createStore<SessionStatus>(() => ({
      membership,
      me,
      saveState: connection.state,
      losses: this.keeper.losses,
    }));
    this.arrived = this.whenArrived(offline?.asked);

    let key = offline?.key ?? '';
    const refresh = newestOnly(async () => {
      clearTimeout(this.nextAsking);
      // Nothing tells a browser that is shut out of a restore from the bin, or of a recovery in another tab.
      if (this.isShutOut) this.askAgainLater();
      const entry = await api.enter(key);
      key = '';
      if (this.isClosed) return;
      this.store.setState(entry);
      if (this.isShutOut && this.askings > 1) provider.connect();
    });
    this.refresh = () => void refresh(null);
    for (const topic of TOPICS) connection.onNotice(topic, () => void refetch(queries, this.queryKey(topic)));
    connection.onNotice('access', this.refresh);
    // The link that was revoked may not be the only one that this person came by.
    provider.on('closed', this.refresh);
    provider.on('sync', (isSynced) => isSynced && this.stopAsking());
    if (offline) provider.once('sync', this.refresh);
    connection.onChange(() => {
      if (connection.state === 'saved') this.keeper.noteSaved();
      this.store.setState({ saveState: connection.state, closure: connection.closure });
      this.keepUnsavedSoon();
    });
    this.keeper.onChange(() => {
      if (this.keeper.losses !== this.store.getState().losses)
        this.store.setState({ losses: this.keeper.losses });
      this.keepUnsavedSoon();
    });
  }

  /** Of a list that is fetched again whenever the server says that it has changed. */
  queryKey(topic: Topic): string[] {
    return ['scenario', this.api.id, topic];
  }

  /** Whether unsaved edits would outlive the tab. */
  get keepsEdits(): boolean {
    return this.mayEdit && this.localCopy?.isKept === true;
  }

  async discardEdits(): Promise<void> {
    await this.localCopy?.discard();
  }

  profileChanged(me: Profile): void {
    this.store.setState({ me });
    this.presence.send();
  }

  /** Resolves once the server has every edit, and rejects where it cannot get them now. */
  whenSaved(signal?: AbortSignal): Promise<void> {
    const { connection } = this;
    return new Promise((resolve, reject) => {
      const check = (): void => {
        if (connection.state === 'saving' && !signal?.aborted) return;
        stop();
        if (signal?.aborted) reject(signal.reason);
        else if (!connection.hasUnsavedEdits) resolve();
        else reject(new Error('Your last edits are not saved yet. Try again once they are.'));
      };
      const stop = connection.onChange(check);
      signal?.addEventListener('abort', check);
      check();
    });
  }

  close(): void {
    this.keepUnsaved();
    this.isClosed = true;
    this.stopAsking();
    this.presence.close();
    this.localCopy?.close();
    this.connection.close();
  }

  private get isShutOut(): boolean {
    const { state, closure } = this.connection;
    return !this.isClosed && state === 'refused' && closure?.code === CLOSE.forbidden;
  }

  private askAgainLater(): void {
    const delay = Math.min(LONGEST_WAIT_MS, FIRST_WAIT_MS * 2 ** this.askings++);
    this.nextAsking = setTimeout(this.refresh, delay);
  }

  private stopAsking(): void {
    clearTimeout(this.nextAsking);
    this.askings = 0;
  }

  private async whenArrived(unanswered?: Promise<Entry>): Promise<void> {
    const { connection } = this;
    const synced = connection.whenSynced().then(() => this.localCopy?.fold());
    const hasCopy = readTerrainId(connection.doc) !== '';
    if (unanswered && hasCopy) return void synced.catch(() => undefined);
    await Promise.all([synced, unanswered]).catch((error: unknown) => {
      // Edits that the server will not take are shown, beside the way to discard them.
      if (!hasCopy || connection.closure?.code === CLOSE.forbidden) throw error;
    });
  }

  /** One edit raises several events, and is written once. */
  private keepUnsavedSoon(): void {
    if (!this.isUnsavedStale) queueMicrotask(() => this.keepUnsaved());
    this.isUnsavedStale = true;
  }

  private keepUnsaved(): void {
    if (!this.isUnsavedStale) return;
    this.isUnsavedStale = false;
    const { unsaved } = this.keeper;
    this.localCopy?.keepUnsaved(unsaved.length > 0 || this.connection.hasUnsavedEdits ? unsaved : undefined);
  }
}
