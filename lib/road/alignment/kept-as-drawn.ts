import { completeStandard, spiralLengthOf, type WrittenStandard } from '../standard';
import type { Alignment } from './alignment';

/** A line that lies under another standard as it did under its own. It is the same object where nothing would move. */
export function keptAsDrawn(alignment: Alignment, from: WrittenStandard, to: WrittenStandard): Alignment {
  const [clothoid, next] = [from, to].map((standard) => spiralLengthOf(completeStandard(standard)));
  const follows = ({ radius, clothoid: own }: Alignment['plan'][number]): boolean =>
    radius > 0 && own === undefined;
  if (clothoid === next || !alignment.plan.some(follows)) return alignment;
  return {
    ...alignment,
    plan: alignment.plan.map((point) => (follows(point) ? { ...point, clothoid } : point)),
  };
}
