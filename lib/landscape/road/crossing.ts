import { invertOf, type Crossing, type Culvert } from '../../road';
import { PART, type MeshBuilder, type RoadPart, type Vertex } from './mesh-builder';
import { sweep, type Frame, type Offset } from './sweep';

/** Metres: between barrels, of a headwall above them and beside them, and by which it reaches into the ground. */
const [GAP, PARAPET, WING, FOOTING] = [0.4, 0.45, 1.2, 3];
const THICKNESS = 0.4;
/** Metres by which each end stands out of its slope, however coarsely that is drawn. */
const PROUD = 0.9;
const PIPE_SIDES = 12;

/** A culvert's two headwalls with the mouths of its barrels, or a ford's concrete bed. */
export function addCrossing(mesh: MeshBuilder, crossing: Crossing, frames: readonly Frame[]): void {
  const { culvert, fordLength = 0, s } = crossing;
  if (culvert) return [-1, 1].forEach((end) => addHeadwall(mesh, crossing, culvert, end));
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

/** `end` is 1 downstream, and −1 upstream. */
function addHeadwall(mesh: MeshBuilder, crossing: Crossing, culvert: Culvert, end: number): void {
  const { shape, span, rise, barrels, drop } = culvert;
  const [east, north] = [end * Math.cos(crossing.heading), end * Math.sin(crossing.heading)];
  const { x, y, z } = invertOf(crossing, culvert, PROUD)[end > 0 ? 1 : 0];
  // A drop inlet is a pit, which is drawn at its rim.
  const invert = z + (end > 0 ? 0 : drop);
  const at = (out: number, left: number, up: number): Vertex => ({
    x: x + out * east - left * north,
    y: y + out * north + left * east,
    z: invert + up,
    along: left,
    across: up + out,
  });
  const face = (part: RoadPart, ...corners: Vertex[]): void => {
    const finish = { part, halfWidth: span, buried: part === PART.lining ? () => 500 : undefined };
    mesh.quad(corners, finish);
    mesh.quad(corners.toReversed(), finish);
  };
  const half = (barrels * (span + GAP) + GAP) / 2;
  const top = rise + PARAPET;
  const back = -THICKNESS - PROUD;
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
        PART.lining,
        at(0.03, middle, rise / 2),
        cornerAt(corner),
        cornerAt(corner + 1),
        cornerAt(corner + 2),
      );
  }
}
