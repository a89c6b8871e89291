import { fork } from 'node:child_process';
import { once } from 'node:events';
import { basename, join } from 'node:path';
import { build } from 'esbuild';
import type { Person } from '../../lib/server/access/person';
import { PROJECT } from '../folders';
import type { TestStorage } from './storage';

const bundles = new Map<string, Promise<string>>();

/** A test may start a server twenty times, and a bundle loads in a fraction of the time of its sources. */
async function bundle(path: string) {
  const outfile = join(PROJECT, 'node_modules', '.cache', `trasa-${basename(path, '.ts')}.mjs`);
  await build({
    entryPoints: [path],
    outfile,
    bundle: true,
    packages: 'external',
    platform: 'node',
    format: 'esm',
    // folders.ts finds the project from its own place.
    define: { 'import.meta.dirname': JSON.stringify(join(PROJECT, 'testing')) },
  });
  return outfile;
}

/** Runs a TypeScript file that sends its address when it is ready, and then answers each message. */
export async function forkServer(path: string, ...args: string[]) {
  const bundled = bundles.get(path) ?? bundle(path);
  bundles.set(path, bundled);
  const wasmFlags = process.execArgv.filter((flag) => flag === '--liftoff-only');
  const child = fork(await bundled, args, { execArgv: ['--expose-gc', ...wasmFlags] });
  const ended = once(child, 'exit');
  const answer = async <Answer>(): Promise<Answer> => {
    const failed = ended.then(([code]) => Promise.reject(new Error(`The server ended with ${code}.`)));
    return (await Promise.race([once(child, 'message'), failed]))[0];
  };
  return {
    url: await answer<string>(),
    ask<Answer>(question: object) {
      child.send(question);
      return answer<Answer>();
    },
    signal: (name: NodeJS.Signals) => child.kill(name),
    async kill(signal: NodeJS.Signals = 'SIGKILL') {
      child.kill(signal);
      await ended;
    },
  };
}

/** An instance in a process of its own. */
export async function forkInstance(storage: TestStorage) {
  const server = await forkServer(join(import.meta.dirname, 'instance-main.ts'), JSON.stringify(storage));
  return {
    ...server,
    create: (owner: Person) => server.ask<string>({ owner }),
    memory: () => server.ask<{ rooms: number; heapBytes: number }>({}),
  };
}
