import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import * as Y from 'yjs';
import { seededRandom } from '../lib/geometry/random';
import { moveWaypoint } from '../lib/scenario/edits/waypoint-edits';
import { personOf } from '../lib/server/access/person';
import { Client } from '../testing/sync/client';
import { forkInstance, forkServer } from '../testing/sync/instance-process';
import { scratchStorage } from '../testing/sync/storage';
import { heading, inSeconds, percentile, row, verdict } from './measure';
import { CROWD, measureDelays, QUIET_SCENARIOS } from './sync-load';

const SESSIONS = 25;
const EDITS_PER_SESSION = 4000;
const EDITS_PER_SAVE = 50;
const OPENINGS = 5;

type Instance = Awaited<ReturnType<typeof forkInstance>>;

const person = personOf(null);

/** On the embedded database, or under scripts/with-servers.sh on two instances with PostgreSQL and Redis. */
export async function benchSync(): Promise<void> {
  const storage = await scratchStorage();
  const relay = await forkServer(join(import.meta.dirname, 'baselines', 'relay.ts'));
  const instances = await Promise.all(
    Array.from({ length: storage.redisUrl ? 2 : 1 }, () => forkInstance(storage)),
  );
  try {
    heading(
      `Sync, on ${storage.redisUrl ? 'two instances with PostgreSQL and Redis' : 'the embedded database'}`,
    );
    await benchDelays(instances, relay.url);
    await benchOpening(instances[0], relay.url);
  } finally {
    await Promise.all([relay, ...instances].map((server) => server.kill()));
    await storage.remove();
  }
}

async function benchDelays(instances: Instance[], relayUrl: string): Promise<void> {
  const [first] = instances;
  const scenarioIds: string[] = [];
  while (scenarioIds.length <= QUIET_SCENARIOS) scenarioIds.push(await first.create(person));
  const bare = await measureDelays({ urls: [relayUrl], scenarioIds, person, asksIfSaved: false });
  const before = await first.memory();
  const own = await measureDelays({
    urls: instances.map(({ url }) => url),
    scenarioIds,
    person,
    asksIfSaved: true,
  });

  heading('From an edit to the others, at the 95th percentile');
  const labels = {
    crowd: `${CROWD} people in one scenario`,
    quiet: `${QUIET_SCENARIOS} more scenarios, meanwhile`,
  };
  for (const group of ['crowd', 'quiet'] as const) {
    const [delay, bareDelay] = [own, bare].map((delays) => percentile(delays[group], 0.95));
    const comparison = `${(delay / bareDelay).toFixed(1)} × the bare relay's ${bareDelay.toFixed(1)} ms`;
    row(labels[group], `${delay.toFixed(1)} ms`, `${comparison} ${verdict(delay <= 50, 'within 50 ms')}`);
  }
  await sleep(1000);
  const after = await first.memory();
  const heaps = [before, after].map(({ heapBytes }) => `${(heapBytes / 2 ** 20).toFixed(0)} MB`);
  row(
    'Rooms in memory after everyone left',
    String(after.rooms),
    `heap ${heaps[0]} before and ${heaps[1]} after ${verdict(after.rooms === 0, 'none')}`,
  );
}

async function benchOpening(instance: Instance, relayUrl: string): Promise<void> {
  const id = await instance.create(person);
  // Somebody stays throughout, so that only the compaction of an open room counts.
  const watcher = await new Client(instance.url, id, person).synced();
  const random = seededRandom(2);
  for (let session = 0; session < SESSIONS; session++) {
    const client = await new Client(instance.url, id, person).synced();
    const [route] = client.scenario?.routes ?? [];
    for (let edit = 1; edit <= EDITS_PER_SESSION; edit++) {
      // Waypoints take turns, since Yjs would fold a run of changes to one value into one record.
      const waypoint = route.waypoints[edit % route.waypoints.length];
      moveWaypoint(client.doc, route.id, waypoint.id, { x: random() * 100, y: random() * 100 });
      if (edit % EDITS_PER_SAVE === 0) await client.saved();
    }
    client.close();
  }
  await watcher.saved();
  const state = Y.encodeStateAsUpdate(watcher.doc);
  watcher.close();
  const seeder = await new Client(relayUrl, id, person).synced();
  Y.applyUpdate(seeder.doc, state);
  await sleep(1000);
  seeder.close();

  const times: { own: number[]; bare: number[] } = { own: [], bare: [] };
  while (times.own.length < OPENINGS) {
    while ((await instance.memory()).rooms > 0) await sleep(50);
    times.own.push(await secondsToOpen(instance.url, id));
    times.bare.push(await secondsToOpen(relayUrl, id));
  }
  const [own, bare] = [times.own, times.bare].map((seconds) => percentile(seconds, 0.5));
  heading(
    `After ${(SESSIONS * EDITS_PER_SESSION).toLocaleString('en')} edits (${(state.length / 2 ** 20).toFixed(1)} MB)`,
  );
  row(
    'Opening, from the database',
    inSeconds(own),
    `${(own / bare).toFixed(1)} × the bare relay's ${inSeconds(bare)} from memory ${verdict(own <= 1, 'within 1 s')}`,
  );
}

async function secondsToOpen(url: string, id: string): Promise<number> {
  const start = performance.now();
  const client = await new Client(url, id, person).synced();
  if (!client.scenario) throw new Error('The scenario arrived empty.');
  const seconds = (performance.now() - start) / 1000;
  client.close();
  return seconds;
}
