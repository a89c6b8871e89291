import { Redis } from 'ioredis';
import * as decoding from 'lib0/decoding';
import * as encoding from 'lib0/encoding';
import { randomUUID } from 'node:crypto';
import type { Topic } from '../../collab/protocol';
import { InputError, messageOf } from '../../input-error';
import type { PresenceState } from './presence';

/** What one instance tells the others about a scenario. Any of it may be lost: the database is the truth. */
export type BusMessage =
  | { kind: 'stored'; id: bigint; bytes: Uint8Array }
  | { kind: 'presence'; states: PresenceState[] }
  | { kind: 'notice'; topic: Topic }
  /** Asks who is there. */
  | { kind: 'hello' }
  /** Messages were lost, or may have been. */
  | { kind: 'missed' };

/** Of the messages' form. It is in each channel's name. */
const BUS_VERSION = 1;
const TIMEOUT_MS = 2000;
/** A ping detects a connection that dropped without closing. */
const PING_MS = 5000;

/** Joins instances through Redis's publish and subscribe, with a channel for each scenario. Redis stores nothing. */
export class RedisBus {
  private readonly instanceId = randomUUID();
  private readonly publisher: Redis;
  private readonly subscriber: Redis;
  private readonly listeners = new Map<string, (message: BusMessage) => void>();
  /** The scenarios for which a message could not be sent. */
  private readonly owed = new Set<string>();
  private readonly pinging = setInterval(() => this.ping(), PING_MS).unref();
  private hasWarned = false;

  /** Waits for the first attempt to connect. A Redis that is away is no reason not to start. */
  static async open(url: string): Promise<RedisBus> {
    if (!/^rediss?:\/\//.test(url) || !URL.canParse(url))
      throw new InputError('REDIS_URL must be an address such as redis://host:6379.');
    const bus = new RedisBus(url);
    await Promise.allSettled([bus.publisher.connect(), bus.subscriber.connect()]);
    return bus;
  }

  private constructor(url: string) {
    this.publisher = this.client(url);
    this.subscriber = this.client(url);
    this.publisher.on('ready', () => this.repay());
    this.subscriber.on('ready', () => void this.subscribeAgain());
    this.subscriber.on('messageBuffer', (channel: Buffer, bytes: Buffer) =>
      this.hear(String(channel), bytes),
    );
  }

  /** False while messages cannot get through. */
  get isUp(): boolean {
    return this.publisher.status === 'ready' && this.subscriber.status === 'ready';
  }

  publish(scenarioId: string, message: BusMessage): void {
    const bytes = encoding.encode((encoder) => {
      encoding.writeVarString(encoder, this.instanceId);
      encoding.writeAny(encoder, { ...message } as encoding.AnyEncodable);
    });
    this.publisher
      .publish(this.channelOf(scenarioId), Buffer.from(bytes))
      .catch(() => this.owed.add(scenarioId));
  }

  /** Resolves, once messages would be heard, to the function that stops listening. A scenario has one listener. */
  async subscribe(scenarioId: string, listener: (message: BusMessage) => void): Promise<() => void> {
    const channel = this.channelOf(scenarioId);
    this.listeners.set(channel, listener);
    await this.subscriber.subscribe(channel).catch(() => reconnect(this.subscriber));
    return () => {
      this.listeners.delete(channel);
      this.subscriber.unsubscribe(channel).catch(() => undefined);
    };
  }

  async close(): Promise<void> {
    clearInterval(this.pinging);
    // Its answer comes after those of the last messages.
    await this.publisher.ping().catch(() => undefined);
    this.publisher.disconnect();
    this.subscriber.disconnect();
  }

  private client(url: string): Redis {
    const client = new Redis(url, {
      lazyConnect: true,
      // Nothing piles up while Redis is away. The rooms read what they missed from the database.
      enableOfflineQueue: false,
      autoResendUnfulfilledCommands: false,
      autoResubscribe: false,
      connectTimeout: TIMEOUT_MS,
      commandTimeout: TIMEOUT_MS,
      retryStrategy: (attempt) => Math.min(100 * attempt, 1000),
    });
    client.on('error', (error) => {
      if (!this.hasWarned)
        console.error(`Redis is away (${messageOf(error)}). Using the database meanwhile.`);
      this.hasWarned = true;
    });
    client.on('ready', () => {
      if (!this.hasWarned || !this.isUp) return;
      console.error('Redis is back.');
      this.hasWarned = false;
    });
    return client;
  }

  /** Channels ignore the database number of the address. With it in their name, two sites can share a Redis. */
  private channelOf(scenarioId: string): string {
    return `trasa:${BUS_VERSION}:${this.publisher.options.db}:${scenarioId}`;
  }

  private hear(channel: string, bytes: Buffer): void {
    try {
      const decoder = decoding.createDecoder(new Uint8Array(bytes));
      if (decoding.readVarString(decoder) === this.instanceId) return;
      this.listeners.get(channel)?.(decoding.readAny(decoder) as BusMessage);
    } catch (error) {
      console.error('Could not use a message from Redis:', error);
    }
  }

  private async subscribeAgain(): Promise<void> {
    if (this.listeners.size === 0) return;
    try {
      await this.subscriber.subscribe(...this.listeners.keys());
    } catch {
      return reconnect(this.subscriber);
    }
    for (const listener of this.listeners.values()) listener({ kind: 'missed' });
  }

  private repay(): void {
    const scenarioIds = [...this.owed];
    this.owed.clear();
    for (const scenarioId of scenarioIds) this.publish(scenarioId, { kind: 'missed' });
  }

  private ping(): void {
    for (const client of [this.publisher, this.subscriber]) client.ping().catch(() => reconnect(client));
    if (this.isUp) this.repay();
  }
}

/** One that is not ready is reconnecting already. */
function reconnect(client: Redis): void {
  if (client.status === 'ready') client.disconnect(true);
}
