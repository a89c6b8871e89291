import { createHash } from 'node:crypto';
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Prisma, PrismaClient } from './generated/client';

/** A query blocks the server while it runs, so none carries more than this. */
export const CHUNK_BYTES = 2 ** 20;

/** Stores a terrain's bytes unless they are there already, and returns their id. */
export async function storeTerrain(
  transaction: Prisma.TransactionClient,
  bytes: Uint8Array<ArrayBuffer>,
): Promise<string> {
  const id = createHash('sha256').update(bytes).digest('hex');
  const { count } = await transaction.terrain.createMany({
    data: { id, byteCount: bytes.length },
    skipDuplicates: true,
  });
  if (count === 0) return id;
  for (let position = 0; position * CHUNK_BYTES < bytes.length; position++) {
    const chunk = bytes.slice(position * CHUNK_BYTES, (position + 1) * CHUNK_BYTES);
    await transaction.terrainChunk.createMany({ data: { terrainId: id, position, bytes: chunk } });
    await nextTurn();
  }
  return id;
}

/** Deletes those of these terrains that no scenario has any more. */
export async function dropUnusedTerrains(
  transaction: Prisma.TransactionClient,
  ids: string[],
): Promise<void> {
  await transaction.terrain.deleteMany({ where: { id: { in: ids }, scenarios: { none: {} } } });
}

export interface TerrainDownload {
  byteCount: number;
  body: ReadableStream<Uint8Array>;
}

export class TerrainStore {
  constructor(private readonly prisma: PrismaClient) {}

  /** Null unless the terrain belongs to this scenario. */
  async open(scenarioId: string, terrainId: string): Promise<TerrainDownload | null> {
    const terrain = await this.prisma.terrain.findFirst({
      where: { id: terrainId, scenarios: { some: { scenarioId } } },
    });
    if (!terrain) return null;
    let position = 0;
    const body = new ReadableStream<Uint8Array>({
      pull: async (controller) => {
        const where = { terrainId_position: { terrainId, position: position++ } };
        const chunk = await this.prisma.terrainChunk.findUnique({ where });
        if (chunk) controller.enqueue(chunk.bytes);
        else controller.close();
      },
    });
    return { byteCount: terrain.byteCount, body };
  }
}
