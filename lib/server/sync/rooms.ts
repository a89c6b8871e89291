import type { DocumentStore } from '../storage/documents';
import { Room } from './room';

interface OpenRoom {
  room: Promise<Room>;
  visitors: number;
}

/** Keeps a room in memory for as long as somebody is in it. */
export class Rooms {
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

  async close(): Promise<void> {
    for (const [scenarioId, entry] of this.open) this.shut(scenarioId, entry);
    await Promise.all(this.closing.values());
  }

  private async load(scenarioId: string): Promise<Room> {
    // The room before this one may still be storing its last edits.
    await this.closing.get(scenarioId);
    return new Room(scenarioId, await this.documents.load(scenarioId), this.documents);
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
