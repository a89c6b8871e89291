import { existsSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { PGlite } from '@electric-sql/pglite';
import { InputError, isInputError } from '../../input-error';
import { isNearlyFull } from './disk-space';
import { embeddedAdapter } from './embedded-adapter';
import { startEngine } from './embedded-engine';
import { EmbeddedSession } from './embedded-session';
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
    await blamingFullDisk(dataFolder, () => migrate(postgres, migrationsFolder(packageFolder)));
  } catch (error) {
    await postgres.close();
    throw error;
  }
  const session = new EmbeddedSession(databaseFolder(dataFolder), postgres);
  const prisma = new PrismaClient({
    adapter: embeddedAdapter(session),
    // There is one connection, and storing a large terrain holds it for longer than Prisma's 5 s.
    transactionOptions: { maxWait: 120_000, timeout: 120_000 },
  });
  return {
    prisma,
    async close() {
      await prisma.$disconnect();
      await session.close();
    },
  };
}

export function hasDatabase(dataFolder: string): boolean {
  return existsSync(databaseFolder(dataFolder));
}

/** As it is, or new and empty. */
export async function openEmbedded(dataFolder: string): Promise<PGlite> {
  const folder = databaseFolder(dataFolder);
  return blamingFullDisk(dataFolder, async () => {
    if (!hasDatabase(dataFolder)) await createDatabase(folder);
    return startEngine(folder);
  });
}

/** For a command's work on the embedded database, whose own errors do not name the cause. */
export async function blamingFullDisk<Result>(
  dataFolder: string,
  work: () => Promise<Result>,
): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    if (isInputError(error) || !isNearlyFull(dataFolder)) throw error;
    throw new InputError(
      `The disk of ${dataFolder} is full. Free some space, or choose another with --data.`,
    );
  }
}

function databaseFolder(dataFolder: string): string {
  return join(dataFolder, 'database');
}

/** Made under another name first, so that a first start that is cut short leaves no half-made database. */
async function createDatabase(folder: string): Promise<void> {
  const unfinished = `${folder}.unfinished`;
  rmSync(unfinished, { recursive: true, force: true });
  await (await PGlite.create(unfinished)).close();
  renameSync(unfinished, folder);
}
