import { expect, onTestFinished, test, vi } from 'vitest';
import { lanesFor } from '@/lib/background/lanes';
import { encodeTerrain } from '@/lib/formats/stored/terrain';
import { JobPool } from '@/lib/jobs/pool';
import { serveJobs } from '@/lib/jobs/serve';
import { landOf } from '@/lib/scenario/land';
import { connectSites, previewRoute, solveRoute } from '@/lib/solve/solve';
import { CONTENT, DESIGNED, PLAIN } from '@/testing/scenarios';
import { PAGE_JOBS } from '@/workers/job-list';

function heightsIn(value): Float32Array[] {
  if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) return [];
  return value.heights ? [value.heights] : Object.values(value).flatMap(heightsIn);
}

/** Runs all that an open scenario runs, on a machine with many cores, and counts the copies that workers are sent. */
async function workHard() {
  const sent = new Map<MessagePort, Float32Array[]>();
  const pool = new JobPool<typeof PAGE_JOBS>(lanesFor(16), () => {
    const { port1, port2 } = new MessageChannel();
    sent.set(port2, []);
    port2.addEventListener('message', ({ data }) => sent.get(port2)?.push(...heightsIn(data)));
    serveJobs(PAGE_JOBS, port2);
    return { endpoint: port1, terminate: () => void (sent.delete(port2), port1.close()) };
  });
  const terrain = vi.spyOn(globalThis, 'fetch').mockResolvedValue(new Response(encodeTerrain(PLAIN)));
  onTestFinished(() => {
    pool.close();
    terrain.mockRestore();
    vi.unstubAllGlobals();
  });
  const { jobs } = pool;
  const { field, range } = await jobs.preview.loadTerrain({ scenarioId: 'plain', terrainId: 'flat' });
  const land = landOf(DESIGNED, field);
  const [route] = CONTENT.routes;
  const sites = [10, 90].map((x) => ({ x, y: 50 }));
  const design = { ...DESIGNED.routes[0].design, effort: 'draft' };
  const existing = { roads: [], streets: [] };
  await Promise.all([
    ...Array.from({ length: 16 }, () => solveRoute(jobs, land, route)),
    connectSites(jobs, land, { ...DESIGNED, sites }, { trace: route.trace }),
    connectSites(jobs, land, { ...DESIGNED, sites }, { design }),
    jobs.search.generateTowns({ land, existing, options: { count: 1, seed: 1 } }).catch(() => 'No room.'),
    previewRoute(jobs, land, route),
    jobs.preview.relief({ land: { field, waterLevel: 1 }, longestSide: 16 }),
    jobs.ground.map({ land: { field, range }, longestSide: 17 }),
    jobs.ground.chunks({ land: { field, range }, kept: { lines: [] }, addresses: [] }),
    jobs.scenery.sea({ land: { field, range }, level: 1 }),
    jobs.scenery.raise({ land: { field, lines: [], builtUp: { plans: [], outlines: [] } } }),
  ]);
  const copies = () => [...sent.values()].flat().filter(({ buffer }) => buffer instanceof ArrayBuffer).length;
  return { pool, copies, holders: () => [...sent.values()].filter((all) => all.length > 0).length };
}

test('with shared memory, no worker has a copy of the heights', async () => {
  const { copies, holders } = await workHard();
  expect([holders(), copies()]).toEqual([19, 0]);
});

test('without it, eleven have one each, and three once the searchers have gone', async () => {
  vi.stubGlobal('SharedArrayBuffer', undefined);
  const { pool, copies, holders } = await workHard();
  expect([holders(), copies()]).toEqual([11, 11]);
  pool.release('search');
  expect(copies()).toBe(3);
});
