import * as decoding from 'lib0/decoding';
import { WebsocketProvider } from 'y-websocket';
import * as Y from 'yjs';
import { receiveInParts } from './message-parts';
import { savedMessage } from './messages';
import { MESSAGE, type Topic } from './protocol';

/** `refused` is for good: the server will not have this browser back. */
export type SaveState = 'saved' | 'saving' | 'offline' | 'refused';

/** Why the server closed the socket. */
export interface Closure {
  code: number;
  reason: string;
}

/** A scenario's document, kept in step with the server. It knows whether the server has stored every edit. */
export class Connection {
  readonly doc = new Y.Doc();
  readonly provider: WebsocketProvider;
  /** The latest, until the server has every edit again. */
  closure?: Closure;
  private readonly listeners = new Set<() => void>();
  private readonly subscriptions = new Set<{ topic: Topic; listener: () => void }>();
  private readonly correctionListeners = new Set<(reason: string) => void>();
  private edits = 0;
  private storedEdits = 0;
  private wasAway = false;

  constructor(serverUrl: string, scenarioId: string, socketClass?: typeof WebSocket) {
    this.provider = new WebsocketProvider(`${serverUrl.replace(/^http/, 'ws')}/sync`, scenarioId, this.doc, {
      // Tabs would otherwise pass edits to each other around the server and its checks.
      disableBc: true,
      WebSocketPolyfill: socketClass,
      connect: false,
    });
    receiveInParts(this.provider);
    this.provider.connect();
    this.provider.messageHandlers[MESSAGE.correction] = (_reply, decoder) => {
      const reason = decoding.readVarString(decoder);
      for (const listener of this.correctionListeners) listener(reason);
    };
    this.provider.messageHandlers[MESSAGE.saved] = (_reply, decoder) => {
      this.storedEdits = decoding.readVarUint(decoder);
      this.notify();
    };
    this.provider.messageHandlers[MESSAGE.notice] = (_reply, decoder) => {
      const named = decoding.readVarString(decoder);
      for (const { topic, listener } of [...this.subscriptions]) if (topic === named) listener();
    };
    // The provider listens before us, so the edit goes out before the question about it.
    this.doc.on('update', (_update: Uint8Array, origin: unknown) => {
      if (origin === this.provider) return;
      this.edits++;
      this.askIfSaved();
    });
    this.provider.on('sync', (synced) => {
      this.askIfSaved();
      if (!synced) return;
      if (this.wasAway) for (const { listener } of [...this.subscriptions]) listener();
    });
    this.provider.on('connection-close', (event) => {
      this.wasAway = true;
      this.closure = event ? { code: event.code, reason: event.reason } : undefined;
    });
    this.provider.on('status', () => this.notify());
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

  /** `listener` is called whenever `state` may have changed, until the function that this returns is. */
  onChange(listener: () => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  /** `listener` is also called after a reconnection, since notices may have been missed. */
  onNotice(topic: Topic, listener: () => void): () => void {
    const subscription = { topic, listener };
    this.subscriptions.add(subscription);
    return () => this.subscriptions.delete(subscription);
  }

  /** `listener` is told when the server has put back a part of an edit from here. The rest of it is kept. */
  onCorrection(listener: (reason: string) => void): void {
    this.correctionListeners.add(listener);
  }

  /** Resolves once the document has arrived, and rejects where the server refuses. */
  whenSynced(): Promise<void> {
    return new Promise((resolve, reject) => {
      if (this.provider.synced) resolve();
      if (this.state === 'refused') reject(new Error(this.closure?.reason));
      this.provider.on('sync', (synced) => synced && resolve());
      this.provider.on('closed', ({ reason }) => reject(new Error(reason)));
    });
  }

  close(): void {
    this.listeners.clear();
    this.subscriptions.clear();
    this.provider.destroy();
    this.doc.destroy();
  }

  private askIfSaved(): void {
    if (this.provider.synced && this.hasUnsavedEdits) this.provider.ws?.send(savedMessage(this.edits));
    this.notify();
  }

  private notify(): void {
    if (this.state === 'saved') this.closure = undefined;
    for (const listener of this.listeners) listener();
  }
}
