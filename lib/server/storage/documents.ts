import * as Y from 'yjs';
import type { PrismaClient } from './generated/client';

/** A document stored in more rows than this is rewritten as one when it is next opened. */
const MOST_ROWS = 200;

export class DocumentStore {
  constructor(private readonly prisma: PrismaClient) {}

  async load(scenarioId: string): Promise<Y.Doc> {
    const rows = await this.prisma.documentUpdate.findMany({ where: { scenarioId }, orderBy: { id: 'asc' } });
    const doc = new Y.Doc();
    const applied = rows.filter(({ bytes }) => tryToApply(doc, bytes));
    if (applied.length > MOST_ROWS) {
      await this.compact(
        scenarioId,
        doc,
        applied.map(({ id }) => id),
      );
    }
    return doc;
  }

  async append(scenarioId: string, updates: Uint8Array[]): Promise<void> {
    const data = updates.map((update) => ({ scenarioId, bytes: new Uint8Array(update) }));
    await this.prisma.documentUpdate.createMany({ data });
  }

  async noteEdit(scenarioId: string, name: string): Promise<void> {
    await this.prisma.scenario.updateMany({
      where: { id: scenarioId },
      data: { name, editedAt: new Date() },
    });
  }

  /** Deletes by id and not by range, so that a row written meanwhile stays. */
  private async compact(scenarioId: string, doc: Y.Doc, rowIds: bigint[]): Promise<void> {
    const bytes = new Uint8Array(Y.encodeStateAsUpdate(doc));
    await this.prisma.$transaction([
      this.prisma.documentUpdate.createMany({ data: { scenarioId, bytes } }),
      this.prisma
        .$executeRaw`DELETE FROM "DocumentUpdate" WHERE id = ANY(${`{${rowIds.join()}}`}::text::bigint[])`,
    ]);
  }
}

/** One update that Yjs cannot take must not lock a team out of all the others. */
export function tryToApply(doc: Y.Doc, update: Uint8Array, origin?: unknown): boolean {
  try {
    Y.applyUpdate(doc, update, origin);
    return true;
  } catch (error) {
    console.error('Skipped an update that could not be applied:', error);
    return false;
  }
}
