import { fork } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import type { Person } from '../../lib/server/access/person';
import type { TestStorage } from './storage';

/** Runs a TypeScript file that sends its address when it is ready, and then answers each message. */
export async function forkServer(path: string, ...args: string[]) {
  const wasmFlags = process.execArgv.filter((flag) => flag === '--liftoff-only');
  const child = fork(path, args, { execArgv: ['--import', 'tsx', '--expose-gc', ...wasmFlags] });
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
    async kill() {
      child.kill('SIGKILL');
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
