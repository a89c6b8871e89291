// The process of one of the soak's servers. Beside the sync rooms, it creates scenarios and reads its database.
import { json } from 'node:stream/consumers';
import type { Person } from '../../../lib/server/access/person';
import { startInstance } from '../instance';
import { readHoldings } from './holdings';

// Every fault is logged, and all are on purpose.
console.error = () => undefined;
const instance = await startInstance(JSON.parse(process.argv[2]));

instance.server.on('request', async (request, response) => {
  try {
    const body = await json(request);
    const answer = await (request.url === '/create'
      ? instance.create(body as Person)
      : readHoldings(instance.prisma, body as string[]));
    response.end(JSON.stringify(answer));
  } catch {
    response.writeHead(500).end();
  }
});
process.on('SIGTERM', () => void instance.stop().finally(() => process.exit()));
process.on('disconnect', () => process.exit());
process.send?.(instance.url);
