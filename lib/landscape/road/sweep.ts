import type { Point } from '../../geometry/point';
import { beside, WALKWAY, type Half, type RoutePoint } from '../../road';
import type { Finish, MeshBuilder, Vertex } from './mesh-builder';

/** A point of a line with all that a cross-section needs. */
export interface Frame extends RoutePoint {
  mitre: Point;
  grade: number;
  depth: number;
  /** In a tunnel that the ground does not cover. */
  isShallow: boolean;
  /** Of the template, for which outlines are drawn. They are stretched from it to the two halves here. */
  halfWidth: number;
  left: Half;
  right: Half;
}

/** Metres to the left of the centreline, and above the road. */
export type Offset = readonly [left: number, up: number];

/** Metres. What stands no higher over the formation is its surface or a kerb. */
const KERB = 0.2;

export function vertexAt(frame: Frame, [left, up]: Offset, across: number): Vertex {
  const { s: along, mitre, grade, depth, halfWidth } = frame;
  const { paved, edge, edgeRise } = left > 0 ? frame.left : frame.right;
  const out = Math.abs(left);
  const share = Math.min(1, out / halfWidth);
  // A tunnel's berm widens its walkway and its arch.
  const berm = out > halfWidth || up > KERB ? (edge - paved) * Math.min(1, out / (halfWidth + WALKWAY)) : 0;
  const stretched = left + Math.sign(left) * (share * (paved - halfWidth) + berm);
  return { ...beside(frame, mitre, stretched, up + share * edgeRise), along, across, grade, depth };
}

/** Draws an outline along the frames. Going from right to left it faces up; `across` counts from its middle. */
export function sweep(
  mesh: MeshBuilder,
  frames: readonly Frame[],
  outline: readonly Offset[],
  finish: Finish,
): void {
  const lengths = outline
    .slice(1)
    .map(([left, up], index) => Math.hypot(left - outline[index][0], up - outline[index][1]));
  let across = -lengths.reduce((sum, length) => sum + length) / 2;
  lengths.forEach((length, index) => {
    const [first, second] = [outline[index], outline[index + 1]];
    for (let at = 1; at < frames.length; at++) {
      const [from, to] = [frames[at - 1], frames[at]];
      mesh.quad(
        [
          vertexAt(from, first, across),
          vertexAt(to, first, across),
          vertexAt(to, second, across + length),
          vertexAt(from, second, across + length),
        ],
        finish,
      );
    }
    across += length;
  });
}

/** The lanes and shoulders: one face, or where they have a crossfall, two. */
export function pave(mesh: MeshBuilder, frames: readonly Frame[], surface: Finish): void {
  const { halfWidth } = frames[0];
  const isFlat = frames.every(
    ({ left, right }) => left.fall === 0 && right.fall === 0 && left.paved === right.paved,
  );
  const edges = isFlat ? [-halfWidth, halfWidth] : [-halfWidth, 0, halfWidth];
  sweep(
    mesh,
    frames,
    edges.map((left): Offset => [left, 0]),
    surface,
  );
}

/** The same outline on the other side of the road, facing the same way. */
export function mirrored(outline: readonly Offset[]): Offset[] {
  return outline.map(([left, up]): Offset => [-left, up]).reverse();
}

/** The frames for travel the other way, in which left and right change places. */
export function reversed(frames: readonly Frame[]): Frame[] {
  return frames
    .map((frame) => ({
      ...frame,
      mitre: { x: -frame.mitre.x, y: -frame.mitre.y },
      left: frame.right,
      right: frame.left,
    }))
    .reverse();
}

/** A frame moved along the road's direction by so many metres. */
export function advanced(frame: Frame, metres: number): Frame {
  const { x, y, s, mitre } = frame;
  return { ...frame, x: x + mitre.y * metres, y: y - mitre.x * metres, s: s + metres };
}
