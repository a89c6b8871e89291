import { existsSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { PGlite, types } from '@electric-sql/pglite';
import { PrismaPGlite } from 'pglite-prisma-adapter';
import { PrismaClient } from './generated/client';
import { migrate, migrationsFolder } from './migrate';

export interface Database {
  prisma: PrismaClient;
  close(): Promise<void>;
}

/** Opens the embedded database in a data folder that the caller has locked, and brings it up to date. */
export async function openDatabase(dataFolder: string, packageFolder: string): Promise<Database> {
  const postgres = await openEmbedded(dataFolder);
  try {
    await migrate(postgres, migrationsFolder(packageFolder));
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

export function hasDatabase(dataFolder: string): boolean {
  return existsSync(join(dataFolder, 'database'));
}

/** As it is, or new and empty. */
export async function openEmbedded(dataFolder: string): Promise<PGlite> {
  const folder = join(dataFolder, 'database');
  if (!hasDatabase(dataFolder)) await createDatabase(folder);
  return PGlite.create(folder, { serializers: { [types.BYTEA]: toHex } });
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
