import { clashes } from '../clearance';
import { conditionsAlong } from '../conditions';
import { SHORTEST_STRUCTURE } from '../standard';
import { stretchOf } from '../stations';
import { figure, type Check } from './breach-list';

export const checkStructures: Check = (_, { structures }, found) => {
  for (const { kind, from, to } of structures) {
    found.add(
      'shortestStructure',
      { from, to },
      SHORTEST_STRUCTURE - (to - from),
      () =>
        `The ${kind} is ${figure(to - from)} m long, and the shortest allowed is ${SHORTEST_STRUCTURE} m.`,
    );
  }
};

export const checkDepths: Check = ({ standard }, { stations }, found) => {
  stations.forEach(({ kind, ground, z }, index) => {
    const stretch = stretchOf(stations, index);
    const depth = ground - z;
    if (kind === 'tunnel') found.atLeast('minCover', stretch, depth, standard.minCover);
    if (kind === 'bridge') found.atMost('bridgeHeight', stretch, depth, 0);
    if (kind !== 'road') return;
    found.atMost('maxCut', stretch, depth, standard.maxCut);
    found.atMost('maxFill', stretch, -depth, standard.maxFill);
  });
};

export const checkLand: Check = (input, { stations }, found) => {
  conditionsAlong(input, stations).forEach(({ isKnown, avoided, crossed, lowestDeck }, index) => {
    const { kind, z, ground } = stations[index];
    const stretch = stretchOf(stations, index);
    if (!isKnown) found.add('knownGround', stretch, 1, () => 'The terrain has no height under the road.');
    if (kind === 'tunnel') return;
    if (avoided)
      found.add(
        'zone',
        stretch,
        1,
        () => `The ${kind} enters the zone "${avoided.name}", which is to be avoided.`,
      );
    if (kind === 'road' && crossed) {
      const what = crossed === 'water' ? 'water' : `the zone "${crossed.name}"`;
      found.add('zone', stretch, 1, () => `The road enters ${what} without a bridge.`);
    }
    if (kind === 'bridge' && lowestDeck > ground) {
      found.add(
        'headroom',
        stretch,
        lowestDeck - z,
        () => `The bridge is ${figure(lowestDeck - z)} m too low for what it crosses.`,
      );
    }
  });
};

export const checkClearance: Check = ({ standard }, { stations }, found) => {
  for (const [index, other] of clashes(stations, standard)) {
    found.add(
      'clearOfItself',
      stretchOf(stations, index),
      1,
      () => `The road comes too near its own stretch at ${Math.round(stations[other].s)} m.`,
    );
  }
};
