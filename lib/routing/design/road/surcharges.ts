import type { StretchKind } from '../../route-point';
import { demolitionPrice, designPreference } from '../people';
import type { Brief } from '../problem';
import { sharesTaken, type InTheWay } from './demolition';
import type { Station } from './road';
import { stretchOf } from './stations';

/** What people and buildings add to a metre of each kind. It bears on which kind is chosen. */
export type Surcharge = Record<StretchKind, number>;

export function surchargesAlong(
  brief: Brief,
  stations: readonly Station[],
  inTheWay: readonly InTheWay[] | undefined,
): Surcharge[] {
  const preference = designPreference(brief);
  const perShare = demolitionPrice(brief.prices) / (stations[1].s - stations[0].s);
  const [road, bridge] = (['road', 'bridge'] as const).map((kind) => inTheWay && sharesTaken(inTheWay, kind));
  return stations.map(({ x, y }, at) => {
    const open = preference?.at(x, y) ?? 0;
    return {
      road: open + perShare * (road?.[at] ?? 0),
      bridge: open + perShare * (bridge?.[at] ?? 0),
      tunnel: preference?.remote ?? 0,
    };
  });
}

/** Undefined where the road does not heed people. */
export function preferenceAlong(brief: Brief, stations: readonly Station[]): number | undefined {
  const preference = designPreference(brief);
  if (!preference) return undefined;
  return stations.reduce((sum, { x, y, kind }, at) => {
    const { from, to } = stretchOf(stations, at);
    return sum + (to - from) * (kind === 'tunnel' ? preference.remote : preference.at(x, y));
  }, 0);
}
