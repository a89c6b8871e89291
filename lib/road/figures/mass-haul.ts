import type { Station } from '../road';

export interface MassHaul {
  /** Cut less fill from the start to each station, m³. */
  ordinates: { s: number; volume: number }[];
  /** The stations at which the cut so far has just made the fill so far. */
  balancePoints: number[];
  /** What is left at the goal, m³. Negative where earth has to be brought in. */
  surplus: number;
}

/** In compacted m³ where the stations know their surplus. Otherwise nothing swells or shrinks, and a tunnel gives nothing. */
export function massHaul(stations: readonly Pick<Station, 's' | 'cut' | 'fill' | 'surplus'>[]): MassHaul {
  const haul: MassHaul = { ordinates: [], balancePoints: [], surplus: 0 };
  let side = 0;
  stations.forEach(({ s, cut, fill, surplus = cut - fill }, index) => {
    const before = stations[Math.max(0, index - 1)];
    const added = (((before.surplus ?? before.cut - before.fill) + surplus) / 2) * (s - before.s);
    const volume = haul.surplus + added;
    if (side * volume < 0) haul.balancePoints.push(s - (volume / added) * (s - before.s));
    side = Math.sign(volume) || side;
    haul.surplus = volume;
    haul.ordinates.push({ s, volume });
  });
  return haul;
}
