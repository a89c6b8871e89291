import type { LineFigures } from '@/lib/routing/design/report/line-figures';
import { formatLength, formatNumber } from '../../../_ui/format';
import { formatDuration } from '../format';

const cubic = (volume: number): string => `${formatNumber(volume)} m³`;
const metres = (length: number): string => `${formatNumber(length)} m`;

/** What lines are compared by. Less is better in each, apart from the radius. */
export const FIGURE_COLUMNS: {
  label: string;
  figure: keyof LineFigures;
  format(value: number, currency: string): string;
}[] = [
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
