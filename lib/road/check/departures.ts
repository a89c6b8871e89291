import { distance, type Point } from '../../geometry/point';
import { placeAt, pointsCovering } from '../figures/along-line';
import type { Breach, Road, Rule } from '../road';

/** A breach that an engineer has accepted. It is known by its place, since an edit further back shifts its station. */
export interface Departure extends Point {
  rule: Rule;
  /** Of the breach as it was accepted. */
  length?: number;
  value?: number;
  limit?: number;
  reason: string;
  /** Who accepted it, and on which day, as YYYY-MM-DD. */
  by?: string;
  date?: string;
}

export interface Finding<Accepted extends Departure = Departure> extends Breach {
  departure?: Accepted;
}

/** Metres by which a breach may move or grow, and still be the one that was accepted. */
const SHIFT = 10;
/** The share by which it may be further past its limit. */
const WORSE = 0.02;

/** Each breach, with the departure that covers it. One that has grown worse since, or has another limit, has none. */
export function findingsOf<Accepted extends Departure>(
  { breaches, stations }: Pick<Road, 'breaches' | 'stations'>,
  departures: readonly Accepted[] = [],
): Finding<Accepted>[] {
  const unused = new Set(departures);
  return breaches.map((breach) => {
    const departure = [...unused].find(
      (each) =>
        covers(each, breach) &&
        pointsCovering(stations, breach).some((station) => distance(station, each) <= SHIFT),
    );
    if (departure) unused.delete(departure);
    return departure ? { ...breach, departure } : breach;
  });
}

/** The breaches that nobody has accepted. */
export function openFindings(
  road: Pick<Road, 'breaches' | 'stations'>,
  departures?: readonly Departure[],
): Breach[] {
  return findingsOf(road, departures).filter(({ departure }) => !departure);
}

export function departureFrom(
  { stations }: Pick<Road, 'stations'>,
  breach: Breach,
  reason: string,
): Departure {
  const { rule, from, to, value, limit } = breach;
  const { x, y } = placeAt(stations, (from + to) / 2);
  return { rule, x, y, length: to - from, value, limit, reason };
}

function covers(departure: Departure, { rule, from, to, value, limit }: Breach): boolean {
  if (departure.rule !== rule || to - from > (departure.length ?? Infinity) + SHIFT) return false;
  if (
    departure.limit === undefined ||
    departure.value === undefined ||
    value === undefined ||
    limit === undefined
  )
    return true;
  const isSameLimit = Math.abs(limit - departure.limit) <= 1e-3 * Math.abs(limit);
  return isSameLimit && Math.abs(value - limit) <= (1 + WORSE) * Math.abs(departure.value - limit) + 0.01;
}
