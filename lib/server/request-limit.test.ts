import { once } from 'node:events';
import { createServer } from 'node:http';
import { expect, onTestFinished, test } from 'vitest';
import { WebSocket } from 'ws';
import { listen } from './listen';
import { RequestLimit } from './request-limit';

async function limited(proxies, perSecond = 0.001) {
  const limit = new RequestLimit(proxies, { burst: 2, perSecond });
  const server = createServer(
    (request, response) => limit.refusesRequest(request, response) || response.end(),
  );
  server.on('upgrade', (request, stream) => limit.refusesUpgrade(request, stream) || stream.destroy());
  onTestFinished(() => server.close().closeAllConnections());
  const url = await listen(server, 0, '127.0.0.1');
  const statuses = async (...forwardedFor) => {
    const answers = [];
    for (const address of forwardedFor)
      answers.push((await fetch(url, { headers: { 'x-forwarded-for': address } })).status);
    return answers;
  };
  return { url, statuses };
}

test('an address over its rate is refused with a reason, whoever it claims to be', async () => {
  const { url, statuses } = await limited(0);
  expect(await statuses('a', 'b', 'c')).toEqual([200, 200, 429]);
  const refused = await fetch(url);
  expect(refused.headers.get('retry-after')).toBe('1');
  expect((await refused.json()).error).toContain('requests a second');
  expect((await once(new WebSocket(url), 'error'))[0].message).toContain('429');
  expect((await fetch(`${url}/api/health`)).status).toBe(200);
});

test('behind a proxy, each address that the proxy saw has its own allowance', async () => {
  const { statuses } = await limited(1);
  expect(await statuses('a', 'x, a', 'y, a', 'b')).toEqual([200, 200, 429, 200]);
});

test('an allowance fills again', async () => {
  const { statuses } = await limited(0, 5);
  await expect.poll(() => statuses('a', 'a', 'a'), { timeout: 30_000 }).toContain(429);
  await expect.poll(() => statuses('a'), { timeout: 30_000 }).toEqual([200]);
});
