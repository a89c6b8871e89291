// Holds a data folder's lock until it is killed.
import { lockFolder } from '../../lib/server/storage/folder-lock';

await lockFolder(process.argv[2], process.argv[3]);
process.on('disconnect', () => process.exit());
process.send?.('locked');
