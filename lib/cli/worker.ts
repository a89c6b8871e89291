import { availableParallelism } from 'node:os';
import { parseArgs } from 'node:util';
import { InputError } from '../input-error';
import { EXIT, numberFlag, stopSignal, TEXT, type Command } from './command';
import { threadPool, THREADS } from './threads';

export const worker: Command = {
  usage: 'worker [--threads N]',
  help: [
    'Solves the studies that a server hands out, until it is stopped. Start as many as you like.',
    '--threads N  how many solves it takes at once (one for each core)',
    'DATABASE_URL and REDIS_URL must be those of the server.',
  ],
  async run(args, packageFolder) {
    const { values } = parseArgs({ args, options: { threads: TEXT } });
    const atOnce = numberFlag('--threads', values.threads, THREADS) ?? availableParallelism();
    const { DATABASE_URL: databaseUrl, REDIS_URL: redisUrl } = process.env;
    if (!databaseUrl || !redisUrl)
      throw new InputError('A worker needs DATABASE_URL and REDIS_URL, as its server has them.');
    // Imported here, so that `trasa solve` starts without them.
    const { connectDatabase } = await import('../server/storage/database-server');
    const { RedisBus } = await import('../server/sync/redis-bus');
    const { StudyWorker } = await import('../server/studies/study-worker');

    const database = await connectDatabase(databaseUrl, packageFolder);
    const bus = await RedisBus.open(redisUrl).catch(async (error: unknown) => {
      await database.close();
      throw error;
    });
    const pool = threadPool(packageFolder, atOnce);
    const solver = new StudyWorker({ redisUrl, prisma: database.prisma, bus, jobs: pool.jobs, atOnce });
    void solver.ready().then(
      () => console.log(`The worker is ready, with ${atOnce} ${atOnce > 1 ? 'threads' : 'thread'}.`),
      () => undefined,
    );

    await stopSignal();
    console.error('Finishing the solves under way. Stop it again to leave them to another worker.');
    await Promise.race([solver.close().then(() => bus.close()), stopSignal()]);
    // A connection to a Redis that is away would keep the process alive.
    process.exit(EXIT.ok);
  },
};
