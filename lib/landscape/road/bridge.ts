import { nearestTo } from '../../road';
import { PART, type MeshBuilder } from './mesh-builder';
import { advanced, mirrored, sweep, vertexAt, type Frame, type Offset } from './sweep';

/** Metres. */
const SPAN = 35;
const GIRDER_DEPTH = 1.8;
const RAILING_HEIGHT = 1.1;
/** Piers reach this far into the ground, which a coarse level of detail may draw lower than it is. */
const FOOTING = 12;

/** A box girder with kerbs and railings, on piers and two abutments. `piers` are the stations of those that were priced. */
export function addBridge(
  mesh: MeshBuilder,
  frames: readonly Frame[],
  halfWidth: number,
  piers?: readonly number[],
): void {
  const concrete = { part: PART.concrete, halfWidth };
  const edge = halfWidth + 0.6;
  const side: Offset[] = [
    [halfWidth, 0],
    [halfWidth, 0.2],
    [edge, 0.2],
    [edge, -0.45],
    [0.6 * halfWidth, -0.75],
    [0.5 * halfWidth, -GIRDER_DEPTH],
    [0, -GIRDER_DEPTH],
  ];
  const railing: Offset[] = [
    [edge - 0.2, 0.2],
    [edge - 0.2, 0.2 + RAILING_HEIGHT],
  ];
  for (const outline of [side, mirrored(side)]) sweep(mesh, frames, outline, concrete);
  for (const outline of [railing, mirrored(railing).reverse()]) {
    sweep(mesh, frames, outline, { part: PART.railing, halfWidth });
  }

  const supports = supportsOf(frames, piers);
  for (const [index, frame] of supports.entries()) {
    const height = Math.max(0, -frame.depth);
    const isAbutment = index === 0 || index === supports.length - 1;
    const [half, thickness] = isAbutment ? [edge, 1.5] : [0.45 * halfWidth, 0.8 + height / 60];
    const top = isAbutment ? -0.3 : -GIRDER_DEPTH + 0.2;
    const corners = [
      [-1, -1],
      [1, -1],
      [1, 1],
      [-1, 1],
    ].map(([ahead, left]) =>
      [-height - FOOTING, top].map((up) =>
        vertexAt(advanced(frame, ahead * thickness), [left * half, up], up),
      ),
    );
    corners.forEach(([foot, head], index) => {
      const [nextFoot, nextHead] = corners[(index + 1) % corners.length];
      mesh.quad([foot, nextFoot, nextHead, head], concrete);
    });
  }
}

function supportsOf(frames: readonly Frame[], piers: readonly number[] | undefined): Frame[] {
  const [first, last] = [frames[0], frames[frames.length - 1]];
  if (piers)
    return [first, ...piers.filter((s) => s > first.s && s < last.s).map((s) => nearestTo(frames, s)), last];
  const spans = Math.max(1, Math.round((last.s - first.s) / SPAN));
  return Array.from(
    { length: spans + 1 },
    (_, pier) => frames[Math.round((pier * (frames.length - 1)) / spans)],
  );
}
