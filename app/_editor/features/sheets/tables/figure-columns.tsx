import type { ReactNode } from 'react';
import type { Land } from '@/lib/land';
import type { LineFigures } from '@/lib/road';
import type { Route } from '@/lib/scenario/scenario';
import { formatNumber, type Units } from '../../../../_ui';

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
  const columns: FigureColumn[] = [
    { label: 'Length', figure: 'length', format: (value) => units.length(value) },
    { label: 'Price', figure: 'price', format: (price, currency) => `${formatNumber(price)} ${currency}` },
    { label: 'Cut', figure: 'cut', format: volume },
    { label: 'Fill', figure: 'fill', format: volume },
    { label: 'Tunnels', figure: 'tunnel', format: length },
    { label: 'Bridges', figure: 'bridge', format: length },
    { label: 'Steepest grade', figure: 'steepestGrade', format: (grade) => `${formatNumber(grade, 1)} %` },
    { label: 'Least radius', figure: 'leastRadius', format: length },
    { label: 'Climb', figure: 'climb', format: length },
    { label: 'Driving time', figure: 'drivingTime', format: formatDuration },
  ];
  if (buildings) columns.push({ label: 'Buildings taken', figure: 'buildings', format: whole });
  if (towns) columns.push({ label: 'People served', figure: 'served', format: whole });
  return columns;
}

export function figureCells(columns: FigureColumn[], figures: LineFigures, { design }: Route): ReactNode {
  return columns.map(({ figure, format }) => (
    <td key={figure}>
      {figures[figure] === undefined ? '–' : format(figures[figure], design?.currency ?? '')}
    </td>
  ));
}

export function roadName(rank: number): string {
  return rank === 0 ? 'Best road' : `Alternative ${rank}`;
}

function formatDuration(seconds: number): string {
  const whole = Math.round(seconds);
  return whole < 60 ? `${whole} s` : `${Math.floor(whole / 60)} min ${String(whole % 60).padStart(2, '0')} s`;
}
