import type { DatumShift } from '../../terrain/crs';

/** WGS 84 itself is no better defined than this, m. */
const NEGLIGIBLE = 1;

/** One sentence on moving between two datums, or none where there is no doubt. Undefined stands for WGS 84. */
export function shiftInWords(first?: DatumShift, second?: DatumShift): string[] {
  if (first?.datum === second?.datum) return [];
  const shifts = [first, second].filter((shift) => shift !== undefined);
  const between = `between ${first?.datum ?? 'WGS 84'} and ${second?.datum ?? 'WGS 84'}`;
  const grid = shifts.some(({ needsGrid }) => needsGrid);
  if (shifts.some(({ accuracy }) => accuracy === null)) {
    const cause = grid
      ? `The shift ${between} needs a grid that Trasa lacks`
      : `No shift ${between} is known here`;
    return [`${cause}, so positions may be some hundreds of metres off.`];
  }
  const accuracy = Math.max(...shifts.map((shift) => shift.accuracy ?? 0));
  if (accuracy <= NEGLIGIBLE) return [];
  const cause = grid
    ? `The exact shift ${between} needs a grid that Trasa lacks`
    : `The shift ${between} is known only roughly`;
  return [`${cause}, so positions may be about ${accuracy} m off.`];
}
