import { setTimeout as sleep } from 'node:timers/promises';
import { withSession } from '../../../lib/server/storage/database-server';
import type { Cable } from '../cable';
import type { SoakServer } from './soak-server';

export interface Strike {
  server: SoakServer;
  /** How long the fault lasts. */
  ms: number;
  databaseUrl?: string;
  pick<Choice>(choices: Choice[]): Choice;
  /** Compares the database with what was promised. */
  audit(): Promise<void>;
}

/** Resolves once the fault is over. */
type Fault = (strike: Strike) => Promise<void>;

function restartAfter(signal: NodeJS.Signals): Fault {
  return async ({ server, audit }) => {
    await server.process.kill(signal);
    // A browser that came back first would send a lost edit again, and hide the loss.
    server.browsers.cut();
    await server.start();
    await audit();
    server.browsers.mend();
  };
}

function onCable(cableOf: (server: SoakServer) => Cable, ...mishaps: ('cut' | 'stall')[]): Fault {
  return async ({ server, ms }) => {
    const cable = cableOf(server);
    for (const mishap of mishaps) {
      cable[mishap]();
      await sleep(ms / mishaps.length);
    }
    cable.mend();
  };
}

const toBrowsers = ({ browsers }: SoakServer) => browsers;
const toDatabase = ({ database }: SoakServer) => database;
const toRedis = ({ redis }: SoakServer) => redis;

export const FAULTS: Record<string, Fault> = {
  'kill -9': restartAfter('SIGKILL'),
  'kill -TERM': restartAfter('SIGTERM'),
  async 'server frozen'({ server, ms }) {
    server.process.signal('SIGSTOP');
    await sleep(ms);
    server.process.signal('SIGCONT');
  },
  async 'server frozen, then killed'(strike) {
    strike.server.process.signal('SIGSTOP');
    await sleep(strike.ms);
    await restartAfter('SIGKILL')(strike);
  },
  'browsers cut off': onCable(toBrowsers, 'cut'),
  'browsers stalled': onCable(toBrowsers, 'stall'),
  'browsers stalled, then cut off': onCable(toBrowsers, 'stall', 'cut'),
};

export const FAULTS_OF_SERVERS: Record<string, Fault> = {
  'database cut off': onCable(toDatabase, 'cut'),
  'database stalled': onCable(toDatabase, 'stall'),
  'database stalled, then cut off': onCable(toDatabase, 'stall', 'cut'),
  'Redis cut off': onCable(toRedis, 'cut'),
  'Redis stalled': onCable(toRedis, 'stall'),
  'table locked': ({ databaseUrl, ms, pick }) =>
    withSession(databaseUrl, async (sql) => {
      const table = pick(['Link', 'Terrain', 'ScenarioTerrain', 'DocumentUpdate']);
      await sql.exec(`BEGIN; LOCK TABLE "${table}" IN EXCLUSIVE MODE`);
      await sleep(ms);
    }),
  'database sessions ended': ({ databaseUrl }) =>
    withSession(databaseUrl, async (sql) => {
      await sql.exec(`
        SELECT pg_terminate_backend(pid) FROM pg_stat_activity
        WHERE datname = current_database() AND pid <> pg_backend_pid() AND application_name <> 'witness'`);
    }),
};
