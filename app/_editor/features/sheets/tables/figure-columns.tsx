import type { ReactNode } from 'react';
import type { Land } from '@/lib/land';
import type { LineFigures } from '@/lib/road';
import type { MethodSettings } from '@/lib/scenario/records/route';
import { HECTARE } from '@/lib/terrain/water/stream-network';
import { formatNumber, formatPrice, type Units } from '../../../../_ui';

export interface FigureColumn {
  label: string;
  figure: keyof LineFigures;
  format(value: number, currency: string): string;
}

const whole = (count: number): string => formatNumber(count);

/** What lines on this land are compared by. */
export function figureColumns({ buildings, towns }: Land, units: Units): FigureColumn[] {
  const volume = (value: number): string => units.amount(value, 'm³');
  const length = (value: number): string => units.amount(value, 'm');
  const structure = (value: number): string => (value > 0 ? units.structure(value) : '–');
  const columns: FigureColumn[] = [
    { label: 'Length', figure: 'length', format: (value) => units.length(value) },
    { label: 'Works', figure: 'price', format: formatPrice },
    { label: 'Cut', figure: 'cut', format: volume },
    { label: 'Fill', figure: 'fill', format: volume },
    { label: 'Land', figure: 'land', format: (area) => units.amount(area / HECTARE, 'ha', 1) },
    { label: 'Tunnels', figure: 'tunnel', format: structure },
    { label: 'Bridges', figure: 'bridge', format: structure },
    { label: 'Steepest grade', figure: 'steepestGrade', format: (grade) => units.amount(grade, '%', 1) },
    { label: 'Least radius', figure: 'leastRadius', format: length },
    { label: 'Climb', figure: 'climb', format: length },
    { label: 'Driving time', figure: 'drivingTime', format: formatDuration },
  ];
  if (buildings) columns.push({ label: 'Buildings taken', figure: 'buildings', format: whole });
  if (towns) columns.push({ label: 'People served', figure: 'served', format: whole });
  return columns;
}

/** Those that a network has, which leads from no start to no goal. */
export function networkColumns(land: Land, units: Units): FigureColumn[] {
  return figureColumns(land, units).filter(({ figure }) => figure !== 'climb' && figure !== 'drivingTime');
}

export function figureCells(
  columns: FigureColumn[],
  figures: LineFigures,
  { design }: MethodSettings,
): ReactNode {
  return columns.map(({ label, figure, format }) => (
    <td key={figure} data-label={label}>
      {figures[figure] === undefined ? '–' : format(figures[figure], design?.currency ?? '')}
    </td>
  ));
}

export function formatDuration(seconds: number): string {
  const whole = Math.round(seconds);
  return whole < 60 ? `${whole} s` : `${Math.floor(whole / 60)} min ${String(whole % 60).padStart(2, '0')} s`;
}
