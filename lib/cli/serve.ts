import { setTimeout as sleep } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { InputError } from '../input-error';
import { studyQuotaOf, USUAL_STUDY_QUOTA } from '../server/studies/study-quota';
import { tileSetOf } from '../server/tiles/tile-set';
import { uploadQuotaOf } from '../server/upload-quota';
import { EXIT, stopSignal, TEXT, type Command } from './command';
import { DATA_HELP, describePlace, storagePlace } from './storage-place';

const DEFAULTS = { port: '3000', host: '127.0.0.1' };
const STOP_MS = 8000;

export const serve: Command = {
  usage: 'serve [--port N] [--host H] [--data DIR]',
  help: [
    'Runs the app until it is stopped.',
    `--port N    the port, or 0 for any free one (PORT, or ${DEFAULTS.port})`,
    `--host H    the address to listen on; 0.0.0.0 lets other machines in (${DEFAULTS.host})`,
    DATA_HELP,
    'DATABASE_URL names a PostgreSQL server, and REDIS_URL joins several instances on it.',
    'TRASA_PROXIES is the number of proxies in front, whose X-Forwarded-For is believed (0).',
    'TRASA_TILES is the address of Terrarium tiles, or off (AWS Terrain Tiles).',
    'TRASA_UPLOAD_QUOTA is the megabytes that one person may upload in a day, or off (2000).',
    `TRASA_STUDY_QUOTA is the solves that one person may give the workers in a day, or off (${USUAL_STUDY_QUOTA}).`,
  ],
  run: (args, packageFolder) => runServer(args, packageFolder, false),
};

export async function runServer(args: string[], packageFolder: string, development: boolean): Promise<never> {
  const { values } = parseArgs({
    args,
    options: {
      port: { ...TEXT, default: process.env.PORT || DEFAULTS.port },
      host: { ...TEXT, default: DEFAULTS.host },
      data: TEXT,
    },
  });
  const port = Number(values.port);
  if (!/^\d+$/.test(values.port) || port > 65535) {
    throw new InputError(`The port must be a whole number up to 65535, not "${values.port}".`);
  }
  // Node would take an empty host to mean every address.
  if (!values.host) throw new InputError('--host needs an address.');
  const place = storagePlace(values.data);
  const redisUrl = process.env.REDIS_URL || undefined;
  if (redisUrl && !place.databaseUrl)
    throw new InputError(
      'REDIS_URL needs DATABASE_URL too, since instances cannot share the embedded database.',
    );
  const proxies = process.env.TRASA_PROXIES || '0';
  if (!/^\d+$/.test(proxies)) throw new InputError(`TRASA_PROXIES must be a whole number, not "${proxies}".`);
  const tileSet = tileSetOf(process.env);
  const uploadQuota = uploadQuotaOf(process.env);
  const studyQuota = studyQuotaOf(process.env);

  Object.assign(process.env, {
    NODE_ENV: development ? 'development' : 'production',
    NEXT_TELEMETRY_DISABLED: '1',
  });
  const { startServer } = await import('../server/server');
  const server = await startServer({
    port,
    host: values.host,
    ...place,
    redisUrl,
    proxies: Number(proxies),
    tileSet,
    uploadQuota,
    studyQuota,
    packageFolder,
    development,
  });
  const stopped = stopSignal();
  console.error(`Scenarios are kept in ${await describePlace(place)}`);
  console.log(`Trasa is ready at ${server.url}`);

  await stopped;
  // Whatever was acknowledged is stored already, so a database that does not answer need not be waited for.
  await Promise.race([server.stop(), sleep(STOP_MS)]);
  // Next.js leaves timers that would keep the process alive.
  process.exit(EXIT.ok);
}
