import type { Earthworks } from '../cost';
import type { Pose } from '../geometry/plan-element';
import { cos, sin } from '../geometry/trig';
import { heightAt, type HeightField } from '../terrain/height-field';
import type { Station } from './road';
import { SLOPE_REACH, slopeHeight, slopeSignAt, type SectionTemplate, type SlopeSign } from './template';

export interface Section extends Earthworks {
  /** From toe to toe, m. */
  width: number;
  /** From the centreline to the left toe, m. */
  left: number;
}

/** Metres to the right of the centreline, looking toward the goal, and a height. */
export interface SectionPoint {
  offset: number;
  z: number;
}

/** Lines to draw, from left to right. */
export interface SectionOutline {
  /** Without the places where the terrain has no height. */
  ground: SectionPoint[];
  /** The formation. On the ground, also the slopes and walls from toe to toe. */
  built: SectionPoint[];
  walls: { offset: number; foot: number; top: number }[];
}

type Centreline = Pose & { z: number };
type Side = -1 | 1;

interface SideSlope {
  sign: SlopeSign;
  area: number;
  /** From the formation's edge to the toe or the wall. */
  reach: number;
  wall: number;
}

const SIDES: readonly Side[] = [-1, 1];
/** Metres between the ground's samples across the road. */
const STEP = 0.5;

export function measureSection(field: HeightField, template: SectionTemplate, place: Centreline): Section {
  const section = { cut: 0, fill: 0, wall: 0, width: template.width, left: template.width / 2 };
  const strips = Math.ceil(template.width / 2 / STEP);
  const strip = template.width / 2 / strips;
  for (const side of SIDES) {
    const depthAt = depthAcross(field, place, side);
    for (let index = 0; index < strips; index++) {
      const depth = depthAt((index + 0.5) * strip);
      if (depth > 0) section.cut += depth * strip;
      else if (depth < 0) section.fill -= depth * strip;
    }
    const { sign, area, reach, wall } = sideSlope(depthAt, template);
    section[sign > 0 ? 'cut' : 'fill'] += area;
    section.wall += wall;
    section.width += reach;
    if (side < 0) section.left += reach;
  }
  return section;
}

export function outlineSection(
  field: HeightField,
  template: SectionTemplate,
  station: Station,
): SectionOutline {
  const half = template.width / 2;
  const outline: SectionOutline = { ground: [], built: [], walls: [] };
  let widest = half;
  for (const side of SIDES) {
    const points = [{ offset: side * half, z: station.z }];
    if (station.kind === 'road') {
      const { sign, reach, wall } = sideSlope(depthAcross(field, station, side), template);
      const offset = side * (half + reach);
      const z = station.z + sign * slopeHeight(template, sign, reach);
      points.push({ offset, z });
      if (wall > 0) {
        const end = z + sign * wall;
        points.push({ offset, z: end });
        outline.walls.push({ offset, foot: Math.min(z, end), top: Math.max(z, end) });
      }
      widest = Math.max(widest, half + reach);
    }
    outline.built.push(...(side < 0 ? points.reverse() : points));
  }
  const depthAt = depthAcross(field, station, 1);
  const extent = Math.ceil(Math.max(widest + 8, 20));
  for (let offset = -extent; offset <= extent; offset += STEP) {
    const z = station.z + depthAt(offset);
    if (!Number.isNaN(z)) outline.ground.push({ offset, z });
  }
  return outline;
}

/** How far the ground lies above the road, at a distance to one side. */
function depthAcross(
  field: HeightField,
  { x, y, z, heading }: Centreline,
  side: Side,
): (out: number) => number {
  const outX = side * sin(heading);
  const outY = -side * cos(heading);
  return (out) => heightAt(field, x + outX * out, y + outY * out) - z;
}

/** Follows a slope out from the formation's edge until it daylights, which is where it meets the ground. */
function sideSlope(depthAt: (out: number) => number, template: SectionTemplate): SideSlope {
  const { width } = template;
  const atEdge = depthAt(width / 2) || 0;
  const sign = slopeSignAt(atEdge);
  let gap = Math.abs(atEdge);
  let area = 0;
  let reach = 0;
  while (gap > 0 && reach < SLOPE_REACH) {
    const next = sign * depthAt(width / 2 + reach + STEP) - slopeHeight(template, sign, reach + STEP);
    if (Number.isNaN(next)) break;
    const run = next >= 0 ? STEP : (STEP * gap) / (gap - next);
    area += ((gap + Math.max(0, next)) / 2) * run;
    reach += run;
    gap = Math.max(0, next);
  }
  return { sign, area, reach, wall: gap };
}
