import type { Point } from '../../geometry/point';
import { covers, heightAt } from '../../terrain/height-field';
import { zoneIndexOf, type Land } from '../../land';
import { SLACK } from '../trace/costs';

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
