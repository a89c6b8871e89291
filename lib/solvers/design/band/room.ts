import { pointTree, searchAround } from '../../../geometry/box-tree';
import { distance } from '../../../geometry/point';
import type { StageParameters } from '../objective/stage';
import { PARTS, type Band } from './band';

/** Of the way to the point where two neighbouring rows of offsets cross. */
const BEFORE_CROSSING = 0.7;

/** For each station, how many offsets it has to each side. A band keeps clear of itself, and gives each stretch half the gap. */
export function roomBeside({ input }: StageParameters, band: Band): { left: number; right: number }[] {
  const { geometry, leftX, leftY, step, offset, size } = band;
  const points = Array.from({ length: band.steps + 1 }, (_, station) => geometry.line.at(PARTS * station));
  const tree = pointTree(points);
  const widest = size.offsets * offset;
  return points.map((point, station) => {
    const [x, y] = [leftX[PARTS * station], leftY[PARTS * station]];
    const room = { left: widest, right: widest };
    for (const other of searchAround(tree, point, 2 * widest + step)) {
      const aside = (points[other].x - point.x) * x + (points[other].y - point.y) * y;
      const [gap, along] = [distance(point, points[other]), step * Math.abs(other - station)];
      if (Math.abs(other - station) === 1) {
        const turn = Math.sign(other - station) * (x * leftY[PARTS * other] - y * leftX[PARTS * other]);
        const side = turn > 0 ? 'left' : 'right';
        room[side] = Math.min(room[side], (BEFORE_CROSSING * step) / Math.abs(turn));
      } else if (along > 1.5 * gap) {
        const needed = input.standard.width + Math.abs(points[other].z - point.z) / 2;
        const side = aside > 0 ? 'left' : 'right';
        room[side] = Math.min(room[side], Math.max(0, gap - needed) / 2);
      }
    }
    return { left: Math.floor(room.left / offset + 1e-9), right: Math.floor(room.right / offset + 1e-9) };
  });
}
