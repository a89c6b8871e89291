import { existsSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { PGlite, types } from '@electric-sql/pglite';
import { PrismaPGlite } from 'pglite-prisma-adapter';
import { PrismaClient } from './generated/client';
import { migrate } from './migrate';

export interface Database {
  prisma: PrismaClient;
  close(): Promise<void>;
}

/** Opens the embedded database in a data folder that the caller has locked, and brings it up to date. */
export async function openDatabase(dataFolder: string, packageFolder: string): Promise<Database> {
  const folder = join(dataFolder, 'database');
  if (!existsSync(folder)) await createDatabase(folder);
  const postgres = await PGlite.create(folder, { serializers: { [types.BYTEA]: toHex } });
  try {
    await migrate(postgres, join(packageFolder, 'prisma', 'migrations'));
  } catch (error) {
    await postgres.close();
    throw error;
  }
  const prisma = new PrismaClient({
    adapter: new PrismaPGlite(postgres),
    // There is one connection, and storing a large terrain holds it for longer than Prisma's 5 s.
    transactionOptions: { maxWait: 120_000, timeout: 120_000 },
  });
  return {
    prisma,
    async close() {
      await prisma.$disconnect();
      if (!postgres.closed) await postgres.close();
    },
  };
}

/** Made under another name first, so that a first start that is cut short leaves no half-made database. */
async function createDatabase(folder: string): Promise<void> {
  const unfinished = `${folder}.unfinished`;
  rmSync(unfinished, { recursive: true, force: true });
  await (await PGlite.create(unfinished)).close();
  renameSync(unfinished, folder);
}

/** PGlite's own serializer formats byte by byte in JavaScript, and blocks the server meanwhile. */
function toHex(bytes: Uint8Array): string {
  return `\\x${Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('hex')}`;
}
