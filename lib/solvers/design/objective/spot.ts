import type { Point } from '../../../geometry/point';
import { cos, sin } from '../../../geometry/trig';
import { barsRoads, tollOf } from '../../../road';
import type { Setting } from './setting';
import { surroundingsOf, type Gap } from './surroundings';

/** What the land asks of one sample, in terms that change smoothly as it moves. */
export interface Spot {
  /** What no kind of road may come near, and what only a tunnel may. */
  unknown?: Gap;
  avoided: Gap[];
  /** The nearest thing that only a structure may cross. */
  crossed?: Gap;
  /** Above the ground or water. */
  headroom: number;
  /** Of cost zones, for a metre. */
  tolls: { price: number; gap: Gap }[];
}

/** Metres past its clearance within which a feature is felt. */
export const FEATURE_REACH = 20;

export const OPEN_COUNTRY: Readonly<Spot> = { avoided: [], headroom: 0, tolls: [] };

export function spotAt({ input, spacing }: Setting, point: Point, heading: number): Readonly<Spot> {
  const surroundings = surroundingsOf(input.land);
  const half = input.standard.width / 2;
  const reach = half + spacing + FEATURE_REACH;
  const gaps = surroundings.gapsAt(point, reach);
  if (gaps.length === 0) return OPEN_COUNTRY;

  // A corner can lie between two samples, so measure again from the place on the sample's stretch nearest to it.
  const fromStretch = (gap: Gap): Gap => {
    const east = cos(heading);
    const north = sin(heading);
    const toward = -Math.max(0, gap.distance) * (gap.awayX * east + gap.awayY * north);
    const slide = Math.max(-spacing / 2, Math.min(spacing / 2, toward));
    const slid = { x: point.x + slide * east, y: point.y + slide * north };
    const nearer = surroundings.gapsAt(slid, reach).find(({ feature }) => feature === gap.feature);
    if (!nearer || nearer.distance >= gap.distance) return gap;
    return Math.abs(nearer.distance) < 0.1 ? { ...gap, distance: nearer.distance } : nearer;
  };

  const spot: Spot = { avoided: [], headroom: 0, tolls: [] };
  for (const gap of gaps) {
    const { feature, distance } = gap;
    if (feature === 'unknown') spot.unknown = fromStretch(gap);
    else if (feature !== 'water' && feature.rule === 'avoid') spot.avoided.push(fromStretch(gap));
    else if (feature === 'water' || barsRoads(feature)) {
      if (!spot.crossed || distance < spot.crossed.distance) spot.crossed = gap;
      if (feature !== 'water' && distance < half + spacing)
        spot.headroom = Math.max(spot.headroom, feature.headroom ?? 0);
    }
    if (typeof feature === 'object' && tollOf(feature) > 0) spot.tolls.push({ price: tollOf(feature), gap });
  }
  return spot;
}
