import { once } from 'node:events';
import { request } from 'node:http';
import { json, text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, onTestFinished, test } from 'vitest';
import { createHttpServer, listen } from './http-server';

const SILENCE_MS = 500;

async function upload(length, workMs = 0) {
  const server = createHttpServer(async (incoming, response) => {
    const body = await text(incoming).catch(() => '');
    await sleep(workMs);
    response.end(body);
  }, SILENCE_MS);
  onTestFinished(() => server.close().closeAllConnections());
  const url = await listen(server, 0, '127.0.0.1');
  const sending = request(url, { method: 'PUT', headers: { 'Content-Length': length } });
  return { server, sending, answer: once(sending, 'response').then(([response]) => response) };
}

test('an upload may take any time while its bytes keep coming, and so may its answer', async () => {
  const { server, sending, answer } = await upload(20, 2 * SILENCE_MS);
  for (let sent = 0; sent < 20; sent++) await sleep(SILENCE_MS / 10, sending.write('x'));
  expect(await text(await answer)).toBe('x'.repeat(20));
  expect([server.requestTimeout, server.headersTimeout]).toEqual([0, 60_000]);
});

test('an upload that stops coming is ended with the reason', async () => {
  const { sending, answer } = await upload(20);
  sending.on('error', () => undefined).write('x');
  expect((await answer).statusCode).toBe(408);
  expect(await json(await answer)).toEqual({
    error: expect.stringContaining('Nothing more of the upload came'),
  });
});
