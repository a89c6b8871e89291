import { readMigrations } from '../server/storage/backup-file';
import { migrationsFolder } from '../server/storage/migrate';
import { restoreBackup } from '../server/storage/restore';
import { EXIT, type Command } from './command';
import { DATA_HELP, describePlace, fileAndPlace, withDatabase } from './storage-place';

export const restore: Command = {
  usage: 'restore FILE [--data DIR]',
  help: ['Fills an empty data folder or database from a backup. It never overwrites data.', DATA_HELP],
  async run(args, packageFolder) {
    const { path, place } = fileAndPlace(args, restore.usage);
    // The wrong file is refused before a database is made for it.
    await readMigrations(path);
    const rowCount = await withDatabase(place, (sql) =>
      restoreBackup(sql, path, migrationsFolder(packageFolder)),
    );
    console.log(`Restored ${rowCount} rows from ${path} to ${await describePlace(place)}`);
    return EXIT.ok;
  },
};
