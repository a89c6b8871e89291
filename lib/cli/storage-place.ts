import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import envPaths from 'env-paths';
import { InputError } from '../input-error';
import type { Sql } from '../server/storage/sql';
import { TEXT } from './command';

const DEFAULT_FOLDER = envPaths('trasa', { suffix: '' }).data;

export const DATA_HELP = `--data DIR  where scenarios are kept unless DATABASE_URL is set (TRASA_DATA, or ${DEFAULT_FOLDER})`;

/** Where the data is. A database's address comes before the folder. */
export interface StoragePlace {
  dataFolder: string;
  databaseUrl?: string;
}

export function storagePlace(dataFlag: string | undefined): StoragePlace {
  return {
    dataFolder: resolve(dataFlag ?? (process.env.TRASA_DATA || DEFAULT_FOLDER)),
    databaseUrl: process.env.DATABASE_URL || undefined,
  };
}

/** The arguments that `backup` and `restore` share. */
export function fileAndPlace(args: string[], usage: string): { path: string; place: StoragePlace } {
  const { values, positionals } = parseArgs({ args, allowPositionals: true, options: { data: TEXT } });
  if (positionals.length !== 1) throw new InputError(`Name one backup file: trasa ${usage}`);
  return { path: positionals[0], place: storagePlace(values.data) };
}

// The databases are imported when they are needed, so that `trasa solve` starts without them.

export async function describePlace({ dataFolder, databaseUrl }: StoragePlace): Promise<string> {
  if (!databaseUrl) return dataFolder;
  return (await import('../server/storage/database-server')).describeDatabase(databaseUrl);
}

export async function withDatabase<Result>(
  { dataFolder, databaseUrl }: StoragePlace,
  use: (sql: Sql) => Promise<Result>,
): Promise<Result> {
  if (databaseUrl) return (await import('../server/storage/database-server')).withSession(databaseUrl, use);
  const { lockFolder } = await import('../server/storage/folder-lock');
  const { blamingFullDisk, openEmbedded } = await import('../server/storage/database');
  const release = await lockFolder(dataFolder);
  try {
    const postgres = await openEmbedded(dataFolder);
    return await blamingFullDisk(dataFolder, () => use(postgres)).finally(() => postgres.close());
  } finally {
    release();
  }
}
