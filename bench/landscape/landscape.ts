import { loadavg } from 'node:os';
import type { Page } from '@playwright/test';
import type { Viewpoint } from '../../lib/landscape/camera/pose';
import type { BuiltLine } from '../../lib/road';
import { LANDSCAPE_PRESETS } from '../../lib/scenario/records/generator';
import { generateTerrain } from '../../lib/terrain/generators/generate';
import type { HeightField } from '../../lib/terrain/height-field';
import { NO_FRAME } from '../../lib/terrain/terrain';
import { heading, inSeconds, percentile, row, verdict } from '../measure';
import { flightOver, windingRoad } from './course';
import { benchFlight, inMs } from './flight';
import type { FrameCost } from './probes';
import { openStage, type Stage } from './stage';
import { benchTown } from './town';

const SAMPLES = 2049;
const OPENINGS = 7;
const FRAMES = 60;
/** The frames of the flight that are drawn again beside the full mesh. */
const COMPARED = [0, 28, 55];
const ROUTE_CHANGES = 100;
const WARM_UP_CHANGES = 10;
/** Memory does not depend on the picture's size, and the time that this takes does. */
const SMALL = { width: 320, height: 180 };

const PARTS = ['first', 'flight', 'mesh', 'memory', 'town'];

/** Runs the parts that are named, or all of them. */
export async function benchLandscape(named: string[]): Promise<void> {
  const unknown = named.find((name) => !PARTS.includes(name));
  if (unknown) throw new Error(`The landscape has no part "${unknown}". It has ${PARTS.join(', ')}.`);
  const parts = named.length > 0 ? named : PARTS;
  if (parts.some((part) => part !== 'town')) await benchOpenCountry(parts);
  if (parts.includes('town')) await benchTown();
  row('Load at the end', loadavg()[0].toFixed(1));
}

async function benchOpenCountry(parts: string[]): Promise<void> {
  const field = generateTerrain({ ...LANDSCAPE_PRESETS.Alpine, samples: SAMPLES });
  const open = (): Promise<Stage> => openStage({ field, frame: NO_FRAME }, { lines: [], zones: [] });
  if (parts.includes('first')) await benchFirstTerrain(open);
  const stage = await open();
  try {
    const level = await stage.page.evaluate(() => globalThis.stage.quality.getState().level);
    heading(`Landscape: ${SAMPLES} × ${SAMPLES} samples, 1280 × 720 pixels, ${level} quality`);

    // Held, so that every frame is of one quality.
    await stage.page.evaluate((quality) => globalThis.stage.look.setState({ quality }), level);
    const road = windingRoad(field, 0);
    await stage.page.evaluate((line) => globalThis.stage.state.setState({ lines: [line] }), road);
    await stage.settled();
    const flight = flightOver(field, road, FRAMES);
    if (parts.includes('flight')) await benchFlight(stage.page, flight);
    if (parts.includes('mesh'))
      await benchBesideFullMesh(
        stage,
        COMPARED.map((frame) => flight[frame]),
      );
    if (parts.includes('memory')) await benchMemory(stage, field, flight[COMPARED[1]]);
  } finally {
    await stage.close();
  }
}

async function benchFirstTerrain(open: () => Promise<Stage>): Promise<void> {
  const seconds: number[] = [];
  while (seconds.length < OPENINGS) {
    const stage = await open();
    const first = stage.page.evaluate(() => globalThis.stage.firstTerrain);
    seconds.push((await first.finally(() => stage.close())) / 1000);
  }
  const median = percentile(seconds, 0.5);
  heading(`Landscape: ${OPENINGS} openings, each in a new browser`);
  row('Time to the first terrain, median', inSeconds(median), verdict(median <= 2, '2 s at most'));
  row('  longest', inSeconds(Math.max(...seconds)));
}

function drawFrame(page: Page, pose?: Viewpoint): Promise<FrameCost> {
  return page.evaluate((given) => globalThis.stage.probes.frame(given), pose);
}

async function benchBesideFullMesh(stage: Stage, poses: Viewpoint[]): Promise<void> {
  let [ours, full] = [0, 0];
  for (const pose of poses) {
    await drawFrame(stage.page, pose);
    await stage.settled();
    ours += (await drawFrame(stage.page)).whole / poses.length;
    full += (await stage.page.evaluate(() => globalThis.stage.probes.fullMeshFrame())) / poses.length;
  }
  row(`Frame at ${poses.length} poses, with all detail in`, inMs(ours));
  row('  as one full-resolution mesh', inMs(full));
  row('  times as fast', (full / ours).toFixed(1), verdict(full / ours >= 5, '5 at least'));
}

async function benchMemory(stage: Stage, field: HeightField, pose: Viewpoint): Promise<void> {
  const { page } = stage;
  const devtools = await page.context().newCDPSession(page);
  await page.setViewportSize(SMALL);
  await drawFrame(page, pose);

  /** It ends on the first road, so that the same things are in view each time. */
  async function memoryAfter(
    changes: number,
  ): Promise<Record<'megabytes' | 'geometries' | 'textures', number>> {
    for (let variant = changes - 1; variant >= 0; variant--) {
      // As an argument: the page would keep a script that held the road, and that would count as growth.
      await page.evaluate(
        (json) => globalThis.stage.state.setState({ lines: [JSON.parse(json) as BuiltLine] }),
        JSON.stringify(windingRoad(field, variant)),
      );
      await drawFrame(page);
    }
    await stage.settled();
    await devtools.send('HeapProfiler.collectGarbage');
    const { usedSize, backingStorageSize } = await devtools.send('Runtime.getHeapUsage');
    const onGpu = await page.evaluate<Record<'geometries' | 'textures', number>>(
      'stage.three().gl.info.memory',
    );
    return { ...onGpu, megabytes: (usedSize + backingStorageSize) / 1e6 };
  }

  await page.evaluate(() => globalThis.stage.probes.dropFullMesh());
  const before = await memoryAfter(WARM_UP_CHANGES);
  const after = await memoryAfter(ROUTE_CHANGES);
  for (const [label, figure] of [
    [`Page memory over ${ROUTE_CHANGES} route changes, MB`, 'megabytes'],
    ['  geometries', 'geometries'],
    ['  textures', 'textures'],
  ] as const) {
    const isFlat = after[figure] <= 1.1 * before[figure];
    row(
      label,
      `${before[figure].toFixed(0)} → ${after[figure].toFixed(0)}`,
      verdict(isFlat, '10 % more at most'),
    );
  }
}
