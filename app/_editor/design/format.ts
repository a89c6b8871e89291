import { formatNumber } from '../../_ui/format';

/** Kilometres + metres, as on a road's drawings: 1+250. */
export function formatStation(s: number, decimals = 0): string {
  const rounded = Number(Math.max(0, s).toFixed(decimals));
  const metres = (rounded % 1000).toFixed(decimals);
  return `${Math.floor(rounded / 1000)}+${metres.padStart(decimals > 0 ? 4 + decimals : 3, '0')}`;
}

/** With a plus or a true minus, and neither where it rounds to nothing. */
export function formatSigned(value: number, decimals = 0): string {
  const sign = Number(value.toFixed(decimals)) === 0 ? '' : value > 0 ? '+' : '−';
  return sign + formatNumber(Math.abs(value), decimals);
}

export function formatDuration(seconds: number): string {
  const whole = Math.round(seconds);
  return whole < 60 ? `${whole} s` : `${Math.floor(whole / 60)} min ${String(whole % 60).padStart(2, '0')} s`;
}

export function roadName(rank: number): string {
  return rank === 0 ? 'Best road' : `Alternative ${rank}`;
}
