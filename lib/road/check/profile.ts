import { gradeBetween, gradesOf } from '../alignment/profile';
import { endsOf } from '../design-input';
import { gradeLimit, tunnelGradeLimit, UNDRAINED, USUAL_MEAN_LENGTH } from '../standard';
import { enclosedLength, lowPoints, stretchOf } from '../stations';
import { figure, type Check } from './breach-list';

/** Percent. A point that lies on a grade leaves a curve which changes it by less. */
const NO_CHANGE = 1e-4;

export const checkVerticalCurves: Check = ({ standard }, { elements }, found) => {
  for (const { type, s, length, startGrade, endGrade } of elements.profile) {
    const stretch = { from: s, to: s + length };
    found.atMost('maxGrade', stretch, Math.max(Math.abs(startGrade), Math.abs(endGrade)), standard.maxGrade);
    if (type === 'grade') continue;
    const rule = type === 'crest' ? 'crestK' : 'sagK';
    const change = Math.abs(endGrade - startGrade);
    found.past(rule, stretch, standard[rule] * change - length, length / change, standard[rule]);
    if (change > NO_CHANGE) found.atLeast('minVerticalCurve', stretch, length, standard.minVerticalCurve);
  }
};

export const checkGrades: Check = ({ standard }, { stations }, found) => {
  stations.forEach((station, index) => {
    const limit = gradeLimit(standard, station.curvature);
    if (limit < standard.maxGrade)
      found.atMost('maxHairpinGrade', stretchOf(stations, index), Math.abs(station.grade), limit);
    const next = stations.at(index + 1);
    if (station.kind !== 'tunnel' || next?.kind !== 'tunnel') return;
    const grade = Math.abs(gradeBetween(station, next));
    found.atMost('maxTunnelGrade', { from: station.s, to: next.s }, grade, tunnelGradeLimit(standard));
  });
};

export const checkMeanGrade: Check = ({ standard }, { stations }, found) => {
  const { maxMeanGrade, meanGradeLength = USUAL_MEAN_LENGTH } = standard;
  if (maxMeanGrade === undefined) return;
  const steps = Math.ceil(meanGradeLength / stations[1].s - 1e-9);
  stations.slice(steps).forEach((to, index) => {
    const from = stations[index];
    found.atMost('maxMeanGrade', { from: from.s, to: to.s }, Math.abs(gradeBetween(from, to)), maxMeanGrade);
  });
};

/** A grade that a tie-in asks for is not held to it. */
export const checkLeastGrade: Check = (input, { elements, stations }, found) => {
  const { minGrade } = input.standard;
  if (minGrade === undefined) return;
  const [start, goal] = endsOf(input);
  gradesOf(elements.profile).forEach((reach, index, grades) => {
    const isTiedIn =
      (index === 0 && start.slope !== undefined) || (index === grades.length - 1 && goal.slope !== undefined);
    if (!isTiedIn && enclosedLength(stations, reach, UNDRAINED.depth) > UNDRAINED.length)
      found.atLeast('minGrade', reach, Math.abs(reach.grade), minGrade);
  });
};

export const checkTunnelsDrain: Check = ({ standard }, { stations, structures }, found) => {
  if (!standard.drainedTunnels) return;
  for (const { kind, from, to } of structures) {
    if (kind !== 'tunnel') continue;
    const inside = stations.filter(({ s }) => s >= from && s <= to);
    const highest = (some: typeof inside): number =>
      some.reduce((most, { z }) => Math.max(most, z), -Infinity);
    for (const low of lowPoints(inside)) {
      const value = Math.min(highest(inside.slice(0, low)), highest(inside.slice(low))) - inside[low].z;
      const message = `The tunnel has a low point, where water could stand ${figure(value)} m deep.`;
      found.add('drainedTunnels', stretchOf(inside, low), value, () => ({ message, value, limit: 0 }));
    }
  }
};
