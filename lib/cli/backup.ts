import { existsSync } from 'node:fs';
import { InputError } from '../input-error';
import { writeBackup } from '../server/storage/backup';
import { readMigrations } from '../server/storage/backup-file';
import { migrationsFolder } from '../server/storage/migrate';
import { restoreBackup } from '../server/storage/restore';
import { EXIT, type Command } from './command';
import { DATA_HELP, describePlace, fileAndPlace, withDatabase } from './storage-place';

export const backup: Command = {
  usage: 'backup FILE [--data DIR]',
  help: [
    'Writes everything that Trasa keeps to a new file. With a data folder, stop the server first.',
    DATA_HELP,
  ],
  async run(args) {
    const { path, place } = fileAndPlace(args, backup.usage);
    if (existsSync(path)) throw new InputError(`${path} exists already. Choose another name.`);
    const { hasDatabase } = await import('../server/storage/database');
    if (!place.databaseUrl && !hasDatabase(place.dataFolder))
      throw new InputError(`${place.dataFolder} holds no Trasa data. Name the folder with --data.`);
    const rowCount = await withDatabase(place, (sql) => writeBackup(sql, path));
    console.log(`Backed up ${rowCount} rows from ${await describePlace(place)} to ${path}`);
    return EXIT.ok;
  },
};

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
