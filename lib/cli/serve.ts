import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import envPaths from 'env-paths';
import { InputError } from '../input-error';
import { EXIT, type Command } from './command';

const DEFAULTS = { port: '3000', host: '127.0.0.1', data: envPaths('trasa', { suffix: '' }).data };

export const serve: Command = {
  usage: 'serve [--port N] [--host H] [--data DIR]',
  help: [
    'Runs the app until it is stopped.',
    `--port N    the port, or 0 for any free one (PORT, or ${DEFAULTS.port})`,
    `--host H    the address to listen on; 0.0.0.0 lets other machines in (${DEFAULTS.host})`,
    `--data DIR  where scenarios are kept (TRASA_DATA, or ${DEFAULTS.data})`,
  ],
  run: (args, packageFolder) => runServer(args, packageFolder, false),
};

export async function runServer(args: string[], packageFolder: string, development: boolean): Promise<never> {
  const { values } = parseArgs({
    args,
    options: {
      port: { type: 'string', default: process.env.PORT || DEFAULTS.port },
      host: { type: 'string', default: DEFAULTS.host },
      data: { type: 'string', default: process.env.TRASA_DATA || DEFAULTS.data },
    },
  });
  const port = Number(values.port);
  if (!/^\d+$/.test(values.port) || port > 65535) {
    throw new InputError(`The port must be a whole number up to 65535, not "${values.port}".`);
  }
  // Node would take an empty host to mean every address.
  if (!values.host) throw new InputError('--host needs an address.');

  Object.assign(process.env, {
    NODE_ENV: development ? 'development' : 'production',
    NEXT_TELEMETRY_DISABLED: '1',
  });
  const { startServer } = await import('../server/server');
  const dataFolder = resolve(values.data);
  const server = await startServer({ port, host: values.host, dataFolder, packageFolder, development });
  const stopped = new Promise((done) =>
    ['SIGINT', 'SIGTERM', 'SIGHUP'].forEach((name) => process.on(name, done)),
  );
  console.error(`Scenarios are kept in ${dataFolder}`);
  console.log(`Trasa is ready at ${server.url}`);

  await stopped;
  await server.stop();
  // Next.js leaves timers that would keep the process alive.
  process.exit(EXIT.ok);
}
