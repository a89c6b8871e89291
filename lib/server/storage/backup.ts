import { createWriteStream, renameSync, rmSync } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { constants, createGzip } from 'node:zlib';
import { errorCode, InputError } from '../../input-error';
import { BACKUP } from './backup-file';
import { appliedMigrations } from './migrate';
import { inTransaction, type Sql } from './sql';
import { quoted, tablesInOrder } from './tables';

/** A row may hold megabytes. */
const ROWS_AT_ONCE = 16;

/** Writes the whole database as it is at one moment, and returns the number of rows. */
export async function writeBackup(sql: Sql, path: string): Promise<number> {
  let rowCount = 0;
  async function* lines(): AsyncGenerator<string> {
    const migrations = await appliedMigrations(sql);
    if (migrations.length === 0)
      throw new InputError('Trasa has never used this database, so there is nothing to back up.');
    yield `${JSON.stringify({ ...BACKUP, madeAt: new Date(), migrations })}\n`;
    for (const table of await tablesInOrder(sql)) {
      yield `${JSON.stringify(['table', table])}\n`;
      for await (const row of rowsOf(sql, table)) {
        rowCount++;
        yield `${row}\n`;
      }
    }
    yield `${JSON.stringify(['end', rowCount])}\n`;
  }

  // Under another name first, so that a backup that was cut short is never taken for a whole one.
  const unfinished = `${path}.${process.pid}.unfinished`;
  try {
    await inTransaction(sql, async () => {
      await sql.exec(`
        SET TRANSACTION ISOLATION LEVEL REPEATABLE READ, READ ONLY;
        SET LOCAL TIME ZONE 'UTC';
        SET LOCAL extra_float_digits = 3;
        SET LOCAL bytea_output = hex`);
      const file = createWriteStream(unfinished, { flags: 'wx', mode: 0o600, flush: true });
      await pipeline(lines, createGzip({ level: constants.Z_BEST_SPEED }), file);
    });
    renameSync(unfinished, path);
    return rowCount;
  } catch (error) {
    if (errorCode(error) !== 'ENOTDIR') rmSync(unfinished, { force: true });
    const isOfFile = error instanceof Error && 'path' in error;
    throw isOfFile || errorCode(error) === 'ENOSPC'
      ? new InputError(`${path} cannot be written (${errorCode(error)}).`)
      : error;
  }
}

/** PostgreSQL writes the JSON and will read it, so no value passes through a JavaScript number or date. */
async function* rowsOf(sql: Sql, table: string): AsyncGenerator<string> {
  await sql.exec(
    `DECLARE backup NO SCROLL CURSOR FOR SELECT to_jsonb(t.*)::text AS json FROM ${quoted(table)} t`,
  );
  for (;;) {
    const { rows } = await sql.query<{ json: string }>(`FETCH ${ROWS_AT_ONCE} FROM backup`);
    if (rows.length === 0) break;
    yield* rows.map(({ json }) => json);
  }
  await sql.exec('CLOSE backup');
}
