import type { TraceSettings } from './settings';

/** Of a route's cost: the most that breaking its ties may add. It is the slack of every other comparison. */
const TIE_SHARE = 1e-9;
/** Far below any real cost, yet a number in single precision. It decides between routes that cost nothing. */
const LEAST_WEIGHT = 1e-24;

/**
 * Where length is free, a great many routes cost the same. These settings give a metre just enough weight that
 * the shortest of them wins, where a metre costs about `rate`. They are the same object if length has that already.
 */
export function withTieBreak(settings: TraceSettings, rate: number): TraceSettings {
  const least = Math.max(LEAST_WEIGHT, TIE_SHARE * rate);
  const { tunnels, bridges } = settings;
  if ([settings, tunnels, bridges].every((way) => !way || way.lengthWeight >= least)) return settings;
  const weighted = <Way extends { lengthWeight: number }>(way: Way): Way => ({
    ...way,
    lengthWeight: Math.max(least, way.lengthWeight),
  });
  return {
    ...weighted(settings),
    tunnels: tunnels && weighted(tunnels),
    bridges: bridges && weighted(bridges),
  };
}

/** A guess at the cost of a metre, for a search that has no first route to learn it from. */
export function usualRate({ lengthWeight, slopeWeight, slopeExponent, maxGrade }: TraceSettings): number {
  return lengthWeight + slopeWeight * Math.atan(maxGrade / 200) ** slopeExponent || 1;
}
