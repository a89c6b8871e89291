import * as decoding from 'lib0/decoding';
import { WebSocket } from 'ws';
import { WebsocketProvider } from 'y-websocket';
import * as Y from 'yjs';
import { savedMessage } from '../../lib/collab/messages';
import { MESSAGE } from '../../lib/collab/protocol';
import { readScenario } from '../../lib/scenario/document/read-scenario';
import type { Person } from '../../lib/server/access/person';

// Each provider listens for the end of the process.
process.setMaxListeners(0);

/** A socket class that carries a person's cookie, as their browser's does. */
export function socketOf(person: Person, headers = {}) {
  return class extends WebSocket {
    constructor(address: string) {
      super(address, { headers: { cookie: `trasa-person=${person.secret}`, ...headers } });
    }
  } as unknown as typeof globalThis.WebSocket;
}

/** The stock provider with a person's cookie. Unlike the page, it sends whatever it is told to. */
export class Client {
  readonly doc = new Y.Doc();
  readonly provider: WebsocketProvider;
  readonly notices: string[] = [];
  readonly corrections: string[] = [];
  readonly closes: { code: number; reason: string }[] = [];
  /** The last ticket that the server answered. */
  acknowledged = 0;
  private tickets = 0;

  constructor(url: string, scenarioId: string, person: Person, headers = {}) {
    this.provider = new WebsocketProvider(`${url.replace('http', 'ws')}/sync`, scenarioId, this.doc, {
      disableBc: true,
      maxBackoffTime: 200,
      WebSocketPolyfill: socketOf(person, headers),
    });
    this.provider.messageHandlers[MESSAGE.saved] = (_reply, decoder) => {
      this.acknowledged = decoding.readVarUint(decoder);
    };
    this.provider.messageHandlers[MESSAGE.notice] = (_reply, decoder) => {
      this.notices.push(decoding.readVarString(decoder));
    };
    this.provider.messageHandlers[MESSAGE.correction] = (_reply, decoder) => {
      this.corrections.push(decoding.readVarString(decoder));
    };
    this.provider.on('connection-close', (event) => {
      if (event) this.closes.push({ code: event.code, reason: event.reason });
    });
    this.provider.on('sync', (synced) => synced && this.tickets > this.acknowledged && this.ask());
  }

  get socket() {
    return this.provider.ws as unknown as WebSocket;
  }

  get scenario() {
    return readScenario(this.doc);
  }

  /** Another client's awareness state, as this one sees it. */
  sees(other: Client) {
    return this.provider.awareness.getStates().get(other.doc.clientID);
  }

  async synced() {
    if (!this.provider.synced) await new Promise((resolve) => this.provider.once('sync', resolve));
    return this;
  }

  /** Asks whether all so far is stored, and returns the ticket. */
  ask() {
    this.tickets++;
    if (this.provider.synced) this.socket.send(savedMessage(this.tickets));
    return this.tickets;
  }

  async saved() {
    const ticket = this.ask();
    while (this.acknowledged < ticket) {
      if (this.doc.isDestroyed) throw new Error('The client was closed before its edits were saved.');
      await new Promise((resolve) => setTimeout(resolve, 1));
    }
  }

  close() {
    this.provider.destroy();
    this.doc.destroy();
  }
}
