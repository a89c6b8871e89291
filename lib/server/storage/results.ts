import { storedResultSchema, type StoredResult } from '../../formats/stored/result';
import type { Prisma, PrismaClient } from './generated/client';

export class ResultStore {
  constructor(private readonly prisma: PrismaClient) {}

  /** The JSON of the newest solver's result for these inputs. */
  async find(scenarioId: string, inputHash: string): Promise<string | null> {
    const where = { scenarioId, inputHash };
    const row = await this.prisma.routeResult.findFirst({ where, orderBy: { solverVersion: 'desc' } });
    return row?.json ?? null;
  }

  /** Those of these inputs that have a result. */
  async known(scenarioId: string, hashes: readonly string[]): Promise<string[]> {
    const where = { scenarioId, inputHash: { in: [...hashes] } };
    const rows = await this.prisma.routeResult.findMany({ where, select: { inputHash: true } });
    return hashes.filter((hash) => rows.some(({ inputHash }) => inputHash === hash));
  }

  /** It takes the place of any damaged result that an earlier Trasa stored, which browsers count as none. */
  async add(scenarioId: string, inputHash: string, stored: StoredResult): Promise<void> {
    for (const { solverVersion, json } of await this.prisma.routeResult.findMany({
      where: { scenarioId, inputHash },
    })) {
      if (storedResultSchema.safeParse(JSON.parse(json)).success) continue;
      await this.prisma.routeResult.deleteMany({ where: { scenarioId, inputHash, solverVersion, json } });
    }
    await storeResult(this.prisma, scenarioId, inputHash, stored);
  }
}

/** The first result of a solver stays, so that everyone keeps seeing the same road. */
export async function storeResult(
  transaction: Prisma.TransactionClient,
  scenarioId: string,
  inputHash: string,
  stored: StoredResult,
): Promise<void> {
  const data = { scenarioId, inputHash, solverVersion: stored.solverVersion, json: JSON.stringify(stored) };
  await transaction.routeResult.createMany({ data, skipDuplicates: true });
}

export interface ResultKey {
  inputHash: string;
  solverVersion: number;
}

/** Copies the named results, or else all, inside the database: they can be large. */
export async function copyResults(
  transaction: Prisma.TransactionClient,
  sourceId: string,
  targetId: string,
  only?: ResultKey[],
): Promise<void> {
  const wanted = JSON.stringify(only ?? []);
  await transaction.$executeRaw`
    INSERT INTO "RouteResult" ("scenarioId", "inputHash", "solverVersion", "json")
    SELECT ${targetId}::text, "inputHash", "solverVersion", "json" FROM "RouteResult"
    WHERE "scenarioId" = ${sourceId} AND (${!only}::boolean OR ("inputHash", "solverVersion") IN (
      SELECT * FROM jsonb_to_recordset(${wanted}::text::jsonb) AS wanted("inputHash" text, "solverVersion" int)))`;
}
