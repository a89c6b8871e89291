// `npm run soak`: strikes real servers with faults while people edit, and checks that nothing saved is lost.
import { setTimeout as sleep } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { seededRandom } from '../../../lib/geometry/random';
import { personOf } from '../../../lib/server/access/person';
import { connectDatabase } from '../../../lib/server/storage/database-server';
import { PROJECT } from '../../folders';
import { scratchStorage } from '../storage';
import { FAULTS, FAULTS_OF_SERVERS } from './faults';
import { readHoldings } from './holdings';
import { SoakEditor } from './soak-editor';
import { QUERY_MS, SoakServer } from './soak-server';

const CREATE_MS = 500;
/** The editors then move on to new scenarios, which keeps each check short. */
const FAULTS_PER_SCENARIO = 10;
const RECOVERY_MS = 90_000;

const { values } = parseArgs({
  options: { faults: { type: 'string', default: '200' }, seed: { type: 'string', default: '1' } },
});
if (!Object.values(values).every((value) => /^\d+$/.test(value)))
  throw new Error('--faults and --seed take whole numbers.');
const random = seededRandom(Number(values.seed));
const pick = <Choice>(choices: Choice[]) => choices[Math.floor(random() * choices.length)];

const storage = await scratchStorage();
const { databaseUrl } = storage;
const faults = Object.entries(databaseUrl ? { ...FAULTS, ...FAULTS_OF_SERVERS } : FAULTS);
const servers = await Promise.all(Array.from({ length: databaseUrl ? 2 : 1 }, () => SoakServer.on(storage)));
/** A session of its own sees only what is committed. The embedded database has no second one. */
const witness = databaseUrl && (await connectDatabase(`${databaseUrl}?application_name=witness`, PROJECT));
const person = personOf(null);
const scenarioIds = [await servers[0].create(person), await servers[0].create(person)];

/** What was acknowledged: each edit's mark with its scenario, and each new scenario's id with none. */
const promised = new Map<string, string | null>();
const lost = new Set<string>();
const editors = scenarioIds.flatMap((scenarioId, row) =>
  [servers[0], servers.at(-1)].map(
    ({ browsers: { url } }, side) =>
      new SoakEditor(`editor ${row}${side}`, { url, person }, scenarioId, promised),
  ),
);
let createdCount = 0;
for (const server of servers) void keepCreating(server);

/** So that faults also strike in the midst of transactions. */
async function keepCreating(server: SoakServer) {
  for (;;) {
    const id = await server.create(person).catch(() => undefined);
    if (id) {
      promised.set(id, null);
      createdCount++;
    }
    await sleep(CREATE_MS);
  }
}

async function audit(ids = scenarioIds.slice(-2)) {
  const due = [...promised].filter(([, id]) => id === null || ids.includes(id));
  const held = new Set(await (witness ? readHoldings(witness.prisma, ids) : servers[0].holdings(ids)));
  for (const [key] of due) if (!held.has(key)) lost.add(key);
}

async function moveOn() {
  for (const pair of [editors.slice(0, 2), editors.slice(2)]) {
    let id: string | undefined;
    // A connection that the last fault broke may still fail one request.
    while (!(id = await servers[0].create(person).catch(() => undefined))) await sleep(CREATE_MS);
    scenarioIds.push(id);
    for (const editor of pair) editor.openTab(id);
  }
  await everyoneSavesAgain('moving on');
}

async function everyoneSavesAgain(after: string) {
  const counts = editors.map(({ savedCount }) => savedCount);
  const deadline = performance.now() + RECOVERY_MS;
  for (const [index, editor] of editors.entries()) {
    while (editor.savedCount === counts[index]) {
      if (performance.now() > deadline)
        throw new Error(`Nothing is saved after "${after}": ${editor.status}`);
      await sleep(20);
    }
  }
}

const tally: Record<string, number> = {};
try {
  await everyoneSavesAgain('the start');
  for (let round = 1; round <= Number(values.faults) && lost.size === 0; round++) {
    const [name, fault] = pick(faults);
    const strike = { server: pick(servers), ms: (0.2 + 4 * random()) * QUERY_MS, databaseUrl, pick, audit };
    const leaver = random() < 0.3 ? pick(editors) : undefined;
    await sleep(300 * random());
    await fault(strike);
    leaver?.openTab();
    await everyoneSavesAgain(name);
    await audit();
    tally[name] = (tally[name] ?? 0) + 1;
    if (round % FAULTS_PER_SCENARIO === 0) await moveOn();
    if (round % 10 === 0 || lost.size > 0)
      console.log(`${round}: ${name}. ${promised.size} acknowledged, ${lost.size} lost.`);
  }
  // Only what outlives every process counts.
  for (const editor of editors) editor.close();
  for (const server of servers) await server.process.kill();
  await servers[0].start();
  await audit(scenarioIds);
} finally {
  for (const server of servers) await server.process.kill();
  if (witness) await witness.close();
  await storage.remove();
}

console.table(tally);
console.log(
  `${databaseUrl ? 'PostgreSQL and Redis' : 'Embedded'}, seed ${values.seed}, ${Math.round(process.uptime())} s:`,
  `${promised.size - createdCount} edits and ${createdCount} new scenarios acknowledged, ${lost.size} lost.`,
);
process.exit(lost.size > 0 ? 1 : 0);
