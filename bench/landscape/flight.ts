import type { Page } from '@playwright/test';
import type { Viewpoint } from '../../lib/landscape/camera/pose';
import { percentile, row, verdict } from '../measure';
import type { FrameCost } from './probes';

/** Returns the median of a whole frame's milliseconds. */
export async function benchFlight(page: Page, flight: Viewpoint[]): Promise<number> {
  const costs = await page.evaluate((poses) => globalThis.stage.probes.fly(poses), flight);
  const at = (share: number, figure: keyof FrameCost): number =>
    percentile(
      costs.map((cost) => cost[figure]),
      share,
    );
  const mainThread = at(0.5, 'mainThread');
  row('Triangles, median', String(at(0.5, 'triangles')), `most ${at(1, 'triangles')}`);
  row('Draw calls, most', String(at(1, 'calls')), verdict(at(1, 'calls') <= 150, '150 at most'));
  row('Main thread for a frame, median', inMs(mainThread), verdict(mainThread <= 4, '4 ms at most'));
  row('  95th percentile', inMs(at(0.95, 'mainThread')));
  row('Whole frame, median', inMs(at(0.5, 'whole')));
  return at(0.5, 'whole');
}

export function inMs(milliseconds: number): string {
  return `${milliseconds.toFixed(1)} ms`;
}
