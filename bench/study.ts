import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { loadScenarioFile, type LoadedScenario } from '../lib/cli/load-scenario';
import { threadPool } from '../lib/cli/threads';
import { encodeTerrain } from '../lib/formats/stored/terrain';
import { inSharedMemory } from '../lib/jobs/input-cache';
import { landHash } from '../lib/scenario/input-hash';
import { landOf } from '../lib/scenario/land';
import { studySolves } from '../lib/scenario/study';
import { personOf } from '../lib/server/access/person';
import { runStudy } from '../lib/solve/study';
import { PROJECT } from '../testing/folders';
import { startInstance } from '../testing/sync/instance';
import { REDIS, scratchStorage } from '../testing/sync/storage';
import { startWorker } from '../testing/sync/worker-process';
import { heading, inSeconds, row, verdict } from './measure';

const SOLVES = 40;
const TARGET = 0.6;

/** A study on one worker and on two: threads, or under scripts/with-servers.sh, `trasa worker` processes. */
export async function benchStudy(scenarioPaths: readonly string[]): Promise<void> {
  const paths =
    scenarioPaths.length > 0 ? scenarioPaths : [join(PROJECT, 'public', 'examples', 'pass.trasa')];
  const secondsOn = REDIS ? onProcesses : onThreads;
  for (const path of paths) {
    const loaded = await loadScenarioFile(path);
    heading(`Study: ${loaded.scenario.name}, ${SOLVES} solves, on ${REDIS ? 'worker processes' : 'threads'}`);
    const one = await secondsOn(loaded, 1);
    row('One worker', inSeconds(one));
    const two = await secondsOn(loaded, 2);
    row('Two workers', inSeconds(two));
    row('Two over one', (two / one).toFixed(2), verdict(two <= TARGET * one, `at most ${TARGET}`));
  }
}

async function onThreads({ scenario, terrain: { field } }: LoadedScenario, atOnce: number): Promise<number> {
  const land = landOf(scenario, { ...field, heights: inSharedMemory(field.heights) });
  const pool = threadPool(PROJECT, atOnce);
  const started = performance.now();
  await runStudy(pool.jobs, land, studySolves('', scenario.routes[0], SOLVES), {
    atOnce,
    onResult: () => undefined,
  });
  pool.close();
  return (performance.now() - started) / 1000;
}

/** From the request to the last stored result. */
async function onProcesses({ scenario: content, terrain }: LoadedScenario, count: number): Promise<number> {
  const storage = await scratchStorage();
  const instance = await startInstance(storage);
  const workers = await Promise.all(Array.from({ length: count }, () => startWorker(storage)));
  try {
    const { scenarios, studies } = instance.services;
    const owner = personOf(null);
    const { id } = await scenarios.create(owner, { content, terrain: encodeTerrain(terrain), results: {} });
    const scenario = await instance.stored(id);
    if (!scenario) throw new Error('The scenario was not stored.');
    const [route] = scenario.routes;
    const hashes = studySolves(landHash(scenario), route, SOLVES).map(({ inputHash }) => inputHash);
    const started = performance.now();
    await studies.start(id, { routeId: route.id, hashes }, { personId: owner.id, address: 'benchmark' });
    while ((await studies.status(id, hashes)).queued.length > 0) await sleep(500);
    const { solved } = await studies.status(id, hashes);
    if (solved.length < new Set(hashes).size) throw new Error('The workers gave up a solve.');
    return (performance.now() - started) / 1000;
  } finally {
    await Promise.all(workers.map((worker) => worker.kill('SIGTERM')));
    await instance.stop();
    await storage.remove();
  }
}
