import * as decoding from 'lib0/decoding';
import * as encoding from 'lib0/encoding';
import { encodeMessage } from '../../collab/messages';
import { MESSAGE } from '../../collab/protocol';
import { CLOSE_REASONS, isTooDeep, LIMITS } from './limits';
import type { Peer } from './peer';

/** A provider sends back every awareness message that it gets, so a crowd's changes go out together. */
const GATHER_MS = 25;
const GONE = 'null';
/** Of the timeout. A client renews its state by itself between 0.5 and 0.6. */
const OVERDUE = 0.65;

/** One Yjs client's awareness, as it is sent to browsers and to other instances. */
export interface PresenceState {
  client: number;
  clock: number;
  personId: string;
  json: string;
}

interface Entry {
  state: PresenceState;
  /** Null where it is on another instance, or gone. */
  owner: Peer | null;
  heardAt: number;
}

interface Audience {
  broadcast(message: Uint8Array): void;
  /** Tells the other instances. */
  publish(states: PresenceState[]): void;
}

/** Relays a room's awareness, which is never stored. A state belongs to the connection that first sent it. */
export class Presence {
  /** A state that is gone stays a while, so that late echoes of it are not taken for a newcomer. */
  private readonly entries = new Map<number, Entry>();
  private readonly unsent = new Map<number, PresenceState>();
  private readonly unpublished = new Map<number, PresenceState>();
  private readonly expiry: NodeJS.Timeout;
  private gathering?: NodeJS.Timeout;

  /** A state that is not renewed for `timeoutMs` is gone. */
  constructor(
    private readonly audience: Audience,
    private readonly timeoutMs: number,
  ) {
    this.expiry = setInterval(() => this.expire(), timeoutMs / 10).unref();
  }

  receive(from: Peer, update: Uint8Array): void {
    const decoder = decoding.createDecoder(update);
    for (let left = decoding.readVarUint(decoder); left > 0; left--) {
      const client = decoding.readVarUint(decoder);
      const clock = decoding.readVarUint(decoder);
      const bytes = decoding.readVarUint8Array(decoder);
      const entry = this.entries.get(client);
      if (!entry || entry.state.personId === from.person.id) this.receiveState(from, client, clock, bytes);
    }
  }

  receiveRemote(states: PresenceState[]): void {
    for (const state of states) {
      const entry = this.entries.get(state.client);
      if (!entry) this.set(state, null);
      else if (entry.state.personId === state.personId) this.reconcile(entry, state);
    }
  }

  forget(peer: Peer): void {
    for (const { state } of this.ownedBy(peer)) this.setOwn({ ...state, json: GONE }, null);
  }

  /** Makes a connection resend its states, to get a new identity. A client does so when told that it was removed. */
  renew(peer: Peer): void {
    peer.send(awarenessMessage(this.ownedBy(peer).map(({ state }) => ({ ...state, json: GONE }))));
  }

  everyone(): Uint8Array {
    const states = [...this.entries.values()].map(({ state }) => state);
    return awarenessMessage(states.filter(({ json }) => json !== GONE));
  }

  publishAll(): void {
    const states = [...this.entries.values()].flatMap(({ state, owner }) => (owner ? [state] : []));
    if (states.length > 0) this.audience.publish(states);
  }

  close(): void {
    clearInterval(this.expiry);
    this.send();
  }

  /** The state is new, or else this person's own. */
  private receiveState(from: Peer, client: number, clock: number, bytes: Uint8Array): void {
    const entry = this.entries.get(client);
    if (entry?.owner && entry.owner !== from) {
      // Either an echo from their other tab, or they are back and their old connection is dead.
      if (clock > entry.state.clock) entry.owner.probe();
      return;
    }
    if (entry && !entry.owner && clock <= entry.state.clock) {
      // A provider reconnects with its old clock, which the others would ignore. This makes it advance its clock.
      if (entry.state.json === GONE) from.send(awarenessMessage([entry.state]));
      return;
    }
    const state = { client, clock, personId: from.person.id, json: stamped(bytes, from) };
    if (entry ? !supersedes(state, entry.state) : state.json === GONE) return;
    if (from.clients.add(client).size > LIMITS.awarenessStatesPerConnection) throw CLOSE_REASONS.manyStates;
    this.setOwn(state, state.json === GONE ? null : from);
  }

  /** Instances disagree about a client after it has reconnected, perhaps to another of them. */
  private reconcile({ state: known, owner }: Entry, remote: PresenceState): void {
    if (!supersedes(remote, known)) {
      if (known.json === GONE && remote.json !== GONE) this.audience.publish([known]);
    } else if (!owner) this.set(remote, null);
    else if (remote.json === GONE) this.renew(owner);
    else owner.probe();
  }

  private ownedBy(peer: Peer): Entry[] {
    return [...peer.clients]
      .flatMap((client) => this.entries.get(client) ?? [])
      .filter(({ owner }) => owner === peer);
  }

  private setOwn(state: PresenceState, owner: Peer | null): void {
    this.unpublished.set(state.client, state);
    this.set(state, owner);
  }

  private set(state: PresenceState, owner: Peer | null): void {
    this.entries.set(state.client, { state, owner, heardAt: performance.now() });
    this.unsent.set(state.client, state);
    this.gathering ??= setTimeout(() => this.send(), GATHER_MS);
  }

  private send(): void {
    clearTimeout(this.gathering);
    this.gathering = undefined;
    // The sender gets it back too: y-websocket takes that echo as the sign of a live connection.
    if (this.unsent.size > 0) this.audience.broadcast(awarenessMessage([...this.unsent.values()]));
    if (this.unpublished.size > 0) this.audience.publish([...this.unpublished.values()]);
    this.unsent.clear();
    this.unpublished.clear();
  }

  private expire(): void {
    for (const { state, owner, heardAt } of this.entries.values()) {
      const age = (performance.now() - heardAt) / this.timeoutMs;
      if (age < OVERDUE) continue;
      // A hidden tab's timers run once a minute, but it answers a message at once.
      if (age < 1) owner?.send(awarenessMessage([{ ...state, json: GONE }]));
      else if (state.json === GONE) this.entries.delete(state.client);
      else this.set({ ...state, json: GONE }, null);
    }
  }
}

/** The rule of y-protocols: a later clock wins, and at the same clock, a removal wins. */
function supersedes(state: PresenceState, old: PresenceState): boolean {
  return state.clock > old.clock || (state.clock === old.clock && state.json === GONE && old.json !== GONE);
}

function stamped(bytes: Uint8Array, { identity }: Peer): string {
  if (bytes.length > LIMITS.awarenessBytes) throw CLOSE_REASONS.largeAwareness;
  const state: unknown = JSON.parse(new TextDecoder().decode(bytes));
  if (state === null) return GONE;
  if (isTooDeep(state)) throw CLOSE_REASONS.malformed;
  const fields = typeof state === 'object' && !Array.isArray(state) ? state : {};
  return JSON.stringify({ ...fields, ...identity });
}

function awarenessMessage(states: PresenceState[]): Uint8Array {
  const update = encoding.encode((encoder) => {
    encoding.writeVarUint(encoder, states.length);
    for (const { client, clock, json } of states) {
      encoding.writeVarUint(encoder, client);
      encoding.writeVarUint(encoder, clock);
      encoding.writeVarString(encoder, json);
    }
  });
  return encodeMessage(MESSAGE.awareness, (encoder) => encoding.writeVarUint8Array(encoder, update));
}
