import { between, type Point } from '../../geometry/point';
import type { ShapedGround } from '../../road';

/** Metres, of an imported building. Its outline says nothing of that. */
export const PRISM_HEIGHT = 6;

/** The heights at which a building meets the ground. */
export interface Footing {
  floor: number;
  foot: number;
}

/** Metres: of the floor above the ground at the door, and the most that it is dug into a slope. */
const STEP = 0.3;
const DUG_IN = 0.7;
/** Metres. The ground is drawn coarsely from afar, and a building must not float over it. */
const FOUNDATION = 2.5;

/** The outline's first side is the front. Undefined where a road runs through it, or there is no ground. */
export function footingOf(ground: ShapedGround, outline: readonly Point[]): Footing | undefined {
  const heights = [between(outline[0], outline[1], 0.5), ...outline].map(({ x, y }) => ground.heightAt(x, y));
  if (heights.some(Number.isNaN) || ground.runsThrough(outline)) return undefined;
  const highest = heights.reduce((a, b) => Math.max(a, b));
  const lowest = heights.reduce((a, b) => Math.min(a, b));
  return { floor: Math.max(heights[0] + STEP, highest - DUG_IN), foot: lowest - FOUNDATION };
}
