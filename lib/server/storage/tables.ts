import type { Sql } from './sql';

// The tables are read from PostgreSQL's catalogue, so that a backup cannot forget a new one.
const TABLES = `
  SELECT relname::text AS name,
    ARRAY(SELECT parent.relname::text FROM pg_constraint JOIN pg_class parent ON parent.oid = confrelid
          WHERE conrelid = own.oid AND confrelid <> own.oid) AS parents
  FROM pg_class own
  WHERE relkind = 'r' AND relname <> '_prisma_migrations'
    AND relnamespace = (SELECT oid FROM pg_namespace WHERE nspname = current_schema())
  ORDER BY 1`;

const COUNTERS = `
  SELECT attname::text AS "column", pg_get_serial_sequence($1, attname) AS sequence FROM pg_attribute
  WHERE attrelid = $1::text::regclass AND attnum > 0 AND NOT attisdropped`;

/** Every table's name, each after those that it refers to. */
export async function tablesInOrder(sql: Sql): Promise<string[]> {
  const { rows } = await sql.query<{ name: string; parents: string[] }>(TABLES);
  const ordered: string[] = [];
  while (ordered.length < rows.length) {
    const next = rows.find(
      ({ name, parents }) => !ordered.includes(name) && parents.every((parent) => ordered.includes(parent)),
    );
    if (!next) throw new Error('The tables refer to each other in a circle, so no order restores them.');
    ordered.push(next.name);
  }
  return ordered;
}

/** Makes a table's automatic ids go on after those that it holds. */
export async function advanceCounters(sql: Sql, table: string): Promise<void> {
  const { rows } = await sql.query<{ column: string; sequence: string | null }>(COUNTERS, [quoted(table)]);
  for (const { column, sequence } of rows) {
    if (sequence)
      await sql.query(`SELECT setval($1::text::regclass, max(${quoted(column)})) FROM ${quoted(table)}`, [
        sequence,
      ]);
  }
}

export function quoted(name: string): string {
  return `"${name.replaceAll('"', '""')}"`;
}
