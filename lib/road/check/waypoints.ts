import { toDegrees, wrapAngle } from '../../geometry/angle';
import { distance } from '../../geometry/point';
import { nearestShare } from '../../geometry/segment';
import { overstepOf, waypointName } from '../../land';
import { endsOf, toleranceOf, type LegStructure } from '../design-input';
import { allows, demandsAlong, legInWords, passagesOf } from '../legs';
import { stretchOf } from '../stations';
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
  passagesOf(waypoints, stations).forEach(({ segment, gap }, index) => {
    const via = waypoints[index + 1];
    const allowed = toleranceOf(via);
    const [from, to] = [stations[segment], stations[segment + 1]];
    const s = from.s + (to.s - from.s) * nearestShare(from, to, via.x, via.y);
    found.add(
      'waypoint',
      { from: s, to: s },
      gap - allowed,
      () =>
        `The road passes ${figure(gap)} m from ${waypointName(index + 1, waypoints.length)}, and must come within ${allowed} m.`,
    );
  });
};

const ASKED: Record<LegStructure, string> = {
  tunnel: 'must be in a tunnel',
  bridge: 'must be on a bridge',
  noTunnel: 'may have no tunnel',
  none: 'may have no structure',
};

export const checkLegs: Check = ({ waypoints }, { stations }, found) => {
  demandsAlong(waypoints, stations)?.forEach(({ leg, structure, corridor }, index) => {
    const [station, stretch] = [stations[index], stretchOf(stations, index)];
    const between = legInWords(leg, waypoints.length);
    if (structure && !allows(structure, station.kind))
      found.add('legStructure', stretch, 1, () => `The road ${between} ${ASKED[structure]}.`);
    const outside = corridor ? overstepOf(corridor, station).distance : 0;
    found.add(
      'corridor',
      stretch,
      outside,
      () => `The road ${between} is ${figure(outside)} m outside its corridor.`,
    );
  });
};
