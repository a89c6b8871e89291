import { createHash } from 'node:crypto';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { createInflate } from 'node:zlib';
import { splitTerrain } from '../../formats/stored/terrain';
import { InputError } from '../../input-error';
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

/**
 * Throws unless a browser could unpack this stored terrain, since one that it cannot keeps everyone out of the
 * scenario. The heights are only counted, on another thread.
 */
export async function checkTerrain(bytes: Uint8Array): Promise<void> {
  const { header, packed } = splitTerrain(bytes);
  const wanted = header.columns * header.rows * Float32Array.BYTES_PER_ELEMENT;
  const inflate = createInflate({ chunkSize: 2 ** 20 });
  let found = 0;
  try {
    for await (const chunk of inflate.end(packed) as AsyncIterable<Buffer>) {
      if ((found += chunk.length) > wanted) break;
    }
  } catch {
    throw new InputError('The terrain is cut short or damaged: its heights cannot be unpacked.');
  }
  // Node lets bytes after the end pass, and a browser does not.
  if (found !== wanted || inflate.bytesWritten !== packed.length) {
    throw new InputError(
      `The terrain is damaged: it does not hold just the ${header.columns} by ${header.rows} heights that it declares.`,
    );
  }
}
