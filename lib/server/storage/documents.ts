import * as Y from 'yjs';
import type { PrismaClient } from './generated/client';

export interface UpdateRow {
  id: bigint;
  bytes: Uint8Array;
}

/** The rows of updates that make up each document. Every method is one statement, and so all or nothing. */
export class DocumentStore {
  constructor(private readonly prisma: PrismaClient) {}

  async load(scenarioId: string): Promise<Y.Doc> {
    const doc = new Y.Doc();
    applyRows(doc, await this.rows(scenarioId));
    return doc;
  }

  /** Goes by a list and not by "after the last", since ids are not committed in their order. */
  async rows(scenarioId: string, except: Iterable<bigint> = []): Promise<UpdateRow[]> {
    return this.prisma.$queryRaw<UpdateRow[]>`
      SELECT id, bytes FROM "DocumentUpdate"
      WHERE "scenarioId" = ${scenarioId} AND id <> ALL(${arrayOf(except)}::text::bigint[])
      ORDER BY id`;
  }

  /** Stores an edit, with the name that the list of scenarios shows from now on. Returns the row's id. */
  async append(scenarioId: string, update: Uint8Array, name: string): Promise<bigint> {
    const [{ id }] = await this.prisma.$queryRaw<{ id: bigint }[]>`
      WITH listed AS (UPDATE "Scenario" SET name = ${name}, "editedAt" = ${new Date()} WHERE id = ${scenarioId})
      INSERT INTO "DocumentUpdate" ("scenarioId", bytes) VALUES (${scenarioId}, ${update}) RETURNING id`;
    return id;
  }

  /** The terrains that a scenario's document may name. */
  async terrainIds(scenarioId: string): Promise<string[]> {
    const rows = await this.prisma.scenarioTerrain.findMany({ where: { scenarioId } });
    return rows.map(({ terrainId }) => terrainId);
  }

  async noteName(scenarioId: string, name: string): Promise<void> {
    await this.prisma.scenario.updateMany({ where: { id: scenarioId }, data: { name } });
  }

  /**
   * Puts one row in the place of those that `state` holds, and returns its id. A row written meanwhile stays.
   * So does one that another instance is replacing at this moment, which spares the two a deadlock.
   */
  async replace(scenarioId: string, rowIds: bigint[], state: Uint8Array): Promise<bigint> {
    const [{ id }] = await this.prisma.$queryRaw<{ id: bigint }[]>`
      WITH replaced AS (
        DELETE FROM "DocumentUpdate" WHERE id IN (
          SELECT id FROM "DocumentUpdate"
          WHERE "scenarioId" = ${scenarioId} AND id = ANY(${arrayOf(rowIds)}::text::bigint[])
          FOR UPDATE SKIP LOCKED))
      INSERT INTO "DocumentUpdate" ("scenarioId", bytes) VALUES (${scenarioId}, ${state}) RETURNING id`;
    return id;
  }
}

function arrayOf(ids: Iterable<bigint>): string {
  return `{${[...ids].join()}}`;
}

/** Applies the rows as one change, and returns those that Yjs took. */
export function applyRows(doc: Y.Doc, rows: UpdateRow[]): UpdateRow[] {
  return doc.transact(() => rows.filter(({ bytes }) => tryToApply(doc, bytes)));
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
