import { randomBytes } from 'node:crypto';
import { withSession } from '../../lib/server/storage/database-server';
import { copyEmptyDatabase } from '../empty-database';
import { scratchFolder } from '../folders';

/** scripts/with-servers.sh sets these. */
export const { TRASA_TEST_DATABASE_URL: POSTGRES, TRASA_TEST_REDIS_URL: REDIS } = process.env;

export interface TestStorage {
  dataFolder: string;
  databaseUrl?: string;
  redisUrl?: string;
  /** How long PostgreSQL may take over a statement. */
  queryMs?: number;
}

/** An empty database: on the test server where there is one, and else in a new data folder. */
export async function scratchStorage(): Promise<TestStorage & { remove(): Promise<void> }> {
  const folder = scratchFolder();
  if (!POSTGRES) {
    await copyEmptyDatabase(folder.path);
    return { dataFolder: folder.path, remove: async () => folder.remove() };
  }
  const name = `trasa_test_${randomBytes(6).toString('hex')}`;
  await withSession(POSTGRES, (sql) => sql.exec(`CREATE DATABASE ${name}`));
  return {
    dataFolder: folder.path,
    databaseUrl: new URL(name, POSTGRES).href,
    redisUrl: REDIS,
    async remove() {
      folder.remove();
      await withSession(POSTGRES, (sql) => sql.exec(`DROP DATABASE ${name} WITH (FORCE)`));
    },
  };
}
