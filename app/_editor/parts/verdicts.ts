import type { Departure, Finding } from '@/lib/road';
import type { Units } from '../../_ui';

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
export function acceptanceOf({ by, date, reason }: Departure, units: Units): string {
  const day = date && units.date(new Date(date), 'UTC');
  return `${['Accepted', by && `by ${by}`, day && `on ${day}`].filter(Boolean).join(' ')}: ${reason}`;
}
