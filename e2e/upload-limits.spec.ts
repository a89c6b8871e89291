import { CONTENT } from '../testing/scenarios';
import { roughTerrain } from '../testing/sync/rough-terrain';
import { Caller } from './support/caller';
import { TestServer } from './support/server';
import { expect, test } from './support/test';

function formWith(terrain) {
  const form = new FormData();
  form.set('scenario', JSON.stringify(CONTENT));
  form.set('terrain', new Blob([terrain]));
  return form;
}

test('uploads end at the quota, whatever cookie or address is claimed, and small writes go on', async () => {
  const server = new TestServer({ TRASA_UPLOAD_QUOTA: '1' });
  try {
    await server.start();
    const owner = new Caller(server.url);
    const { path } = await owner.create();
    const terrain = roughTerrain(0.8);
    const replace = (bytes) => owner.send('PUT', `${path}/terrain`, formWith(bytes));
    const refusal = (status, cause) => ({ status, body: { error: expect.stringContaining(cause) } });
    expect(await replace(terrain.slice(0, -1000))).toEqual(refusal(400, 'cut short'));
    expect((await replace(terrain)).status).toBe(204);
    expect(await replace(terrain)).toEqual(refusal(429, 'you past the upload quota of 1 MB a day'));
    expect(await owner.send('POST', `${path}/pictures`, terrain)).toEqual(refusal(429, 'upload quota'));
    expect(await replace(roughTerrain(2))).toEqual(refusal(413, 'upload quota'));
    expect((await owner.send('PATCH', path, { name: 'Still here' })).status).toBe(204);
    expect((await owner.send('POST', `${path}/duplicate`)).status).toBe(201);

    const statuses = [];
    for (let stranger = 0; stranger < 6; stranger++) {
      const claims = { 'x-trasa-address': `${stranger}`, 'x-forwarded-for': `${stranger}` };
      statuses.push(
        (await new Caller(server.url).send('POST', '/scenarios', formWith(terrain), claims)).status,
      );
    }
    expect(statuses).toEqual([201, 201, 201, 201, 201, 429]);
  } finally {
    await server.stop();
    server.data.remove();
  }
});
