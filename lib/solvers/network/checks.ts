import type { Point } from '../../geometry/point';
import { InputError } from '../../input-error';
import { zoneIndexOf, type Land } from '../../land';
import { MAX_ROAD_LENGTH } from '../../road';
import { covers, heightAt } from '../../terrain/height-field';
import { SLACK } from '../trace/costs';
import { MAX_NETWORK_SITES, type NetworkProblem } from './problem';

/** Throws an InputError that names the first thing which makes the problem meaningless. */
export function checkNetwork({ sites, existing }: NetworkProblem): void {
  if (sites.length > MAX_NETWORK_SITES) {
    throw new InputError(`A network may have ${MAX_NETWORK_SITES} sites, and this has ${sites.length}.`);
  }
  existing.forEach((road, index) => {
    const isSound = road.every(([x, y], at) => {
      const [lastX, lastY] = road[Math.max(0, at - 1)];
      return Math.hypot(x - lastX, y - lastY) <= MAX_ROAD_LENGTH;
    });
    if (isSound) return;
    throw new InputError(
      `Existing road ${index + 1} has a point that is not within ${MAX_ROAD_LENGTH / 1000} km of the one before.`,
    );
  });
}

/** A sentence that says why no road can stand at a point, `margin` metres to each side. Null where one can. */
export function siteFault(land: Land, point: Point, margin = 0, subject = 'It'): string | null {
  if (!covers(land.field, point.x, point.y)) return `${subject} is off the terrain.`;
  const ground = heightAt(land.field, point.x, point.y);
  if (Number.isNaN(ground)) return `${subject} is in a hole, where the terrain has no height.`;
  const zone = zoneIndexOf(land.zones)
    .within(point, point, margin)
    .find(({ rule }) => rule !== 'cost');
  if (zone) {
    const where = margin > 0 ? "in, or within half a road's width of," : 'in';
    return `${subject} lies ${where} the zone "${zone.name}", which ${zone.rule === 'water' ? 'is water' : 'is to be avoided'}.`;
  }
  if (ground < (land.waterLevel ?? -Infinity) - SLACK) {
    return `${subject} lies in water: its ground is below the water level of ${land.waterLevel} m.`;
  }
  return null;
}
