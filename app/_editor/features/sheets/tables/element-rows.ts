import { toBearing, toDegrees } from '@/lib/geometry/angle';
import { pointsCovering, type Reach, type Road } from '@/lib/road';
import type { Unit } from '@/lib/scenario/units';
import { capitalised, formatNumber, formatSigned, type Units } from '../../../../_ui';

export interface ElementRow extends Reach {
  name: string;
  cells: string[];
}

export interface ElementList {
  /** After the name, the station and the length, which every list has. */
  columns: [label: string, unit?: Unit][];
  rowsOf(road: Road, units: Units): ElementRow[];
}

/** Metres. A point that bends nothing leaves an element shorter than this. */
const SHORTEST = 0.005;

export const ELEMENT_LISTS = {
  Plan: {
    columns: [['Radius', 'm'], ['Parameter A', 'm'], ['Turn'], ['Heading'], ['x', 'map m'], ['y', 'map m']],
    rowsOf: planRows,
  },
  Profile: {
    columns: [
      ['Level', 'm'],
      ['Grade in', '%'],
      ['Grade out', '%'],
      ['K', 'm/%'],
    ],
    rowsOf: profileRows,
  },
  Structures: {
    columns: [
      ['Most cover or height', 'm'],
      ['Steepest grade', '%'],
    ],
    rowsOf: structureRows,
  },
} satisfies Record<string, ElementList>;

/** The headings, and rows whose cells begin with the station and the length. */
export function elementTable(
  list: ElementList,
  road: Road,
  units: Units,
): { headings: string[]; rows: ElementRow[] } {
  const columns: ElementList['columns'] = [['Element'], ['Station'], ['Length', 'm'], ...list.columns];
  return {
    headings: columns.map(([label, unit]) => units.heading(label, unit)),
    rows: list.rowsOf(road, units).map((row) => ({
      ...row,
      cells: [units.station(row.from, 1), units.number(row.to - row.from, 'm', 1), ...row.cells],
    })),
  };
}

function planRows({ elements }: Road, units: Units): ElementRow[] {
  const listed = elements.plan.filter(({ length }) => length >= SHORTEST);
  return listed.map(({ type, s, length, startCurvature, endCurvature, heading, x, y }) => {
    const radius = 1 / Math.max(Math.abs(startCurvature), Math.abs(endCurvature));
    const turn = toDegrees(((startCurvature + endCurvature) / 2) * length);
    const fromNorth = toBearing(heading);
    const cells = [
      type === 'tangent' ? '' : units.number(radius, 'm', 1),
      type === 'clothoid' ? units.number(Math.sqrt(radius * length), 'm', 1) : '',
      type === 'tangent' ? '' : `${formatNumber(Math.abs(turn), 1)}° ${turn > 0 ? 'left' : 'right'}`,
      `${formatNumber(fromNorth, 1)}°`,
      formatNumber(x, 1),
      formatNumber(y, 1),
    ];
    return { name: capitalised(type), from: s, to: s + length, cells };
  });
}

function profileRows({ elements }: Road, units: Units): ElementRow[] {
  const listed = elements.profile.filter(({ length }) => length >= SHORTEST);
  return listed.map(({ type, s, z, length, startGrade, endGrade }) => {
    const change = Math.abs(endGrade - startGrade);
    const k = change > 1e-4 ? units.number(length / change, 'm/%', 1) : '';
    const cells = [units.number(z, 'm', 2), formatSigned(startGrade, 2), formatSigned(endGrade, 2), k];
    return { name: capitalised(type), from: s, to: s + length, cells };
  });
}

function structureRows({ structures, stations }: Road, units: Units): ElementRow[] {
  return structures.map(({ kind, from, to }) => {
    const own = pointsCovering(stations, { from, to }).filter((station) => station.kind === kind);
    const depth = own.reduce((most, { z, ground }) => Math.max(most, Math.abs(z - ground)), 0);
    const grade = own.reduce((most, station) => Math.max(most, Math.abs(station.grade)), 0);
    return {
      name: capitalised(kind),
      from,
      to,
      cells: [units.number(depth, 'm', 1), formatNumber(grade, 2)],
    };
  });
}
