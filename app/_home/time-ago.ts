const MINUTE_MS = 60_000;
const HOUR_MS = 60 * MINUTE_MS;
const DAY_MS = 24 * HOUR_MS;

/** "just now", "5 minutes ago", "yesterday", and after a week the date. */
export function timeAgo(time: string, now = Date.now()): string {
  const age = now - Date.parse(time);
  const words = new Intl.RelativeTimeFormat('en', { numeric: 'auto' });
  if (age < MINUTE_MS) return 'just now';
  if (age < HOUR_MS) return words.format(-Math.floor(age / MINUTE_MS), 'minute');
  if (age < DAY_MS) return words.format(-Math.floor(age / HOUR_MS), 'hour');
  if (age < 7 * DAY_MS) return words.format(-Math.floor(age / DAY_MS), 'day');
  return new Date(time).toLocaleDateString(undefined, { dateStyle: 'medium' });
}
