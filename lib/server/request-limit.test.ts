import { once } from 'node:events';
import { createServer } from 'node:http';
import { expect, onTestFinished, test, vi } from 'vitest';
import { WebSocket } from 'ws';
import { listen } from './http-server';
import { RequestLimit, WriteLimit } from './request-limit';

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

test('behind a proxy, each address that the proxy saw has its own bucket', async () => {
  const { statuses } = await limited(1);
  expect(await statuses('a', 'x, a', 'y, a', 'b')).toEqual([200, 200, 429, 200]);
});

test('a bucket fills again', async () => {
  const { statuses } = await limited(0, 5);
  await expect.poll(() => statuses('a', 'a', 'a'), { timeout: 30_000 }).toContain(429);
  await expect.poll(() => statuses('a'), { timeout: 30_000 }).toEqual([200]);
});

test('a person past 1,200 writes a minute has them all again a minute later, and holds up nobody else', () => {
  vi.useFakeTimers({ toFake: ['performance'] });
  onTestFinished(() => void vi.useRealTimers());
  const limit = new WriteLimit();
  const spend = (count, personId = 'busy') => Array.from({ length: count }, () => limit.spend(personId));
  for (const minute of [1, 2]) {
    spend(1200);
    expect(() => spend(1)).toThrow('limit of 1200 writes a minute');
    spend(1, `calm ${minute}`);
    vi.advanceTimersByTime(1000);
    spend(20);
    expect(() => spend(1)).toThrow(expect.objectContaining({ status: 429 }));
    vi.advanceTimersByTime(60_000);
  }
});
