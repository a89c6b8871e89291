import * as decoding from 'lib0/decoding';
import { WebsocketProvider } from 'y-websocket';
import * as Y from 'yjs';
import { savedMessage } from './messages';
import { MESSAGE } from './protocol';

/** `refused` is for good: the server will not have this browser back. */
export type SaveState = 'saved' | 'saving' | 'offline' | 'refused';

/** A scenario's document, kept in step with the server. It knows whether the server has stored every edit. */
export class Connection {
  readonly doc = new Y.Doc();
  readonly provider: WebsocketProvider;
  private readonly listeners = new Set<() => void>();
  private edits = 0;
  private storedEdits = 0;

  constructor(serverUrl: string, scenarioId: string, socketClass?: typeof WebSocket) {
    this.provider = new WebsocketProvider(`${serverUrl.replace(/^http/, 'ws')}/sync`, scenarioId, this.doc, {
      // Tabs would otherwise pass edits to each other around the server and its checks.
      disableBc: true,
      WebSocketPolyfill: socketClass,
    });
    this.provider.messageHandlers[MESSAGE.saved] = (_reply, decoder) => {
      this.storedEdits = decoding.readVarUint(decoder);
      this.notify();
    };
    const askIfSaved = (): void => {
      if (this.provider.synced && this.hasUnsavedEdits) this.provider.ws?.send(savedMessage(this.edits));
      this.notify();
    };
    // The provider listens before us, so the edit goes out before the question about it.
    this.doc.on('update', (_update: Uint8Array, origin: unknown) => {
      if (origin === this.provider) return;
      this.edits++;
      askIfSaved();
    });
    this.provider.on('sync', askIfSaved);
    this.provider.on('closed', () => this.notify());
  }

  get hasUnsavedEdits(): boolean {
    return this.storedEdits < this.edits;
  }

  get state(): SaveState {
    if (!this.provider.shouldConnect) return 'refused';
    if (!this.provider.synced) return 'offline';
    return this.hasUnsavedEdits ? 'saving' : 'saved';
  }

  /** `listener` is called whenever `state` may have changed. */
  onChange(listener: () => void): void {
    this.listeners.add(listener);
  }

  /** Resolves once the document has arrived, and rejects where the server refuses. */
  whenSynced(): Promise<void> {
    return new Promise((resolve, reject) => {
      if (this.provider.synced) resolve();
      this.provider.on('sync', (synced) => synced && resolve());
      this.provider.on('closed', ({ reason }) => reject(new Error(reason)));
    });
  }

  close(): void {
    this.listeners.clear();
    this.provider.destroy();
    this.doc.destroy();
  }

  private notify(): void {
    for (const listener of this.listeners) listener();
  }
}
