import { createHash, randomUUID } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { PGlite } from '@electric-sql/pglite';
import { InputError } from '../../input-error';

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

/** Applies the migrations in `folder` that the database lacks, each wholly or not at all. */
export async function migrate(postgres: PGlite, folder: string): Promise<void> {
  await postgres.exec(CREATE_HISTORY);
  const history = await postgres.query<{ name: string }>(
    'SELECT migration_name AS name FROM _prisma_migrations WHERE finished_at IS NOT NULL',
  );
  const applied = history.rows.map(({ name }) => name);
  const known = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => name)
    .sort();
  const unknown = applied.find((name) => !known.includes(name));
  if (unknown)
    throw new InputError(`A newer Trasa has used this database (migration ${unknown}). Upgrade Trasa.`);

  for (const name of known.filter((name) => !applied.includes(name))) {
    const sql = readFileSync(join(folder, name, 'migration.sql'), 'utf8');
    await postgres.transaction(async (transaction) => {
      await transaction.exec(sql);
      await transaction.query(RECORD, [randomUUID(), createHash('sha256').update(sql).digest('hex'), name]);
    });
  }
}
