import type { Point3 } from '../../geometry/point';
import { cos, sin } from '../../geometry/trig';
import type { HeightField } from '../../terrain/height-field';
import type { Station } from '../road';
import type { SectionTemplate } from '../template';
import { builtOutline, type BuiltPoint } from './outline';
import { SIDES } from './sides';

/** The outer edge of one part of the cross-section, for as far as that part runs on one side. */
export interface EdgeLine {
  part: (typeof PARTS)[number];
  points: Point3[];
}

/** A bench or a wall jumps about from one station to the next, and makes no line. */
const PARTS = ['lanes', 'shoulder', 'berm', 'ditch', 'toe'] as const satisfies BuiltPoint['part'][];

export function edgeLinesOf(
  field: HeightField,
  template: SectionTemplate,
  stations: readonly Station[],
): EdgeLine[] {
  const outlines = stations.map((station) => builtOutline(field, template, station));
  return PARTS.flatMap((part) =>
    SIDES.flatMap((side) => {
      const runs: Point3[][] = [[]];
      stations.forEach(({ x, y, heading }, at) => {
        const corner = outlines[at].find((each) => each.part === part && side * each.offset > 0);
        if (!corner) runs.push([]);
        else
          runs[runs.length - 1].push({
            x: x + corner.offset * sin(heading),
            y: y - corner.offset * cos(heading),
            z: corner.z,
          });
      });
      return runs.filter((points) => points.length > 1).map((points) => ({ part, points }));
    }),
  );
}
