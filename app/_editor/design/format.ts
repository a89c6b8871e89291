export function formatDuration(seconds: number): string {
  const whole = Math.round(seconds);
  return whole < 60 ? `${whole} s` : `${Math.floor(whole / 60)} min ${String(whole % 60).padStart(2, '0')} s`;
}

export function roadName(rank: number): string {
  return rank === 0 ? 'Best road' : `Alternative ${rank}`;
}
