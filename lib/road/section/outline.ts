import type { StretchKind } from '../../land';
import type { HeightField } from '../../terrain/height-field';
import { benchEdges, carriagewayOf, ditchRuns, type SectionTemplate } from '../template';
import { builtRise, depthAcross, shapeSide, type Centreline } from './cross-section';
import { cornersAlong, SECTION_STEP } from './side-slope';
import { halfOf, riseOf, SIDES, type Side } from './sides';

/** Metres to the right of the centreline, looking toward the goal, and a height. */
export interface SectionPoint {
  offset: number;
  z: number;
}

/** A corner of what is built. `bench` is any change of a cut slope, and `toe` is where a slope or wall meets the ground. */
export interface BuiltPoint extends SectionPoint {
  part: 'centreline' | 'lanes' | 'shoulder' | 'berm' | 'ditch' | 'bench' | 'wall' | 'toe';
}

/** Lines to draw, from left to right. */
export interface SectionOutline {
  /** Without the places where the terrain has no height. */
  ground: SectionPoint[];
  /** The formation. On the ground, also the ditches, slopes and walls from toe to toe. */
  built: BuiltPoint[];
  walls: { offset: number; foot: number; top: number }[];
}

type Placed = Centreline & { kind: StretchKind };

export function outlineSection(field: HeightField, template: SectionTemplate, place: Placed): SectionOutline {
  const built = builtOutline(field, template, place);
  const walls = built.flatMap(({ part, offset, z }, index) => {
    if (part !== 'wall') return [];
    const end = built[index + Math.sign(offset)].z;
    return [{ offset, foot: Math.min(z, end), top: Math.max(z, end) }];
  });
  const depthAt = depthAcross(field, place, 1);
  const extent = Math.ceil(Math.max(20, ...built.map(({ offset }) => Math.abs(offset) + 8)));
  const ground = [];
  for (let offset = -extent; offset <= extent; offset += SECTION_STEP) {
    const z = place.z + depthAt(offset);
    if (!Number.isNaN(z)) ground.push({ offset, z });
  }
  return { ground, built, walls };
}

export function builtOutline(field: HeightField, template: SectionTemplate, place: Placed): BuiltPoint[] {
  const [left, right] = SIDES.map((side) => cornersOf(field, template, place, side));
  return [...left.reverse(), { part: 'centreline', offset: 0, z: place.z }, ...right];
}

/** From the centreline out. Each is named for the part that ends at it. */
function cornersOf(field: HeightField, template: SectionTemplate, place: Placed, side: Side): BuiltPoint[] {
  const half = halfOf(template.width, place, side);
  const corners: BuiltPoint[] = [];
  const add = (part: BuiltPoint['part'], out: number, rise: number): unknown =>
    corners.push({ part, offset: side * out, z: place.z + rise });

  const shoulder = (template.width - carriagewayOf(template)) / 2;
  add('lanes', half.paved - shoulder, riseOf(half, half.paved - shoulder));
  if (shoulder > 0) add('shoulder', half.paved, half.edgeRise);
  if (half.edge > half.paved) add('berm', half.edge, half.edgeRise);
  if (place.kind !== 'road') return corners;

  const shape = shapeSide(depthAcross(field, place, side), template, half);
  const { foot, footRise, sign, reach, wall } = shape;
  if (foot > half.edge) {
    add('ditch', half.edge + ditchRuns(template).toBottom, footRise);
    if (template.ditchWidth) add('ditch', foot, footRise);
  }
  const breaks = shape.slope ? cornersAlong(shape.slope).map(({ out }) => out) : benchEdges(template, reach);
  for (const out of sign > 0 ? breaks : []) add('bench', foot + out, builtRise(template, shape, foot + out));
  const top = builtRise(template, shape, foot + reach);
  if (wall > 0) add('wall', foot + reach, top);
  add('toe', foot + reach, top + sign * wall);
  return corners;
}
