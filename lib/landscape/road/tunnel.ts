import { PART, type Finish, type MeshBuilder } from './mesh-builder';
import { advanced, pave, reversed, sweep, vertexAt, type Frame, type Offset } from './sweep';

const ARCH_PIECES = 12;
/** Metres. */
const WALL_HEIGHT = 2.6;
const SHELL = 0.8;
/** A portal stands this far out from the hill, so that it is clear of the ground however that is drawn. */
const PORTAL_LENGTH = 4;
/** How far into the hill the ground may still be drawn across the bore. */
const FACE_DEPTH = 12;

type Meshes = Record<'body' | 'openings', MeshBuilder>;

/**
 * A lined bore with a portal at each end. The ground is not opened for it: `openings` gets faces that hide
 * whatever is drawn later behind them.
 */
export function addTunnel(meshes: Meshes, frames: readonly Frame[], surface: Finish): void {
  const { halfWidth } = surface;
  const [first, last] = [frames[0].s, frames[frames.length - 1].s];
  const buried = (along: number): number => Math.max(0.01, Math.min(along - first, last - along));
  const bore = archOf(halfWidth, 0);
  pave(meshes.body, frames, { ...surface, buried });
  const kerb: Offset[] = [
    [halfWidth, 0],
    [halfWidth, 0.15],
    [halfWidth + 0.7, 0.15],
  ];
  for (const run of [frames, reversed(frames)]) {
    sweep(meshes.body, run, kerb, { part: PART.concrete, halfWidth, buried });
    addPortal(meshes, run, halfWidth);
  }
  sweep(meshes.body, frames, bore.toReversed(), { part: PART.lining, halfWidth, buried });
}

function addPortal({ body, openings }: Meshes, frames: readonly Frame[], halfWidth: number): void {
  const concrete = { part: PART.concrete, halfWidth };
  const [bore, shell] = [archOf(halfWidth, 0), archOf(halfWidth, SHELL)];
  const mouth = advanced(frames[0], -PORTAL_LENGTH);
  const inside = frames.filter(({ s }) => Math.abs(s - frames[0].s) <= FACE_DEPTH);
  sweep(body, [mouth, ...inside], shell, concrete);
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
  const half = halfWidth + 0.7 + thickness;
  const rise = Math.min(4.6, 2 + 0.45 * halfWidth) + thickness;
  const crown = Array.from({ length: ARCH_PIECES + 1 }, (_, piece): Offset => {
    const angle = (Math.PI * piece) / ARCH_PIECES;
    return [-half * Math.cos(angle), WALL_HEIGHT + rise * Math.sin(angle)];
  });
  return [[-half, -0.6], ...crown, [half, -0.6]];
}
