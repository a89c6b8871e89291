// Where a road may be cut, so that the part between can be designed again.
import { clamp } from '../../../geometry/clamp';
import { layProfile, tangentsOf, type Alignment, type Reach, type Standard } from '../../../road';

/** Metres of vertical curve that are worth keeping, where the standard sets no least length. */
const SHORTEST_CURVE = 2;

/**
 * The shortest reach round this one that ends on straights, with `room` metres of each inside it if there are so many.
 * What lies outside keeps the straight that its last curve needs, and no sliver of a vertical curve.
 */
export function cutsAround(
  alignment: Alignment,
  standard: Standard,
  { from, to }: Reach,
  room: number,
): Reach {
  const straights = tangentsOf(alignment.plan, standard).map(({ s, length }) => ({
    from: s,
    to: s + length,
  }));
  const length = straights[straights.length - 1].to;
  const curves = layProfile(alignment.profile, length).points.map(({ s, length: run }) => ({
    from: s - run / 2,
    to: s + run / 2,
  }));
  const mirrored = (reaches: Reach[]): Reach[] =>
    reaches.map((each) => ({ from: length - each.to, to: length - each.from })).reverse();
  return {
    from: cutBefore(standard, straights, curves, from, room),
    to: length - cutBefore(standard, mirrored(straights), mirrored(curves), length - to, room),
  };
}

function cutBefore(
  standard: Standard,
  straights: readonly Reach[],
  curves: readonly Reach[],
  wanted: number,
  room: number,
): number {
  const { minTangentSame = 0, minTangentReverse = 0, minVerticalCurve = 0 } = standard;
  const shortest = Math.max(SHORTEST_CURVE, minVerticalCurve + SHORTEST_CURVE);
  const sliverAt = (s: number): Reach | undefined =>
    curves.find(({ from, to }) => s > from && s < Math.min(to, from + shortest));
  for (const { from, to } of straights.filter((each) => each.from <= wanted).reverse()) {
    const first = Math.min(to, from + Math.max(minTangentSame, minTangentReverse));
    const best = clamp(wanted, first, Math.max(first, to - room));
    const sliver = sliverAt(best);
    const cut = (sliver ? [sliver.from, sliver.from + shortest] : [best]).find(
      (s) => s >= first && s <= to && !sliverAt(s),
    );
    if (cut !== undefined && cut <= wanted + room) return cut < room ? 0 : cut;
  }
  return 0;
}
