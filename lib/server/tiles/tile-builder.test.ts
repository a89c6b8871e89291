import { createServer, get } from 'node:http';
import { encode } from 'fast-png';
import { afterEach, beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { TileServer } from '@/testing/tile-server';
import { decodeTerrain } from '../../formats/stored/terrain';
import { transformation, WGS84 } from '../../terrain/crs';
import { heightAt, widthOf } from '../../terrain/height-field';
import { listen } from '../http-server';
import { TileBuilder } from './tile-builder';

/** On the equator and the prime meridian, four tiles meet. */
const CORNER = { latitude: 0, longitude: 0, size: 500 };
const TIMEOUTS = { tileMs: 60_000, retryMs: 1, buildMs: 100_000 };

/** Rises to the east and falls to the north, by metres to the pixel, and has no step at the antimeridian. */
const ground = (longitude, latitude) =>
  1000 + 300 * Math.sin(60 * longitude * Math.PI) - 400 * Math.sin(100 * latitude);

let tiles: TileServer;
beforeEach(async () => {
  // A developer's own proxy is not on the way to loopback.
  for (const name of ['http_proxy', 'https_proxy', 'no_proxy'].flatMap((name) => [name, name.toUpperCase()]))
    vi.stubEnv(name, '');
  tiles = await new TileServer(ground).start();
});
afterEach(() => tiles.stop());

const builderWith = (timeouts = {}) =>
  new TileBuilder({ address: tiles.address, credit: 'Made up' }, { ...TIMEOUTS, ...timeouts });
const build = (place = CORNER, timeouts = {}) =>
  builderWith(timeouts).build(place, new AbortController().signal);
const answering = (status, body?, headers?) => (response) => !!response.writeHead(status, headers).end(body);

test.each([
  ['at 60° north', 60.1, 8.9, 'EPSG:32632'],
  ['in the south-west', -33.4, -70.6, 'EPSG:32719'],
  ['across the antimeridian', -16.8, 179.999, 'EPSG:32760'],
])('a place %s has its heights in their places, in true metres', async (_, latitude, longitude, crs) => {
  const { bytes, missingTiles } = await build({ latitude, longitude, size: 1000 });
  const { field, frame } = await decodeTerrain(bytes);
  expect([frame.crs.name, frame.credit, missingTiles]).toEqual([crs, 'Made up', 0]);
  expect(widthOf(field)).toBeCloseTo(1000, 6);
  const centre = transformation(WGS84, frame.crs)({ x: longitude, y: latitude });
  for (const [east, north] of [
    [0, 0],
    [-490, 490],
    [490, -490],
    [300, 120],
  ]) {
    const point = { x: centre.x + east, y: centre.y + north };
    const { x, y } = transformation(frame.crs, WGS84)(point);
    expect(heightAt(field, point.x, point.y)).toBeCloseTo(ground(x, y), 1);
  }
});

test.each([403, 404])('a tile that answers %d is a hole, and is not asked for again', async (status) => {
  tiles.interfere = (response, path) => path === '/14/8191/8191.png' && answering(status)(response);
  const { bytes, missingTiles } = await build();
  const { field } = await decodeTerrain(bytes);
  expect([missingTiles, tiles.requests.length]).toEqual([1, 4]);
  expect(heightAt(field, field.west + 100, field.south + 400)).toBeNaN();
  expect(heightAt(field, field.west + 400, field.south + 400)).not.toBeNaN();
});

test.each([
  ['a failure', answering(503)],
  ['a request to slow down', answering(429)],
  ['a dropped connection', (response) => !!response.destroy()],
])('after %s, a tile is asked for again', async (_, interfere) => {
  const clean = await build();
  tiles.requests.length = 0;
  tiles.interfere = (response, _path, tries) => tries < 3 && interfere(response);
  expect(Buffer.compare((await build()).bytes, clean.bytes)).toBe(0);
  expect(tiles.requests).toHaveLength(12);
});

const grey = encode({ width: 256, height: 256, channels: 1, data: new Uint8Array(256 * 256) });

test.each([
  ['has no tiles', answering(404), {}, 404, 'no heights for that place'],
  ['keeps failing', answering(500), {}, 502, 'is failing'],
  ['never answers', () => true, { tileMs: 30 }, 502, 'did not answer in time'],
  ['stops inside a tile', (response) => !!response.writeHead(200).write('x'), { tileMs: 30 }, 502, 'in time'],
  ['is too slow for the whole', () => true, { buildMs: 30 }, 502, 'too slow'],
  ['redirects', answering(302, '', { Location: '/0/0/0.png' }), {}, 502, 'answered 302'],
  ['sends a page', answering(200, '<html>'), {}, 502, 'other than a Terrarium PNG'],
  ['sends a grey picture', answering(200, grey), {}, 502, 'other than a Terrarium PNG'],
  ['sends half a picture', answering(200, grey.slice(0, 60)), {}, 502, 'other than a Terrarium PNG'],
  ['sends too much', answering(200, Buffer.alloc(2 ** 21)), {}, 502, 'more than 1 MB'],
])(
  'a server that %s is named as the cause, without its address',
  async (_, interfere, timeouts, status, cause) => {
    tiles.interfere = interfere;
    const refusal = await build(CORNER, timeouts).catch((error) => error);
    expect(refusal).toMatchObject({ status, message: expect.stringContaining(cause) });
    expect(refusal.message).not.toContain('127.0.0.1');
    expect(tiles.requests).not.toContain('/0/0/0.png');
  },
);

test('a third build is refused while two run, and cancelling them frees their places and sockets', async () => {
  const [builder, stop] = [builderWith(), new AbortController()];
  let open = 0;
  tiles.interfere = (response) => !!(open++, response.on('close', () => open--));
  const running = [1, 2].map(() => builder.build(CORNER, stop.signal).catch((error) => error.message));
  await expect(builder.build(CORNER, stop.signal)).rejects.toMatchObject({ status: 429 });
  await vi.waitUntil(() => open === 8, 60_000);
  stop.abort();
  expect(await Promise.all(running)).toEqual(Array(2).fill('The build was cancelled.'));
  await vi.waitUntil(() => open === 0, 60_000);
  tiles.interfere = () => false;
  expect((await builder.build(CORNER, new AbortController().signal)).missingTiles).toBe(0);
});

/** Passes plain requests on to the test's tiles, and notes tunnels without opening them. */
async function startProxy() {
  const asked = [];
  const proxy = createServer(({ url }, response) => {
    asked.push(url);
    get(url, (answer) => answer.pipe(response));
  }).on('connect', ({ url, headers }, socket) => {
    asked.push(`${url} ${headers['proxy-authorization']}`);
    socket.end('HTTP/1.1 403 Forbidden\r\n\r\n');
  });
  onTestFinished(() => proxy.close().closeAllConnections());
  return { asked, host: new URL(await listen(proxy, 0, '127.0.0.1')).host };
}

test('tiles go through HTTP_PROXY, unless NO_PROXY names their host', async () => {
  const { asked, host } = await startProxy();
  vi.stubEnv('HTTP_PROXY', host);
  const proxied = await build();
  expect(asked).toHaveLength(4);
  vi.stubEnv('NO_PROXY', 'example.org, 127.0.0.1');
  expect(await build()).toEqual(proxied);
  expect(asked).toHaveLength(4);
});

test('tiles over TLS go through a tunnel of HTTPS_PROXY, with its password', async () => {
  const { asked, host } = await startProxy();
  vi.stubEnv('HTTPS_PROXY', `http://user:word@${host}`);
  tiles.address = tiles.address.replace('http', 'https');
  await expect(build()).rejects.toThrow('cannot be reached');
  expect(new Set(asked)).toEqual(new Set([`${new URL(tiles.address).host} Basic ${btoa('user:word')}`]));
  vi.stubEnv('HTTPS_PROXY', 'http://user:word@');
  await expect(build()).rejects.toThrow(/^The server's HTTPS_PROXY or HTTP_PROXY is not/);
});
