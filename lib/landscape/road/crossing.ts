import { clamp } from '../../geometry/clamp';
import type { Point3 } from '../../geometry/point';
import { invertOf, slopeRun, type Crossing, type Culvert, type SectionTemplate } from '../../road';
import { heightAt, type HeightField } from '../../terrain/height-field';
import { PART, type MeshBuilder, type RoadPart, type Vertex } from './mesh-builder';
import { sweep, type Frame, type Offset } from './sweep';

/** Metres: between barrels, of a headwall above them and beside them, and by which it reaches into the ground. */
const [GAP, PARAPET, WING, FOOTING] = [0.4, 0.45, 1.2, 3];
const THICKNESS = 0.4;
/** Metres by which each end stands out of its slope, however coarsely that is drawn. */
const PROUD = 0.5;
/** And by which it stands above the ground. */
const SILL = 0.15;
const PIPE_SIDES = 12;

/** Where a culvert's barrels come out of the slope. */
export interface Mouth extends Point3 {
  culvert: Culvert;
  /** Outward. */
  heading: number;
  /** Metres beyond the barrels' end. */
  beyond: number;
}

/** The landscape cuts no channel into an embankment, so each mouth is drawn at its toe, on the ground there. */
export function mouthsOf(field: HeightField, template: SectionTemplate, crossing: Crossing): Mouth[] {
  const { culvert, heading } = crossing;
  if (!culvert) return [];
  return invertOf(crossing, culvert).map((end, index) => {
    const fall = crossing.bed - heightAt(field, end.x, end.y) || 0;
    const beyond = PROUD + slopeRun(template, -clamp(culvert.rise + fall, 0, 2 * culvert.rise));
    const { x, y, z } = invertOf(crossing, culvert, beyond)[index];
    return {
      x,
      y,
      z: SILL + (heightAt(field, x, y) || z),
      culvert,
      heading: heading + (1 - index) * Math.PI,
      beyond,
    };
  });
}

/** A ford's concrete bed. */
export function addFord(mesh: MeshBuilder, { fordLength, s }: Crossing, frames: readonly Frame[]): void {
  if (!fordLength) return;
  const paved = frames.filter(
    (_, at) =>
      (frames.at(at + 1)?.s ?? Infinity) > s - fordLength / 2 &&
      (frames[at - 1]?.s ?? -Infinity) < s + fordLength / 2,
  );
  if (paved.length < 2) return;
  const { halfWidth } = paved[0];
  const half: Offset[] = [
    [0, 0.04],
    [halfWidth, 0.04],
    [halfWidth + WING, -0.25],
  ];
  sweep(mesh, paved, [...half.map(([left, up]): Offset => [-left, up]).reverse(), ...half.slice(1)], {
    part: PART.concrete,
    halfWidth,
  });
}

export function addHeadwall(mesh: MeshBuilder, { x, y, z, culvert, heading, beyond }: Mouth): void {
  const { shape, span, rise, barrels } = culvert;
  const [east, north] = [Math.cos(heading), Math.sin(heading)];
  const at = (out: number, left: number, up: number): Vertex => ({
    x: x + out * east - left * north,
    y: y + out * north + left * east,
    z: z + up,
    along: left,
    across: up + out,
  });
  const face = (part: RoadPart, ...corners: Vertex[]): void => {
    const finish = { part, halfWidth: span };
    mesh.quad(corners, finish);
    mesh.quad(corners.toReversed(), finish);
  };
  const half = (barrels * (span + GAP) + GAP) / 2;
  const top = rise + PARAPET;
  const back = -THICKNESS - beyond;
  face(PART.concrete, at(0, -half, -FOOTING), at(0, half, -FOOTING), at(0, half, top), at(0, -half, top));
  face(PART.concrete, at(0, -half, top), at(0, half, top), at(back, half, top), at(back, -half, top));
  face(PART.concrete, at(0, -half, 0), at(0, half, 0), at(WING, half + WING, 0), at(WING, -half - WING, 0));
  for (const side of [-1, 1]) {
    const [near, far] = [side * half, side * (half + WING)];
    face(PART.concrete, at(0, near, -FOOTING), at(WING, far, -FOOTING), at(WING, far, 0.3), at(0, near, top));
    face(
      PART.concrete,
      at(back, near, -FOOTING),
      at(0, near, -FOOTING),
      at(0, near, top),
      at(back, near, top),
    );
  }
  for (let barrel = 0; barrel < barrels; barrel++) {
    const middle = -half + GAP + span / 2 + barrel * (span + GAP);
    const mouth = (angle: number): Vertex => {
      const scale = shape === 'box' ? Math.SQRT2 : 1;
      return at(
        0.03,
        middle + (scale * span * Math.cos(angle)) / 2,
        (rise * (1 + scale * Math.sin(angle))) / 2,
      );
    };
    const sides = shape === 'box' ? 4 : PIPE_SIDES;
    const cornerAt = (corner: number): Vertex => mouth(Math.PI / 4 + (2 * Math.PI * corner) / sides);
    for (let corner = 0; corner < sides; corner += 2)
      face(
        PART.barrel,
        at(0.03, middle, rise / 2),
        cornerAt(corner),
        cornerAt(corner + 1),
        cornerAt(corner + 2),
      );
  }
}
