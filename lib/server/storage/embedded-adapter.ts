import type { PGlite } from '@electric-sql/pglite';
import { PrismaPGlite } from 'pglite-prisma-adapter';
import { diskFull } from '../refusal';
import { hasRoom, reclaimRoom } from './disk-space';
import type { EmbeddedSession } from './embedded-session';

type Adapter = Awaited<ReturnType<PrismaPGlite['connect']>>;
type Transaction = Awaited<ReturnType<Adapter['startTransaction']>>;
type Queryable = Pick<Adapter, 'provider' | 'adapterName' | 'queryRaw' | 'executeRaw'>;
type Query = Parameters<Adapter['queryRaw']>[0];
/** Runs a query, by one of the stock adapter's methods. */
type Runner = <Result>(query: Query, method: (stock: Adapter) => Promise<Result>) => Promise<Result>;

const NAMES = { provider: 'postgres', adapterName: 'trasa-embedded' } as const;
/** Deleting is always allowed. */
const ADDS_DATA = /\bINSERT INTO\b|\bUPDATE\s+"/;

/**
 * Prisma's way into the embedded database. It refuses a write that the disk has no room for, and runs its own
 * transactions, since the stock adapter reports a COMMIT that failed as a success.
 */
export function embeddedAdapter(session: EmbeddedSession): typeof NAMES & { connect(): Promise<Adapter> } {
  const runAlone: Runner = async (query, method) => {
    const { engine, end } = await session.takeTurn();
    return runnerOn(session, engine)(query, method).finally(end);
  };
  const adapter: Adapter = {
    ...queryable(runAlone),
    startTransaction: () => startTransaction(session),
    executeScript: () => Promise.reject(new Error('Migrations do not go through Prisma.')),
    getConnectionInfo: () => ({ supportsRelationJoins: true }),
    dispose: () => Promise.resolve(),
  };
  return { ...NAMES, connect: () => Promise.resolve(adapter) };
}

async function startTransaction(session: EmbeddedSession): Promise<Transaction> {
  const { engine, end } = await session.takeTurn();
  const exec = (statement: string): ReturnType<PGlite['exec']> =>
    session.watch(engine, () => engine.exec(statement));
  const run = runnerOn(session, engine);
  let isOver = false;
  /** The statement under way, which may be waiting between its check and its run. */
  let running: Promise<unknown> = Promise.resolve();
  const finish = async (steps: () => Promise<unknown>): Promise<void> => {
    if (isOver) return;
    isOver = true;
    await running.then(steps).finally(end);
  };
  await exec('BEGIN').catch((error: unknown) => finish(() => Promise.reject(error)));
  return {
    ...queryable((query, method) => {
      if (isOver) return Promise.reject(new Error('The transaction is over.'));
      const result = running.then(() => run(query, method));
      running = result.catch(() => undefined);
      return result;
    }),
    options: { usePhantomQuery: true },
    commit: () =>
      finish(async () => {
        const [{ command }] = await exec('COMMIT');
        if (command !== 'COMMIT') throw new Error('The transaction had failed, and was rolled back.');
      }),
    rollback: () =>
      finish(async () => {
        await exec('ROLLBACK');
        await reclaimRoom(session.folder, exec);
      }).catch(() => undefined),
  };
}

function runnerOn(session: EmbeddedSession, engine: PGlite): Runner {
  return (query, method) =>
    session.watch(engine, async () => {
      if (ADDS_DATA.test(query.sql) && !(await hasRoom(session.folder, engine, bytesOf(query))))
        throw diskFull();
      return method(await new PrismaPGlite(engine).connect());
    });
}

function queryable(run: Runner): Queryable {
  return {
    ...NAMES,
    queryRaw: (query) => run(query, (stock) => stock.queryRaw(query)),
    executeRaw: (query) => run(query, (stock) => stock.executeRaw(query)),
  };
}

function bytesOf({ args }: Query): number {
  const sizes = args.map((value) =>
    typeof value === 'string' || value instanceof Uint8Array ? value.length : 0,
  );
  return sizes.reduce((sum, size) => sum + size, 0);
}
