import * as Y from 'yjs';
import { noticeMessage } from '../../collab/messages';
import type { Topic } from '../../collab/protocol';
import type { LiveScenarios } from '../live-scenarios';
import type { DocumentStore } from '../storage/documents';
import { Room } from './room';

interface OpenRoom {
  room: Promise<Room>;
  visitors: number;
}

/** Keeps a room in memory for as long as somebody is in it. */
export class Rooms implements LiveScenarios {
  private readonly editListeners: ((scenarioId: string, personId: string) => void)[] = [];
  private readonly open = new Map<string, OpenRoom>();
  private readonly closing = new Map<string, Promise<void>>();

  constructor(private readonly documents: DocumentStore) {}

  /** Call `leave` once for each `enter`, also where `room` fails to load. */
  enter(scenarioId: string): { room: Promise<Room>; leave(): void } {
    const entry = this.open.get(scenarioId) ?? { room: this.load(scenarioId), visitors: 0 };
    this.open.set(scenarioId, entry);
    entry.visitors++;
    const leave = (): void => {
      if (--entry.visitors === 0 && this.open.get(scenarioId) === entry) this.shut(scenarioId, entry);
    };
    return { room: entry.room, leave };
  }

  read<Reading>(scenarioId: string, read: (doc: Y.Doc) => Reading): Promise<Reading> {
    return this.visit(scenarioId, (room) => read(room.doc));
  }

  edit(scenarioId: string, change: (doc: Y.Doc) => void): Promise<void> {
    return this.visit(scenarioId, (room) => {
      const draft = new Y.Doc();
      Y.applyUpdate(draft, Y.encodeStateAsUpdate(room.doc));
      draft.transact(() => change(draft));
      return room.store([Y.encodeStateAsUpdate(draft, Y.encodeStateVector(room.doc))]);
    });
  }

  announce(scenarioId: string, topic: Topic): void {
    if (!this.open.has(scenarioId)) return;
    this.visit(scenarioId, (room) => room.broadcast(noticeMessage(topic))).catch(console.error);
  }

  onEdit(listener: (scenarioId: string, personId: string) => void): void {
    this.editListeners.push(listener);
  }

  private async visit<Result>(scenarioId: string, use: (room: Room) => Result): Promise<Awaited<Result>> {
    const { room, leave } = this.enter(scenarioId);
    try {
      return await use(await room);
    } finally {
      leave();
    }
  }

  async close(): Promise<void> {
    for (const [scenarioId, entry] of this.open) this.shut(scenarioId, entry);
    await Promise.all(this.closing.values());
  }

  private async load(scenarioId: string): Promise<Room> {
    // The room before this one may still be storing its last edits.
    await this.closing.get(scenarioId);
    return new Room(scenarioId, await this.documents.load(scenarioId), this.documents, (personId) => {
      for (const listener of this.editListeners) listener(scenarioId, personId);
    });
  }

  private shut(scenarioId: string, { room }: OpenRoom): void {
    this.open.delete(scenarioId);
    const neverLoaded = (): void => undefined;
    const closed = room
      .then((loaded) => loaded.close(), neverLoaded)
      .finally(() => {
        if (this.closing.get(scenarioId) === closed) this.closing.delete(scenarioId);
      });
    this.closing.set(scenarioId, closed);
  }
}
