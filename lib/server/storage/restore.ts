import { errorCode, InputError } from '../../input-error';
import { damaged, markSchema, parseLine, readLines, readMigrations } from './backup-file';
import { appliedMigrations, knownMigrations, migrate } from './migrate';
import { inTransaction, type Sql } from './sql';
import { advanceCounters, quoted, tablesInOrder } from './tables';

const CHARACTERS_AT_ONCE = 2 ** 20;
/** PostgreSQL's classes of error for a bad value and for a broken constraint. */
const BAD_ROW = /^2[23]/;

/** Fills an empty database from a backup, wholly or not at all, and returns the number of rows. */
export async function restoreBackup(sql: Sql, path: string, migrationsFolder: string): Promise<number> {
  const migrations = await readMigrations(path);
  const known = knownMigrations(migrationsFolder);
  if (!migrations.every((name) => known.includes(name)))
    throw new InputError(`A newer Trasa wrote ${path}. Upgrade Trasa.`);
  await checkEmpty(sql);
  if (!(await appliedMigrations(sql)).every((name) => migrations.includes(name))) {
    throw new InputError(
      `${path} is of an older Trasa. Restore it into a new database or data folder, before a server first uses it.`,
    );
  }

  // The rows go into the tables that they came from, and later migrations then carry them forward.
  await migrate(sql, migrationsFolder, migrations);
  const rowCount = await inTransaction(sql, async () => {
    const tables = await tablesInOrder(sql);
    if (tables.length === 0) throw damaged(path);
    // A server that is running on this database may have written meanwhile.
    await sql.exec(`LOCK TABLE ${tables.map(quoted).join()} IN EXCLUSIVE MODE`);
    await checkEmpty(sql);
    const inserted = await insertRows(sql, path, tables).catch((error: unknown) => {
      throw BAD_ROW.test(errorCode(error) ?? '') ? damaged(path) : error;
    });
    for (const table of tables) await advanceCounters(sql, table);
    return inserted;
  });
  await migrate(sql, migrationsFolder);
  return rowCount;
}

async function checkEmpty(sql: Sql): Promise<void> {
  for (const table of await tablesInOrder(sql)) {
    const { rows } = await sql.query(`SELECT 1 FROM ${quoted(table)} LIMIT 1`);
    if (rows.length > 0)
      throw new InputError(
        'This database already holds data, which a restore never overwrites. Restore into an empty one.',
      );
  }
}

async function insertRows(sql: Sql, path: string, tables: string[]): Promise<number> {
  let table: string | undefined;
  let batch = '';
  let rowCount = 0;
  let statedCount: number | undefined;
  const insertBatch = async (): Promise<void> => {
    if (!batch) return;
    if (!table || !tables.includes(table))
      throw new InputError(`${path} holds a table that is not Trasa's (${table}). Nothing was restored.`);
    await sql.query(
      `INSERT INTO ${quoted(table)} SELECT * FROM json_populate_recordset(NULL::${quoted(table)}, $1::text::json)`,
      [`[${batch}]`],
    );
    batch = '';
  };

  const lines = readLines(path);
  await lines.next();
  for await (const line of lines) {
    if (line.startsWith('{')) {
      batch += batch ? `,${line}` : line;
      rowCount++;
      if (batch.length > CHARACTERS_AT_ONCE) await insertBatch();
      continue;
    }
    await insertBatch();
    const mark = parseLine(markSchema, line);
    if (!mark) throw damaged(path);
    if (mark[0] === 'table') table = mark[1];
    else statedCount = mark[1];
  }
  if (statedCount !== rowCount) throw damaged(path);
  return rowCount;
}
