import { toDegrees, wrapAngle } from '../../geometry/angle';
import { distance } from '../../geometry/point';
import { gapToSegment, nearestShare } from '../../geometry/segment';
import { waypointName } from '../../land';
import { endsOf, toleranceOf } from '../design-input';
import { figure, type Check } from './breach-list';

/** How near counts as on the mark: in metres, degrees and percent. */
const ON_POINT = 0.05;
const ON_HEADING = 0.1;
const ON_GRADE = 0.05;

export const checkEnds: Check = (input, { stations }, found) => {
  endsOf(input).forEach((end, index) => {
    const station = stations[index === 0 ? 0 : stations.length - 1];
    const name = waypointName(index, 2);
    const stretch = { from: station.s, to: station.s };
    const away = distance(station, end);
    found.add('waypoint', stretch, away - ON_POINT, () => `The road ends ${figure(away)} m from ${name}.`);
    const rise = station.z - end.z;
    found.add(
      'waypoint',
      stretch,
      Math.abs(rise) - ON_POINT,
      () => `The road is ${figure(Math.abs(rise))} m too ${rise > 0 ? 'high' : 'low'} at ${name}.`,
    );
    if (end.heading !== undefined) {
      const off = Math.abs(toDegrees(wrapAngle(station.heading - end.heading)));
      found.add('tieIn', stretch, off - ON_HEADING, () => `The heading at ${name} is ${figure(off)}° off.`);
    }
    if (end.slope !== undefined) {
      const wanted = 100 * end.slope;
      found.add(
        'tieIn',
        stretch,
        Math.abs(station.grade - wanted) - ON_GRADE,
        () => `The grade at ${name} is ${figure(station.grade)} %, and should be ${figure(wanted)} %.`,
      );
    }
  });
};

export const checkVias: Check = ({ waypoints }, { stations }, found) => {
  let passed = 0;
  waypoints.slice(1, -1).forEach((via, index) => {
    const allowed = toleranceOf(via);
    let nearest = { gap: Infinity, index: passed };
    for (let at = passed; at < stations.length - 1 && nearest.gap > allowed; at++) {
      const gap = gapToSegment(stations[at], stations[at + 1], via);
      if (gap < nearest.gap) nearest = { gap, index: at };
    }
    if (nearest.gap <= allowed) passed = nearest.index;
    const [from, to] = [stations[nearest.index], stations[nearest.index + 1]];
    const s = from.s + (to.s - from.s) * nearestShare(from, to, via.x, via.y);
    found.add(
      'waypoint',
      { from: s, to: s },
      nearest.gap - allowed,
      () =>
        `The road passes ${figure(nearest.gap)} m from ${waypointName(index + 1, waypoints.length)}, and must come within ${allowed} m.`,
    );
  });
};
