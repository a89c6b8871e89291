import { existsSync } from 'node:fs';
import { InputError } from '../input-error';
import { writeBackup } from '../server/storage/backup';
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
