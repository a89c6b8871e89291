import type { Earthworks, Excavation } from '../../cost';
import type { Pose } from '../../geometry/plan-element';
import { cos, sin } from '../../geometry/trig';
import type { Strata } from '../../land';
import { heightAt, type HeightField } from '../../terrain/height-field';
import {
  ditchRuns,
  SLOPE_REACH,
  slopeHeight,
  slopeSignAt,
  type SectionTemplate,
  type SlopeSign,
} from '../template';
import { followSlope, riseAlong, SECTION_STEP, type SlopePoint } from './side-slope';
import { halfOf, riseOf, SIDES, type Half, type Side, type Sides } from './sides';

export interface Section extends Earthworks, Excavation {
  dug?: number[];
  /** From the centreline to the left toe, m. */
  left: number;
}

export type Centreline = Pose & { z: number } & Sides;

/** One side of a section on the ground, in metres from the centreline and above it. */
export interface SideShape extends Half {
  /** Where the side slope begins: at the formation's edge, or at the far side of a ditch's bottom. */
  foot: number;
  footRise: number;
  sign: SlopeSign;
  /** From there to the toe or the wall. */
  reach: number;
  /** Between the slope and the ground, where `slope` is absent. */
  slopeArea: number;
  wall: number;
  /** The slope point by point, where strata or a chosen wall shape it. */
  slope?: SlopePoint[];
}

/** How far the ground lies above the centreline's level, at a distance to one side. */
export type DepthAcross = (out: number) => number;

export function measureSection(field: HeightField, template: SectionTemplate, place: Centreline): Section {
  const section = Object.assign(noEarthworks(place.strata), {
    width: template.width,
    left: template.width / 2,
  });
  for (const side of SIDES) {
    const depthAt = depthAcross(field, place, side);
    const shape = shapeSide(depthAt, template, halfOf(template.width, place, side));
    addEarthworks(section, depthAt, template, shape);
    const beyond = shape.foot - template.width / 2 + shape.reach;
    section.width += beyond;
    if (side < 0) section.left += beyond;
  }
  return section;
}

type Sum = Omit<Section, 'width' | 'left'>;

export function noEarthworks(strata: Strata | undefined): Sum {
  return { cut: 0, fill: 0, wall: 0, wallSquares: 0, dug: strata?.layers.map(() => 0) };
}

export function addEarthworks(
  sum: Sum,
  depthAt: DepthAcross,
  template: SectionTemplate,
  shape: SideShape,
): void {
  const addStrips = (from: number, to: number): void => {
    const strips = Math.ceil((to - from) / SECTION_STEP);
    const strip = (to - from) / strips;
    for (let index = 0; index < strips; index++) {
      const out = from + (index + 0.5) * strip;
      addStrip(sum, shape.strata, depthAt(out) - builtRise(template, shape, out), strip);
    }
  };
  addStrips(0, shape.edge);
  const ditchBottom = Math.min(shape.foot, shape.edge + ditchRuns(template).toBottom);
  addStrips(shape.edge, ditchBottom);
  addStrips(ditchBottom, shape.foot);
  const { slope, sign, strata, wall } = shape;
  if (!slope) sum[sign > 0 ? 'cut' : 'fill'] += shape.slopeArea;
  else
    for (let index = 1; index < slope.length; index++)
      addSlopePiece(sum, strata, sign, slope[index - 1], slope[index]);
  sum.wall += wall;
  sum.wallSquares = (sum.wallSquares ?? 0) + wall * wall;
}

export function addSlopePiece(
  sum: Sum,
  strata: Strata | undefined,
  sign: SlopeSign,
  from: SlopePoint,
  to: SlopePoint,
): void {
  const gap = (from.gap + to.gap) / 2;
  // At the top of a cutting the face is in the topsoil, and needs no fill in its place.
  addStrip(sum, strata, sign > 0 ? Math.max(gap, strata?.topsoil ?? 0) : -gap, to.out - from.out);
}

