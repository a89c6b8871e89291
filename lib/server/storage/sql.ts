import type { Prisma, PrismaClient } from './generated/client';

/** One session with PostgreSQL, embedded or not, for the work that Prisma cannot do. */
export interface Sql {
  query<Row>(statement: string, values?: unknown[]): Promise<{ rows: Row[] }>;
  /** Runs any number of statements. */
  exec(script: string): Promise<unknown>;
}

export async function inTransaction<Result>(sql: Sql, work: () => Promise<Result>): Promise<Result> {
  await sql.exec('BEGIN');
  try {
    const result = await work();
    await sql.exec('COMMIT');
    return result;
  } catch (error) {
    // The session may be gone, and then the first error says more.
    await sql.exec('ROLLBACK').catch(() => undefined);
    throw error;
  }
}

/** Runs a transaction while others that lock this scenario wait, on every instance. */
export function withScenarioLock<Result>(
  prisma: PrismaClient,
  id: string,
  write: (transaction: Prisma.TransactionClient) => Promise<Result>,
): Promise<Result> {
  return prisma.$transaction(async (transaction) => {
    await transaction.$executeRaw`SELECT 1 FROM "Scenario" WHERE id = ${id} FOR NO KEY UPDATE`;
    return write(transaction);
  });
}
