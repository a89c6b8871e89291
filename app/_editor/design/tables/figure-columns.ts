import type { LineFigures } from '@/lib/routing/design/report/line-figures';
import type { Land } from '@/lib/routing/land';
import { formatLength, formatNumber } from '../../../_ui/format';
import { formatDuration } from '../format';

const cubic = (volume: number): string => `${formatNumber(volume)} m³`;
const metres = (length: number): string => `${formatNumber(length)} m`;

export interface FigureColumn {
  label: string;
  figure: keyof LineFigures;
  format(value: number, currency: string): string;
}

const whole = (count: number): string => formatNumber(count);

/** What lines on this land are compared by. */
export function figureColumns({ buildings, towns }: Land): FigureColumn[] {
  const columns = [...ON_ANY_LAND];
  if (buildings) columns.push({ label: 'Buildings taken', figure: 'buildings', format: whole });
  if (towns) columns.push({ label: 'People served', figure: 'served', format: whole });
  return columns;
}

const ON_ANY_LAND: FigureColumn[] = [
  { label: 'Length', figure: 'length', format: formatLength },
  { label: 'Price', figure: 'price', format: (price, currency) => `${formatNumber(price)} ${currency}` },
  { label: 'Cut', figure: 'cut', format: cubic },
  { label: 'Fill', figure: 'fill', format: cubic },
  { label: 'Tunnels', figure: 'tunnel', format: metres },
  { label: 'Bridges', figure: 'bridge', format: metres },
  { label: 'Steepest grade', figure: 'steepestGrade', format: (grade) => `${formatNumber(grade, 1)} %` },
  { label: 'Least radius', figure: 'leastRadius', format: metres },
  { label: 'Climb', figure: 'climb', format: metres },
  { label: 'Driving time', figure: 'drivingTime', format: formatDuration },
];
