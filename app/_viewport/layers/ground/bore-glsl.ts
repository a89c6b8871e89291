import { SHELL } from '@/lib/road';

/** Metres from the eye within which the ground has holes for tunnels. Beyond, their mouths only hide it. */
export const BORE_REACH = 250;
export const MOST_BORES = 12;
/** Metres by which a piece runs on at each end, which closes the wedge between two on a curve. */
const OVERRUN = 1.5;

/** Opens the ground where a tunnel passes through it. */
export const BORE_GLSL = /* glsl */ `
  uniform int boreCount;
  // Three to a piece: its two ends on the road, and then its half width, wall and rise.
  uniform vec3 bores[${3 * MOST_BORES}];

  bool isInBore() {
    for (int piece = 0; piece < boreCount; piece++) {
      vec3 from = bores[3 * piece], run = bores[3 * piece + 1] - from, bore = bores[3 * piece + 2];
      float span = length(run.xz);
      float along = dot(place.xz - from.xz, run.xz) / span;
      if (along < -${OVERRUN} || along > span + ${OVERRUN}) continue;
      vec3 offset = place - from - run * along / span;
      // The hole's edge lies within the shell, so no gap shows from either side.
      vec2 inArch = vec2(length(offset.xz), max(0.0, offset.y - bore.y)) / (bore.xz + ${SHELL / 2});
      if (offset.y > -0.1 && dot(inArch, inArch) < 1.0) return true;
    }
    return false;
  }
`;
