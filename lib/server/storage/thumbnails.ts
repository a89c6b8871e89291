import type { PrismaClient } from './generated/client';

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
