import { boreOf, PORTAL_LENGTH, SHELL, WALKWAY } from '../../road';
import { PART, type Finish, type MeshBuilder } from './mesh-builder';
import { advanced, pave, reversed, sweep, vertexAt, type Frame, type Offset } from './sweep';

const ARCH_PIECES = 12;
/** How far into the hill the ground may still be drawn across the bore. */
const FACE_DEPTH = 12;

type Meshes = Record<'body' | 'openings', MeshBuilder>;

/**
 * A lined bore with a portal at each end. `openings` gets faces that keep the ground from being drawn across a mouth
 * that is far off. Near by, the ground has holes: see `borePieces`.
 */
export function addTunnel(meshes: Meshes, frames: readonly Frame[], surface: Finish): void {
  const { halfWidth } = frames[0];
  const [first, last] = [frames[0].s, frames[frames.length - 1].s];
  const buried = (along: number): number => Math.max(0.01, Math.min(along - first, last - along));
  const bore = archOf(halfWidth, 0);
  pave(meshes.body, frames, { ...surface, buried });
  const kerb: Offset[] = [
    [halfWidth, 0],
    [halfWidth, 0.15],
    [halfWidth + WALKWAY, 0.15],
  ];
  for (const run of [frames, reversed(frames)]) {
    sweep(meshes.body, run, kerb, { part: PART.concrete, halfWidth, buried });
    addPortal(meshes, run, halfWidth);
  }
  sweep(meshes.body, frames, bore.toReversed(), { part: PART.lining, halfWidth, buried });
  for (const run of exposedRuns(frames))
    sweep(meshes.body, run, archOf(halfWidth, SHELL), { part: PART.concrete, halfWidth });
}

/** The parts of a tunnel that the ground may cross: next to each portal, and wherever it is shallow. */
export function exposedRuns(frames: readonly Frame[]): Frame[][] {
  const [first, last] = [frames[0].s, frames[frames.length - 1].s];
  const isExposed = ({ s, isShallow }: Frame): boolean =>
    isShallow || Math.min(s - first, last - s) < FACE_DEPTH;
  const runs: Frame[][] = [];
  frames.slice(1).forEach((to, index) => {
    const from = frames[index];
    if (!isExposed(from) && !isExposed(to)) return;
    if (runs.at(-1)?.at(-1) !== from) runs.push([from]);
    runs[runs.length - 1].push(to);
  });
  return runs;
}

function addPortal({ body, openings }: Meshes, frames: readonly Frame[], halfWidth: number): void {
  const concrete = { part: PART.concrete, halfWidth };
  const [bore, shell] = [archOf(halfWidth, 0), archOf(halfWidth, SHELL)];
  const mouth = advanced(frames[0], -PORTAL_LENGTH);
  const inside = frames.filter(({ s }) => Math.abs(s - frames[0].s) <= FACE_DEPTH);
  sweep(body, [mouth, frames[0]], shell, concrete);
  sweep(body, [mouth, frames[0]], bore.toReversed(), concrete);

  // From the right foot over the crown to the left one, as seen by someone who drives in.
  const fan = (to: MeshBuilder, frame: Frame, inner: readonly Offset[], outer: readonly Offset[]): void =>
    inner.slice(1).forEach((next, index) => {
      const corners = [inner[index], outer[index], outer[index + 1], next];
      to.quad(
        corners.map((offset) => vertexAt(frame, offset, offset[1])),
        concrete,
      );
    });
  fan(body, mouth, bore, shell);
  const centre = bore.map((): Offset => [0, 0]);
  for (let depth = 0; depth < FACE_DEPTH; depth++) {
    const nearest = inside.findLast(({ s }) => Math.abs(s - frames[0].s) <= depth) ?? frames[0];
    fan(openings, advanced(nearest, depth - Math.abs(nearest.s - frames[0].s)), centre, bore);
  }
}

/** From the right wall's foot, over the crown, to the left wall's. */
function archOf(halfWidth: number, thickness: number): Offset[] {
  const bore = boreOf(2 * halfWidth);
  const [half, rise] = [bore.halfWidth + thickness, bore.rise + thickness];
  const crown = Array.from({ length: ARCH_PIECES + 1 }, (_, piece): Offset => {
    const angle = (Math.PI * piece) / ARCH_PIECES;
    return [-half * Math.cos(angle), bore.wall + rise * Math.sin(angle)];
  });
  return [[-half, -0.6], ...crown, [half, -0.6]];
}
