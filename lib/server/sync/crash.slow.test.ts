import { setTimeout as sleep } from 'node:timers/promises';
import { expect, onTestFinished, test } from 'vitest';
import { Client } from '../../../testing/sync/client';
import { forkInstance } from '../../../testing/sync/instance-process';
import { until } from '../../../testing/sync/site';
import { scratchStorage } from '../../../testing/sync/storage';
import { seededRandom } from '../../geometry/random';
import { personOf } from '../access/person';

const KILLS = 20;

test(`kill -9 during edits, ${KILLS} times, loses no acknowledged edit`, async () => {
  const storage = await scratchStorage();
  let server = await forkInstance(storage);
  onTestFinished(async () => {
    await server.kill();
    await storage.remove();
  });
  const owner = personOf(null);
  const id = await server.create(owner);
  const random = seededRandom(9);
  const acknowledged = [];

  for (let round = 0; ; round++) {
    // A new client each time, so that only the database can supply the earlier edits.
    const client = await new Client(server.url, id, owner).synced();
    onTestFinished(() => client.close());
    const marks = client.doc.getMap('marks');
    expect(acknowledged.filter((key) => !marks.has(key))).toEqual([]);
    if (round === KILLS) break;

    let edits = 0;
    const editing = setInterval(() => {
      marks.set(`${round} ${++edits}`, true);
      client.ask();
    }, 1);
    await until(() => client.acknowledged > 20);
    await sleep(random() * 200);
    await server.kill();
    clearInterval(editing);
    await until(() => client.closes.length > 0);
    client.close();
    for (let edit = 1; edit <= client.acknowledged; edit++) acknowledged.push(`${round} ${edit}`);
    server = await forkInstance(storage);
  }
});
