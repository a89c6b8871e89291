import type { Awareness } from 'y-protocols/awareness';
import type { WebsocketProvider } from 'y-websocket';
import { keepUnchanged } from '../scenario/keep-unchanged';
import type { Claim, PeerClaim, Team } from './claims';
import { MOST_CLAIMS, readPeer, type Activity, type Peer } from './peer';
import { isAtLeast } from './protocol';

/** Between two states that this browser sends. Each goes to everyone, so a crowd sends less often. */
const LEAST_GAP_MS = 50;
const GAP_PER_PEER_MS = 5;

/** Each editor leaves an unclaimed search to the one before them for this long. */
const TURN_MS = 400;
const MOST_TURNS = 5;

type AwarenessChange = Record<'added' | 'updated' | 'removed', number[]>;

/** Who else is here and what they are doing, and what they are told of this browser. */
export class Presence implements Team {
  /** In the order of their coming. One that has not changed stays the same object. */
  peers: readonly Peer[] = [];
  private readonly awareness: Awareness;
  private readonly byClient = new Map<number, Peer>();
  private readonly listeners = new Set<() => void>();
  private activity: Activity = {};
  private pause?: ReturnType<typeof setTimeout>;

  constructor(
    provider: WebsocketProvider,
    readonly mayStore: boolean,
  ) {
    this.awareness = provider.awareness;
    sendOnlyOwnState(provider);
    this.awareness.on('change', (change: AwarenessChange) => this.read(change));
    provider.on('status', ({ status }) => {
      // A state is taken only if its clock has moved on, so after a break both sides must start afresh.
      if (status === 'connected') this.send();
      if (status !== 'disconnected') return;
      for (const client of this.awareness.meta.keys()) {
        if (client !== this.clientId) this.awareness.meta.delete(client);
      }
    });
  }

  get clientId(): number {
    return this.awareness.clientID;
  }

  /** Whether this is the one browser that does what any editor could, and only one need do. */
  get isFirstEditor(): boolean {
    return this.mayStore && this.editors.every(({ clientId }) => clientId > this.clientId);
  }

  get turnMs(): number {
    const { editors } = this;
    if (editors.length === 0) return 0;
    const ahead = editors.filter(({ clientId }) => !this.mayStore || clientId < this.clientId);
    return TURN_MS * Math.min(MOST_TURNS, 1 + ahead.length);
  }

  claimsOn(inputHash: string): PeerClaim[] {
    return this.editors.flatMap(({ clientId, person, claims = [] }) =>
      claims
        .filter((claim) => claim.inputHash === inputHash)
        .map((claim) => ({ ...claim, clientId, name: person.name })),
    );
  }

  announce(claims: Claim[]): void {
    const isKnown = ({ inputHash }: Claim): boolean =>
      this.activity.claims?.some((claim) => claim.inputHash === inputHash) ?? false;
    const sent = claims.slice(0, MOST_CLAIMS);
    const isUrgent = !sent.every(isKnown);
    this.update({ claims: sent });
    // A new claim must keep up with the edit that caused it.
    if (isUrgent && this.awareness.getLocalState() !== this.activity) this.send();
  }

  /** A key that is left out stays as it is. */
  update(change: Activity): void {
    this.activity = keepUnchanged(this.activity, { ...this.activity, ...change });
    if (this.pause === undefined) this.sendChanges();
  }

  /** Sends the state even if it is unchanged, which has the server stamp it again. */
  send(): void {
    this.awareness.setLocalState(this.activity);
  }

  onChange(listener: () => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  close(): void {
    clearTimeout(this.pause);
    this.listeners.clear();
  }

  private get editors(): Peer[] {
    return this.peers.filter(({ role }) => isAtLeast(role, 'editor'));
  }

  private sendChanges(): void {
    this.pause = undefined;
    if (this.awareness.getLocalState() === this.activity) return;
    const gap = Math.max(LEAST_GAP_MS, GAP_PER_PEER_MS * this.peers.length);
    this.pause = setTimeout(() => this.sendChanges(), gap);
    this.send();
  }

  private read({ added, updated, removed }: AwarenessChange): void {
    const others = [...added, ...updated, ...removed].filter((client) => client !== this.clientId);
    if (others.length === 0) return;
    for (const client of others) {
      const peer = readPeer(client, this.awareness.getStates().get(client));
      if (peer) this.byClient.set(client, keepUnchanged(this.byClient.get(client), peer));
      else this.byClient.delete(client);
    }
    this.peers = [...this.byClient.values()];
    for (const listener of this.listeners) listener();
  }
}

/** The provider sends every state that it hears back to the server, which only counts that against our rate. */
function sendOnlyOwnState(provider: WebsocketProvider): void {
  const { awareness, _awarenessUpdateHandler: send } = provider;
  awareness.off('update', send);
  awareness.on('update', (change: AwarenessChange, origin: unknown) => {
    if (Object.values(change).flat().includes(awareness.clientID))
      send({ added: [], updated: [awareness.clientID], removed: [] }, origin);
  });
}
