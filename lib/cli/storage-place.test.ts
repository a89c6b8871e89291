import { expect, onTestFinished, test } from 'vitest';
import { copyEmptyDatabase } from '../../testing/empty-database';
import { HAS_SMALL_DISKS, smallDisk } from '../../testing/sync/small-disk';
import { withDatabase } from './storage-place';

test.runIf(HAS_SMALL_DISKS)('a command that fills the disk ends, and names the cause', async () => {
  const disk = await smallDisk(100);
  onTestFinished(disk.remove);
  const dataFolder = `${disk.path}/data`;
  await copyEmptyDatabase(dataFolder);
  disk.leave(15);
  const filling = withDatabase({ dataFolder }, (sql) =>
    sql.exec(
      "SELECT pg_logical_emit_message(true, 'bulk', repeat('x', 1000000)) FROM generate_series(1, 80)",
    ),
  );
  await expect(filling).rejects.toThrow(`The disk of ${dataFolder} is full`);
});
