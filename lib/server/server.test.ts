import { expect, onTestFinished, test } from 'vitest';
import { TestServer } from '../../e2e/support/server';
import { CONTENT, PLAIN } from '../../testing/scenarios';
import { Client } from '../../testing/sync/client';
import { until } from '../../testing/sync/site';
import { POSTGRES, scratchStorage } from '../../testing/sync/storage';
import { encodeTerrain } from '../formats/stored/terrain';
import { changeScenario } from '../scenario/edits/scenario-edits';
import { personOf } from './access/person';

test.runIf(POSTGRES)(
  'two of `trasa serve` share a scenario, and a revocation on one reaches the other',
  async () => {
    const storage = await scratchStorage();
    const settings = { DATABASE_URL: storage.databaseUrl, REDIS_URL: storage.redisUrl };
    const [first, second] = [new TestServer(settings), new TestServer(settings)];
    onTestFinished(async () => {
      for (const server of [first, second]) {
        await server.stop();
        server.data.remove();
      }
      await storage.remove();
    });
    await Promise.all([first.start(), second.start()]);
    const [owner, guest] = [personOf(null), personOf(null)];
    const call = (server, person, method, path, body?) =>
      fetch(`${server.url}/api/scenarios${path}`, {
        method,
        body,
        headers: { cookie: `trasa-person=${person.secret}` },
      });

    const form = new FormData();
    form.set('scenario', JSON.stringify(CONTENT));
    form.set('terrain', new Blob([encodeTerrain(PLAIN)]));
    const { id, key } = await (await call(first, owner, 'POST', '', form)).json();
    expect((await call(second, guest, 'POST', `/${id}/join`, JSON.stringify({ key }))).status).toBe(200);
    const [mine, yours] = [new Client(first.url, id, owner), new Client(second.url, id, guest)];
    onTestFinished(() => [mine, yours].forEach((client) => client.close()));
    await Promise.all([mine.synced(), yours.synced()]);
    changeScenario(yours.doc, { waterLevel: 9 });
    await until(() => mine.scenario.waterLevel === 9);

    expect((await call(first, owner, 'DELETE', `/${id}/links/editor`)).ok).toBe(true);
    expect((await until(() => yours.closes[0])).code).toBe(4403);
    expect(await first.stop()).toBe(0);
    expect((await until(() => mine.closes[0])).code).toBe(1001);
  },
);
