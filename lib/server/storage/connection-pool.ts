import pg from 'pg';

export const CONNECT_MS = 10_000;

/**
 * Connections to a PostgreSQL server. One that stops answering becomes an error after `queryMs`, or its rooms
 * would wait for ever.
 */
export function connectionPool(url: string, queryMs: number): pg.Pool {
  const pool = new pg.Pool({
    connectionString: url,
    connectionTimeoutMillis: CONNECT_MS,
    // PostgreSQL gives up first where it can, which ends the statement. This covers a server that is unreachable.
    query_timeout: 1.2 * queryMs,
    keepAlive: true,
    // Prisma reads and writes times without their zone. A transaction that is cut off must not keep its locks.
    onConnect: (client) =>
      client.query(`
        SET TIME ZONE 'UTC';
        SET statement_timeout = ${queryMs};
        SET idle_in_transaction_session_timeout = ${2 * queryMs}`),
  });
  // Prisma hands a connection back even where its COMMIT or ROLLBACK timed out. Whoever got it next would write
  // into that open transaction, and be told that it is stored. The pool drops a connection that is ending.
  pool.on('release', (_error, client) => {
    if (!isAtRest(client)) void client.end();
  });
  return pool;
}

/** Outside any transaction, with no statement under way. */
function isAtRest(client: pg.PoolClient): boolean {
  return client.getTransactionStatus() === 'I' && 'readyForQuery' in client && client.readyForQuery === true;
}
