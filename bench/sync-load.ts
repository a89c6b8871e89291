import { setTimeout as sleep } from 'node:timers/promises';
import { seededRandom } from '../lib/geometry/random';
import type { Person } from '../lib/server/access/person';
import { Client } from '../testing/sync/client';

export const CROWD = 50;
export const QUIET_SCENARIOS = 200;
const EDIT_MS = 1000;
const CURSOR_MS = 500;
const QUIET_EDIT_MS = 4000;
const WARM_UP_MS = 3000;
const MEASURE_MS = 12_000;

export interface Load {
  /** Clients take these servers in turn. */
  urls: string[];
  /** The first has the crowd, and each of the others two people. */
  scenarioIds: string[];
  person: Person;
  /** Whether each edit is followed by the question that the page asks. */
  asksIfSaved: boolean;
}

/** The milliseconds from each edit to its arrival in each other person's document. */
export async function measureDelays({
  urls,
  scenarioIds,
  person,
  asksIfSaved,
}: Load): Promise<{ crowd: number[]; quiet: number[] }> {
  const rooms: Client[][] = [];
  for (const id of scenarioIds) {
    const length = rooms.length === 0 ? CROWD : 2;
    rooms.push(
      await Promise.all(
        Array.from({ length }, (_, n) => new Client(urls[n % urls.length], id, person).synced()),
      ),
    );
  }
  const random = seededRandom(1);
  const start = performance.now() + WARM_UP_MS;
  const repeat = async (meanMs: number, act: () => void): Promise<void> => {
    await sleep(random() * meanMs);
    while (performance.now() < start + MEASURE_MS) {
      act();
      await sleep((0.5 + random()) * meanMs);
    }
  };

  const delays = { crowd: [] as number[], quiet: [] as number[] };
  let expected = 0;
  const work = async (client: Client, room: Client[]): Promise<void> => {
    const isCrowd = room === rooms[0];
    const edits = client.doc.getMap<number>('edits');
    edits.observe(({ keysChanged, transaction }) => {
      for (const key of transaction.local ? [] : (keysChanged as Set<string>)) {
        const madeAt = edits.get(key) ?? 0;
        if (madeAt >= start) delays[isCrowd ? 'crowd' : 'quiet'].push(performance.now() - madeAt);
      }
    });
    const edit = (): void => {
      const now = performance.now();
      edits.set(String(now), now);
      if (asksIfSaved) client.ask();
      if (now >= start) expected += room.length - 1;
    };
    const moveCursor = (): void => client.provider.awareness.setLocalState({ cursor: [random(), random()] });
    if (isCrowd) await Promise.all([repeat(EDIT_MS, edit), repeat(CURSOR_MS, moveCursor)]);
    else if (client === room[0]) await repeat(QUIET_EDIT_MS, edit);
  };
  await Promise.all(rooms.flatMap((room) => room.map((client) => work(client, room))));
  await sleep(1000);
  for (const client of rooms.flat()) client.close();
  const arrived = delays.crowd.length + delays.quiet.length;
  if (arrived !== expected) throw new Error(`Only ${arrived} of ${expected} deliveries arrived.`);
  return delays;
}
