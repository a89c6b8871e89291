import { createHash } from 'node:crypto';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { checkPicture } from '../../formats/stored/picture';
import type { Prisma, PrismaClient } from './generated/client';
import { CHUNK_BYTES } from './terrains';

/** Of the pictures that neither the scenario nor a version shows, the latest are kept for an undo. */
export const SPARE_PICTURES = 5;

/** Stores a picture for a scenario, and returns its id. One that is there already counts as new again. */
export async function storePicture(
  transaction: Prisma.TransactionClient,
  scenarioId: string,
  bytes: Uint8Array<ArrayBuffer>,
): Promise<string> {
  checkPicture(bytes);
  const pictureId = createHash('sha256').update(bytes).digest('hex');
  const storedAt = new Date();
  const { count } = await transaction.pictureChunk.updateMany({
    where: { scenarioId, pictureId },
    data: { storedAt },
  });
  for (let position = 0; count === 0 && position * CHUNK_BYTES < bytes.length; position++) {
    const chunk = bytes.slice(position * CHUNK_BYTES, (position + 1) * CHUNK_BYTES);
    const data = { scenarioId, pictureId, position, storedAt, bytes: chunk };
    await transaction.pictureChunk.createMany({ data, skipDuplicates: true });
    await nextTurn();
  }
  return pictureId;
}

/** Inside the database. It copies nothing unless the source has that picture. */
export async function copyPicture(
  transaction: Prisma.TransactionClient,
  sourceId: string,
  targetId: string,
  pictureId: string,
): Promise<void> {
  await transaction.$executeRaw`
    INSERT INTO "PictureChunk" ("scenarioId", "pictureId", "position", "bytes", "storedAt")
    SELECT ${targetId}::text, "pictureId", "position", "bytes", "storedAt" FROM "PictureChunk"
    WHERE "scenarioId" = ${sourceId} AND "pictureId" = ${pictureId}`;
}

/** The pictures of each scenario's photos, past and present. */
export class PictureStore {
  constructor(private readonly prisma: PrismaClient) {}

  /** Null unless the picture belongs to this scenario. */
  async find(scenarioId: string, pictureId: string): Promise<Uint8Array<ArrayBuffer> | null> {
    const chunks: Uint8Array[] = [];
    for (;;) {
      const where = { scenarioId, pictureId, position: chunks.length };
      const chunk = await this.prisma.pictureChunk.findFirst({ where });
      if (!chunk) return chunks.length > 0 ? new Uint8Array(Buffer.concat(chunks)) : null;
      chunks.push(chunk.bytes);
    }
  }

  /** Returns its id. `shownId` is that of the picture that the scenario shows now. */
  async add(scenarioId: string, bytes: Uint8Array<ArrayBuffer>, shownId = ''): Promise<string> {
    const id = await this.prisma.$transaction((transaction) => storePicture(transaction, scenarioId, bytes));
    await this.prisma.$executeRaw`
      DELETE FROM "PictureChunk" WHERE "scenarioId" = ${scenarioId} AND "pictureId" IN (
        SELECT "pictureId" FROM "PictureChunk" picture
        WHERE "scenarioId" = ${scenarioId} AND "position" = 0 AND "pictureId" NOT IN (${id}, ${shownId})
          AND NOT EXISTS (
            SELECT FROM "Version" WHERE "scenarioId" = ${scenarioId} AND strpos("json", picture."pictureId") > 0)
        ORDER BY "storedAt" DESC OFFSET ${SPARE_PICTURES}::int)`;
    return id;
  }
}

/** Each scenario's picture for the home page, as a JPEG. */
export class ThumbnailStore {
  constructor(private readonly prisma: PrismaClient) {}

  async find(scenarioId: string): Promise<Uint8Array<ArrayBuffer> | null> {
    return (await this.prisma.thumbnail.findUnique({ where: { scenarioId } }))?.bytes ?? null;
  }

  async put(scenarioId: string, bytes: Uint8Array<ArrayBuffer>): Promise<void> {
    const picture = { bytes, madeAt: new Date() };
    await this.prisma.thumbnail.upsert({
      where: { scenarioId },
      create: { scenarioId, ...picture },
      update: picture,
      select: { scenarioId: true },
    });
  }
}
