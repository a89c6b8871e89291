import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { schemaDrift } from '../../../scripts/support/schema-drift';
import { copyEmptyDatabase } from '../../../testing/empty-database';
import { scratchFolder } from '../../../testing/folders';
import { openEmbedded } from './database';
import { migrate } from './migrate';

function migrations(scripts: Record<string, string>) {
  const folder = scratchFolder();
  onTestFinished(folder.remove);
  for (const [name, sql] of Object.entries(scripts)) {
    mkdirSync(join(folder.path, name));
    writeFileSync(join(folder.path, name, 'migration.sql'), sql);
  }
  return folder.path;
}

test("the migrations give exactly Prisma's schema", async () => {
  expect(await schemaDrift()).toBeNull();
});

test('a migration runs once, a failed one leaves nothing, and a newer database is refused', async () => {
  const data = scratchFolder();
  await copyEmptyDatabase(data.path);
  const postgres = await openEmbedded(data.path);
  onTestFinished(() => postgres.close().then(data.remove));
  const first = { '1_first': 'CREATE TABLE a (n int); INSERT INTO a VALUES (1);' };
  await migrate(postgres, migrations(first));
  await expect(
    migrate(postgres, migrations({ ...first, '2_bad': 'DELETE FROM a; nonsense;' })),
  ).rejects.toThrow('syntax');
  await migrate(postgres, migrations({ ...first, '2_good': 'INSERT INTO a VALUES (2);' }));
  expect((await postgres.query('SELECT n FROM a')).rows).toEqual([{ n: 1 }, { n: 2 }]);
  await expect(migrate(postgres, migrations(first))).rejects.toThrow('A newer Trasa');
});
