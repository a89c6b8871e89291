// The process that `forkInstance` starts.
import type { Person } from '../../lib/server/access/person';
import { startInstance } from './instance';

const instance = await startInstance(JSON.parse(process.argv[2]));

function memory() {
  globalThis.gc?.();
  return { rooms: instance.rooms.count, heapBytes: process.memoryUsage().heapUsed };
}

process.on('message', async ({ owner }: { owner?: Person }) => {
  process.send?.(owner ? await instance.create(owner) : memory());
});
process.on('disconnect', () => process.exit());
process.send?.(instance.url);
