import { PrismaPg } from '@prisma/adapter-pg';
import pg from 'pg';
import { errorCode, InputError, messageOf } from '../../input-error';
import { CONNECT_MS, connectionPool } from './connection-pool';
import type { Database } from './database';
import { PrismaClient } from './generated/client';
import { migrate, migrationsFolder } from './migrate';
import type { Sql } from './sql';

const QUERY_MS = 30_000;

/** Connects to a PostgreSQL server, and brings its database up to date. */
export async function connectDatabase(
  url: string,
  packageFolder: string,
  queryMs = QUERY_MS,
): Promise<Database> {
  await withSession(url, (sql) => migrate(sql, migrationsFolder(packageFolder)));
  const prisma = new PrismaClient({
    adapter: new PrismaPg(connectionPool(url, queryMs), { disposeExternalPool: true }),
    // Storing a large terrain takes longer than Prisma's 5 s.
    transactionOptions: { maxWait: CONNECT_MS, timeout: 120_000 },
  });
  return { prisma, close: () => prisma.$disconnect() };
}

export async function withSession<Result>(url: string, use: (sql: Sql) => Promise<Result>): Promise<Result> {
  const name = describeDatabase(url);
  const client = new pg.Client({
    connectionString: url,
    connectionTimeoutMillis: CONNECT_MS,
    keepAlive: true,
  });
  // A lost connection fails the next query too, and that is where it is reported.
  client.on('error', () => undefined);
  try {
    await client.connect();
  } catch (error) {
    throw new InputError(
      `Trasa cannot connect to ${name} (${messageOf(error) || errorCode(error)}). Check DATABASE_URL.`,
    );
  }
  try {
    return await use({
      query: async <Row>(statement: string, values?: unknown[]) => ({
        rows: (await client.query(statement, values)).rows as Row[],
      }),
      exec: (script) => client.query(script),
    });
  } catch (error) {
    throw error instanceof pg.DatabaseError
      ? new InputError(`Trasa cannot use ${name}: ${error.message}.`)
      : error;
  } finally {
    await client.end();
  }
}

/** Leaves out the password. */
export function describeDatabase(url: string): string {
  // The address of a local socket has no host, and URL would refuse that after a user's name.
  const address = url.replace('@/', '@localhost/');
  if (!/^postgres(ql)?:\/\//.test(address) || !URL.canParse(address))
    throw new InputError('DATABASE_URL must be an address such as postgresql://user:password@host/database.');
  const { host, pathname } = new URL(address);
  return `PostgreSQL at ${host || 'localhost'}${pathname}`;
}
