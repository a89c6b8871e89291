import { toDegrees } from '@/lib/geometry/angle';
import { pointsCovering, type Reach } from '@/lib/routing/design/report/along-line';
import type { Road } from '@/lib/routing/design/road/road';
import { capitalised, formatNumber } from '../../../_ui/format';
import { formatSigned } from '../format';

export interface ElementRow extends Reach {
  name: string;
  cells: string[];
}

export interface ElementList {
  /** After the name, the station and the length, which every list has. */
  columns: string[];
  rowsOf(road: Road): ElementRow[];
}

/** Metres. A point that bends nothing leaves an element shorter than this. */
const SHORTEST = 0.005;

export const ELEMENT_LISTS = {
  Plan: { columns: ['Radius, m', 'Parameter A, m', 'Turn', 'Heading', 'x', 'y'], rowsOf: planRows },
  Profile: { columns: ['Level, m', 'Grade in, %', 'Grade out, %', 'K, m/%'], rowsOf: profileRows },
  Structures: { columns: ['Most cover or height, m', 'Steepest grade, %'], rowsOf: structureRows },
} satisfies Record<string, ElementList>;

function planRows({ elements }: Road): ElementRow[] {
  const listed = elements.plan.filter(({ length }) => length >= SHORTEST);
  return listed.map(({ type, s, length, startCurvature, endCurvature, heading, x, y }) => {
    const radius = 1 / Math.max(Math.abs(startCurvature), Math.abs(endCurvature));
    const turn = toDegrees(((startCurvature + endCurvature) / 2) * length);
    const fromNorth = (((90 - toDegrees(heading)) % 360) + 360) % 360;
    const cells = [
      type === 'tangent' ? '' : formatNumber(radius, 1),
      type === 'clothoid' ? formatNumber(Math.sqrt(radius * length), 1) : '',
      type === 'tangent' ? '' : `${formatNumber(Math.abs(turn), 1)}° ${turn > 0 ? 'left' : 'right'}`,
      `${formatNumber(fromNorth, 1)}°`,
      formatNumber(x, 1),
      formatNumber(y, 1),
    ];
    return { name: capitalised(type), from: s, to: s + length, cells };
  });
}

function profileRows({ elements }: Road): ElementRow[] {
  const listed = elements.profile.filter(({ length }) => length >= SHORTEST);
  return listed.map(({ type, s, z, length, startGrade, endGrade }) => {
    const change = Math.abs(endGrade - startGrade);
    const k = change > 1e-4 ? formatNumber(length / change, 1) : '';
    const cells = [formatNumber(z, 2), formatSigned(startGrade, 2), formatSigned(endGrade, 2), k];
    return { name: capitalised(type), from: s, to: s + length, cells };
  });
}

function structureRows({ structures, stations }: Road): ElementRow[] {
  return structures.map(({ kind, from, to }) => {
    const own = pointsCovering(stations, { from, to }).filter((station) => station.kind === kind);
    const depth = own.reduce((most, { z, ground }) => Math.max(most, Math.abs(z - ground)), 0);
    const grade = own.reduce((most, station) => Math.max(most, Math.abs(station.grade)), 0);
    return { name: capitalised(kind), from, to, cells: [formatNumber(depth, 1), formatNumber(grade, 2)] };
  });
}
