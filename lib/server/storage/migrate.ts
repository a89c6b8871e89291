import { createHash, randomUUID } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../../input-error';
import { inTransaction, type Sql } from './sql';

// Prisma's own runner needs a native engine from outside the npm registry. This one keeps the same history
// table, so that Prisma's tools accept the database.
const CREATE_HISTORY = `
  CREATE TABLE IF NOT EXISTS _prisma_migrations (
    id VARCHAR(36) PRIMARY KEY,
    checksum VARCHAR(64) NOT NULL,
    finished_at TIMESTAMPTZ,
    migration_name VARCHAR(255) NOT NULL,
    logs TEXT,
    rolled_back_at TIMESTAMPTZ,
    started_at TIMESTAMPTZ NOT NULL DEFAULT now(),
    applied_steps_count INTEGER NOT NULL DEFAULT 0
  )`;

const RECORD = `
  INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at, applied_steps_count)
  VALUES ($1, $2, $3, now(), 1)`;

/** "trasa" in ASCII. Instances that start together take turns under this lock. */
const LOCK = `SELECT pg_advisory_xact_lock(${0x7472617361})`;

export function migrationsFolder(packageFolder: string): string {
  return join(packageFolder, 'prisma', 'migrations');
}

export function knownMigrations(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => name)
    .sort();
}

export async function appliedMigrations(sql: Sql): Promise<string[]> {
  const history = await sql.query("SELECT 1 WHERE to_regclass('_prisma_migrations') IS NOT NULL");
  if (history.rows.length === 0) return [];
  const { rows } = await sql.query<{ name: string }>(
    'SELECT migration_name AS name FROM _prisma_migrations WHERE finished_at IS NOT NULL ORDER BY 1',
  );
  return rows.map(({ name }) => name);
}

/** Applies those of the `wanted` migrations in `folder` that the database lacks, each wholly or not at all. */
export async function migrate(sql: Sql, folder: string, wanted = knownMigrations(folder)): Promise<void> {
  while (await inTransaction(sql, () => applyNext(sql, folder, wanted)));
}

/** False where none was left. */
async function applyNext(sql: Sql, folder: string, wanted: string[]): Promise<boolean> {
  await sql.exec(LOCK);
  await sql.exec(CREATE_HISTORY);
  const applied = await appliedMigrations(sql);
  const unknown = applied.find((name) => !wanted.includes(name));
  if (unknown)
    throw new InputError(`A newer Trasa has used this database (migration ${unknown}). Upgrade Trasa.`);

  const name = wanted.find((name) => !applied.includes(name));
  if (!name) return false;
  const script = readFileSync(join(folder, name, 'migration.sql'), 'utf8');
  await sql.exec(script);
  await sql.query(RECORD, [randomUUID(), createHash('sha256').update(script).digest('hex'), name]);
  return true;
}
