import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { TRASA } from '../command-line';
import type { TestStorage } from './storage';

/** The built `trasa worker`, with one thread. It resolves when the worker takes solves. */
export async function startWorker({ databaseUrl, redisUrl }: TestStorage) {
  const child = spawn(process.execPath, [TRASA, 'worker', '--threads', '1'], {
    env: { ...process.env, DATABASE_URL: databaseUrl, REDIS_URL: redisUrl },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  let errors = '';
  child.stderr.on('data', (text) => (errors += text));
  const ended = once(child, 'exit');
  await Promise.race([
    once(child.stdout, 'data'),
    ended.then(() => Promise.reject(new Error(`The worker ended: ${errors}`))),
  ]);
  return {
    signal: (name: NodeJS.Signals) => child.kill(name),
    /** Resolves to its exit code. */
    async kill(signal: NodeJS.Signals = 'SIGKILL'): Promise<number | null> {
      child.kill(signal);
      return (await ended)[0];
    },
  };
}
