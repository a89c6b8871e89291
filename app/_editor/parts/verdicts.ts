import type { Departure, Finding } from '@/lib/road';

/** Such as "2 findings and 1 accepted departure". */
export function countsOf(findings: readonly Finding[]): string {
  const accepted = findings.filter(({ departure }) => departure).length;
  const counts = [
    [findings.length - accepted, 'finding'],
    [accepted, 'accepted departure'],
  ] as const;
  return counts
    .flatMap(([count, noun]) => (count > 0 ? `${count} ${noun}${count > 1 ? 's' : ''}` : []))
    .join(' and ');
}

/** Who accepted it, when, and why. */
export function acceptanceOf({ by, date, reason }: Departure): string {
  const day = date && new Date(date).toLocaleDateString('en-GB', { dateStyle: 'long', timeZone: 'UTC' });
  return `${['Accepted', by && `by ${by}`, day && `on ${day}`].filter(Boolean).join(' ')}: ${reason}`;
}
