import type * as Y from 'yjs';
import type { Topic } from '../../collab/protocol';
import type { LiveScenarios } from '../scenarios/live-scenarios';
import { Room, type RoomContext } from './room';

/** How often rooms look in the database while Redis is away. */
const POLL_MS = 2000;
/** And otherwise, since an instance can die between storing an edit and telling of it. */
const SLOW_POLL_MS = 30_000;

type EditListener = (scenarioId: string, personId: string) => void;

interface OpenRoom {
  loading: Promise<Room>;
  room?: Room;
  visitors: number;
  polledAt: number;
}

/** Keeps a room in memory for as long as somebody is in it. */
export class Rooms implements LiveScenarios {
  private readonly open = new Map<string, OpenRoom>();
  private readonly closing = new Map<string, Promise<void>>();
  private readonly editListeners: EditListener[] = [];
  private readonly context: RoomContext;
  private readonly polling?: NodeJS.Timeout;

  constructor(context: Omit<RoomContext, 'onEdit'>) {
    this.context = { ...context, onEdit: (scenarioId, personId) => this.tellOfEdit(scenarioId, personId) };
    if (context.bus) this.polling = setInterval(() => this.poll(), POLL_MS).unref();
  }

  /** How many are in memory. */
  get count(): number {
    return this.open.size + this.closing.size;
  }

  /** The room has every acknowledged edit. Call `leave` once for each `enter`, also where it fails to load. */
  enter(scenarioId: string): { room: Promise<Room>; leave(): void } {
    const existing = this.open.get(scenarioId);
    const entry = existing ?? this.load(scenarioId);
    entry.visitors++;
    const room = entry.loading.then(async (loaded) => {
      if (existing) await loaded.catchUp();
      return loaded;
    });
    const leave = (): void => {
      if (--entry.visitors === 0) this.shut(scenarioId, entry);
    };
    return { room, leave };
  }

  read<Reading>(scenarioId: string, read: (doc: Y.Doc) => Reading): Promise<Reading> {
    return this.visit(scenarioId, (room) => read(room.doc));
  }

  edit(scenarioId: string, change: (doc: Y.Doc) => void): Promise<void> {
    return this.visit(scenarioId, (room) => room.edit(change));
  }

  announce(scenarioId: string, topic: Topic): void {
    this.open.get(scenarioId)?.room?.notify(topic);
    this.context.bus?.publish(scenarioId, { kind: 'notice', topic });
  }

  onEdit(listener: EditListener): void {
    this.editListeners.push(listener);
  }

  async close(): Promise<void> {
    clearInterval(this.polling);
    for (const [scenarioId, entry] of this.open) this.shut(scenarioId, entry);
    await Promise.all(this.closing.values());
  }

  private async visit<Result>(scenarioId: string, use: (room: Room) => Result): Promise<Awaited<Result>> {
    const { room, leave } = this.enter(scenarioId);
    try {
      return await use(await room);
    } finally {
      leave();
    }
  }

  private load(scenarioId: string): OpenRoom {
    // The room before this one may still be storing its last edits.
    const loading = Promise.resolve(this.closing.get(scenarioId)).then(() =>
      Room.open(scenarioId, this.context),
    );
    const entry: OpenRoom = { loading, visitors: 0, polledAt: performance.now() };
    this.open.set(scenarioId, entry);
    loading.then(
      (room) => (entry.room = room),
      // The next visitor tries afresh, even if the last has not left yet.
      () => this.shut(scenarioId, entry),
    );
    return entry;
  }

  private shut(scenarioId: string, entry: OpenRoom): void {
    if (this.open.get(scenarioId) !== entry) return;
    this.open.delete(scenarioId);
    const neverLoaded = (): void => undefined;
    const closed = entry.loading
      .then((room) => room.close(), neverLoaded)
      .finally(() => {
        if (this.closing.get(scenarioId) === closed) this.closing.delete(scenarioId);
      });
    this.closing.set(scenarioId, closed);
  }

  private poll(): void {
    for (const entry of this.open.values()) {
      if (this.context.bus?.isUp && performance.now() - entry.polledAt < SLOW_POLL_MS) continue;
      entry.polledAt = performance.now();
      entry.room?.poll();
    }
  }

  private tellOfEdit(scenarioId: string, personId: string): void {
    for (const listener of this.editListeners) {
      try {
        listener(scenarioId, personId);
      } catch (error) {
        console.error('A listener to edits failed:', error);
      }
    }
  }
}
