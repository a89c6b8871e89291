import { createHash } from 'node:crypto';
import { encodeTerrain } from '../lib/formats/stored/terrain';
import { CONTENT, PLAIN } from '../testing/scenarios';
import { expect, test } from './support/test';

const HASH = 'a'.repeat(64);
const resultCosting = (cost) => ({
  version: 1,
  method: 'trace',
  solverVersion: 1,
  result: {
    status: 'ok',
    cost,
    length: 0,
    approximate: false,
    cellSize: 1,
    expanded: 0,
    points: [{ s: 0, x: 0, y: 0, z: 0, kind: 'road' }],
  },
});

function post(request, url, terrain, content = CONTENT) {
  const part = { name: 'terrain', mimeType: 'application/octet-stream', buffer: Buffer.from(terrain) };
  return request.post(`${url}/api/scenarios`, {
    multipart: { scenario: JSON.stringify(content), terrain: part },
  });
}

async function create(request, url, terrain = encodeTerrain(PLAIN)) {
  const { id, key } = await (await post(request, url, terrain)).json();
  return {
    id,
    key,
    api: `${url}/api/scenarios/${id}`,
    terrainId: createHash('sha256').update(terrain).digest('hex'),
  };
}

test('nothing of a scenario can be read or written without its link', async ({
  request: owner,
  planner,
  server,
}) => {
  const { id, key, api, terrainId } = await create(owner, server.url);
  const stranger = planner.page.request;
  const own = await create(
    stranger,
    server.url,
    encodeTerrain({ ...PLAIN, field: { ...PLAIN.field, spacing: 20 } }),
  );

  for (const response of [
    await stranger.get(`${api}/terrains/${terrainId}`),
    await stranger.get(`${api}/results/${HASH}`),
    await stranger.put(`${api}/results/${HASH}`, { data: resultCosting(1) }),
    await stranger.post(`${api}/join`, { data: {} }),
    await stranger.post(`${api}/join`, { data: { key: own.key } }),
  ]) {
    expect(response.status()).toBe(403);
  }
  expect((await stranger.get(`${own.api}/terrains/${terrainId}`)).status()).toBe(404);
  expect(await (await stranger.get(`${server.url}/api/scenarios`)).text()).not.toContain(id);

  await planner.page.goto(`${server.url}/s/${id}`);
  await expect(planner.alert('opens only with its link')).toBeVisible();
  await planner.page.goto(`${server.url}/s/${id}#key=${key}`);
  await expect(planner.field('Scenario name')).toHaveValue('Pass');
});

test("another site's page cannot write with a member's cookie", async ({ request, server }) => {
  const { api } = await create(request, server.url);
  const response = await request.put(`${api}/results/${HASH}`, {
    data: resultCosting(1),
    headers: { Origin: 'http://elsewhere.test' },
  });
  expect(response.status()).toBe(403);
  expect((await request.get(`${api}/results/${HASH}`)).status()).toBe(204);
});

test('the first result stays, and a terrain of several chunks comes back whole', async ({
  request,
  server,
}) => {
  const heights = Float32Array.from({ length: 1200 * 1200 }, (_, i) => 1000 * Math.sin(i));
  const terrain = encodeTerrain({ ...PLAIN, field: { ...PLAIN.field, columns: 1200, rows: 1200, heights } });
  expect(terrain.length).toBeGreaterThan(2 * 2 ** 20);
  const { api, terrainId } = await create(request, server.url, terrain);
  expect((await (await request.get(`${api}/terrains/${terrainId}`)).body()).equals(terrain)).toBe(true);

  for (const cost of [1, 2]) await request.put(`${api}/results/${HASH}`, { data: resultCosting(cost) });
  expect(await (await request.get(`${api}/results/${HASH}`)).json()).toEqual(resultCosting(1));
});

test('a bad request is refused with its cause', async ({ request, server }) => {
  const { api } = await create(request, server.url);
  for (const [response, status, cause] of [
    [await post(request, server.url, Buffer.from('hills')), 400, 'terrain is damaged'],
    [
      await post(request, server.url, encodeTerrain(PLAIN), { ...CONTENT, name: '\0' }),
      400,
      'name must not be empty',
    ],
    [await request.post(`${server.url}/api/scenarios`, { data: {} }), 400, 'not a multipart form'],
    [
      await request.put(`${api}/results/${HASH}`, { data: resultCosting('dear') }),
      400,
      'result.cost must be a number',
    ],
    [
      await request.put(`${api}/results/${HASH}`, { data: Buffer.alloc(17 * 2 ** 20) }),
      413,
      'limit of 16 MB',
    ],
  ]) {
    expect([response.status(), (await response.json()).error]).toEqual([
      status,
      expect.stringContaining(cause),
    ]);
  }
});
