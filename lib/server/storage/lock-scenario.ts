import type { Prisma } from './generated/client';

/** Makes other transactions that call this wait, on every instance, until this one ends. */
export async function lockScenario(transaction: Prisma.TransactionClient, id: string): Promise<void> {
  await transaction.$executeRaw`SELECT 1 FROM "Scenario" WHERE id = ${id} FOR NO KEY UPDATE`;
}
