import { nearestTo } from '../figures/along-line';
import type { Check } from './breach-list';

export const checkCrossings: Check = ({ land: { drainage } }, { crossings = [], stations }, found) => {
  for (const { s, kind, culvert, freeboard = Infinity } of crossings) {
    const place = { from: s, to: s };
    if (kind === 'bridge' && nearestTo(stations, s).kind === 'road')
      found.add('zone', place, 1, () => 'The road crosses a river without a bridge.');
    else if (culvert && culvert.cover < (drainage?.cover ?? 0))
      found.atLeast('culvertCover', place, culvert.cover, drainage?.cover);
    else found.atLeast('freeboard', place, freeboard, drainage?.freeboard);
  }
};
