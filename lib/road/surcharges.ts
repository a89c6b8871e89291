import type { StretchKind } from '../land';
import { demolitionPrice, designPreference } from './people';
import type { DesignInput } from './design-input';
import { sharesTaken, type InTheWay } from './demolition';
import type { Station } from './road';
import { stretchOf } from './stations';

/** What people and buildings add to a metre of each kind. It bears on which kind is chosen. */
export type Surcharge = Record<StretchKind, number>;

export function surchargesAlong(
  input: DesignInput,
  stations: readonly Station[],
  inTheWay: readonly InTheWay[] | undefined,
): Surcharge[] {
  const preference = designPreference(input);
  const perShare = demolitionPrice(input.prices) / (stations[1].s - stations[0].s);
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
export function preferenceAlong(input: DesignInput, stations: readonly Station[]): number | undefined {
  const preference = designPreference(input);
  if (!preference) return undefined;
  return stations.reduce((sum, { x, y, kind }, at) => {
    const { from, to } = stretchOf(stations, at);
    return sum + (to - from) * (kind === 'tunnel' ? preference.remote : preference.at(x, y));
  }, 0);
}