/** Cut and fill are measured from the ground as it is once the topsoil has gone. */
function addStrip(sum: Sum, strata: Strata | undefined, depth: number, width: number): void {
  const topsoil = strata?.topsoil ?? 0;
  if (depth < topsoil) sum.fill += (topsoil - depth) * width;
  if (!(depth > topsoil)) return;
  sum.cut += (depth - topsoil) * width;
  if (!strata || !sum.dug) return;
  for (let index = 0, top = topsoil; top < depth; index++) {
    const bottom = Math.max(top, strata.layers[index].bottom);
    sum.dug[index] += (Math.min(bottom, depth) - top) * width;
    top = bottom;
  }
}

export function depthAcross(field: HeightField, { x, y, z, heading }: Centreline, side: Side): DepthAcross {
  const outX = side * sin(heading);
  const outY = -side * cos(heading);
  return (out) => heightAt(field, x + outX * out, y + outY * out) - z;
}

/** Follows a slope out from the formation until it daylights, which is where it meets the ground. */
export function shapeSide(depthAt: DepthAcross, template: SectionTemplate, half: Half): SideShape {
  const { fall, paved, edge, edgeRise, wallAt, strata } = half;
  const { ditchDepth = 0 } = template;
  const { toFoot } = ditchRuns(template);
  // Where the ground is lower than a ditch would be, the water runs off by itself.
  const hasDitch = ditchDepth > 0 && depthAt(edge + toFoot) > edgeRise - ditchDepth;
  const foot = hasDitch ? edge + toFoot : edge;
  const footRise = hasDitch ? edgeRise - ditchDepth : edgeRise;

  const atFoot = depthAt(foot) - footRise || 0;
  const sign = slopeSignAt(atFoot);
  if (strata || wallAt > 0) {
    const slope = slopeOf(
      depthAt,
      template,
      { foot, footRise, sign, strata },
      wallAt > 0 ? wallAt - foot : SLOPE_REACH,
    );
    const { out, gap } = slope[slope.length - 1];
    return {
      fall,
      paved,
      edge,
      edgeRise,
      wallAt,
      foot,
      footRise,
      sign,
      reach: out,
      slopeArea: 0,
      wall: gap,
      strata,
      slope,
    };
  }
  let gap = Math.abs(atFoot);
  let slopeArea = 0;
  let reach = 0;
  while (gap > 0 && reach < SLOPE_REACH) {
    const next =
      sign * (depthAt(foot + reach + SECTION_STEP) - footRise) -
      slopeHeight(template, sign, reach + SECTION_STEP);
    if (Number.isNaN(next)) break;
    const run = next >= 0 ? SECTION_STEP : (SECTION_STEP * gap) / (gap - next);
    slopeArea += ((gap + Math.max(0, next)) / 2) * run;
    reach += run;
    gap = Math.max(0, next);
  }
  return { fall, paved, edge, edgeRise, wallAt, foot, footRise, sign, reach, slopeArea, wall: gap };
}

export function slopeOf(
  depthAt: DepthAcross,
  template: SectionTemplate,
  shape: Pick<SideShape, 'foot' | 'footRise' | 'sign' | 'strata'>,
  reach: number,
): SlopePoint[] {
  const { foot, footRise, sign } = shape;
  return followSlope((out) => sign * (depthAt(foot + out) - footRise), template, shape, reach);
}

/** Of what is built, at a distance from the centreline that is no further than the toe. */
export function builtRise(template: SectionTemplate, shape: SideShape, out: number): number {
  const { edge, edgeRise, foot, footRise, sign, slope } = shape;
  if (out <= edge) return riseOf(shape, out);
  if (out <= foot) return Math.max(footRise, edgeRise - slopeHeight(template, -1, out - edge));
  return footRise + sign * (slope ? riseAlong(slope, out - foot) : slopeHeight(template, sign, out - foot));
}

/** Of the finished ground, which beyond the toe is the natural ground. */
export function finishedRise(
  depthAt: DepthAcross,
  template: SectionTemplate,
  shape: SideShape,
  out: number,
): number {
  return out <= shape.foot + shape.reach ? builtRise(template, shape, out) : depthAt(out);
}
