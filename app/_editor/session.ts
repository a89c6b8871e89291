import type * as Y from 'yjs';
import { createStore, type StoreApi } from 'zustand';
import { fetchProfile, joinScenario } from '@/lib/collab/api';
import { Connection, type Closure, type SaveState } from '@/lib/collab/connection';
import { LocalCopy } from '@/lib/collab/local-copy';
import { Presence } from '@/lib/collab/presence';
import { isAtLeast, type Admission, type Profile } from '@/lib/collab/protocol';
import { undoManagerFor } from '@/lib/collab/undo';
import { newestOnly } from '../_workers/newest-only';

/** How this browser stands with the server. */
export interface Standing {
  admission: Admission;
  me: Profile;
  saveState: SaveState;
  closure?: Closure;
}

/**
 * One visit to a live scenario. It outlasts the editors that show it, so that unsaved edits and the undo history
 * survive a look at a version or a change of terrain.
 */
export class Session {
  readonly store: StoreApi<Standing>;
  readonly connection: Connection;
  readonly presence: Presence;
  readonly history: Y.UndoManager;
  /** As it was on joining. A role that changes this needs a new session. */
  readonly mayEdit: boolean;
  /** Resolves once the server's document has arrived. */
  readonly arrived: Promise<void>;
  private localCopy?: LocalCopy;
  private isClosed = false;

  static async join(id: string, key: string): Promise<Session> {
    const admission = await joinScenario(id, key);
    return new Session(admission, await fetchProfile());
  }

  private constructor(admission: Admission, me: Profile) {
    const connection = new Connection(location.origin, admission.id);
    this.connection = connection;
    this.mayEdit = isAtLeast(admission.role, 'editor');
    this.presence = new Presence(connection.provider, this.mayEdit);
    this.history = undoManagerFor(connection.doc);
    this.store = createStore<Standing>(() => ({ admission, me, saveState: connection.state }));
    this.arrived = connection.whenSynced();

    const refresh = newestOnly(async () => {
      const [admission, me] = await Promise.all([joinScenario(this.id, ''), fetchProfile()]);
      if (!this.isClosed) this.store.setState({ admission, me });
    });
    connection.onNotice('access', () => void refresh(null));
    // The link that was revoked may not be the only one that this person came by.
    connection.provider.on('closed', () => void refresh(null));
    connection.onChange(() =>
      this.store.setState({ saveState: connection.state, closure: connection.closure }),
    );
  }

  get id(): string {
    return this.store.getState().admission.id;
  }

  /** Whether unsaved edits would outlive the tab. */
  get keepsEdits(): boolean {
    return this.localCopy?.isKept ?? false;
  }

  /** Merges what an earlier tab left unsaved, and keeps every edit from here on. Call it after `arrived`. */
  async keepEdits(): Promise<void> {
    // The server would drop a viewer's edits, and their page would show what nobody else's does.
    if (!this.mayEdit || this.isClosed) return;
    this.localCopy ??= new LocalCopy(this.id, this.connection.doc);
    await this.localCopy.loaded;
  }

  async discardEdits(): Promise<void> {
    await this.localCopy?.discard();
  }

  profileChanged(me: Profile): void {
    this.store.setState({ me });
    this.presence.send();
  }

  whenSaved(signal: AbortSignal): Promise<void> {
    const { connection } = this;
    return new Promise((resolve, reject) => {
      const check = (): void => {
        if (connection.state === 'saving' && !signal.aborted) return;
        stop();
        if (signal.aborted) reject(signal.reason);
        else if (!connection.hasUnsavedEdits) resolve();
        else reject(new Error('Your last edits are not saved yet. Try again once they are.'));
      };
      const stop = connection.onChange(check);
      signal.addEventListener('abort', check);
      check();
    });
  }

  close(): void {
    this.isClosed = true;
    this.presence.close();
    this.localCopy?.close();
    this.connection.close();
  }
}
