import { bendsOf } from '../alignment/bends';
import { neededBank } from '../bank';
import { Visibility } from '../sight/visibility';
import { WAYS } from '../sight/sight-lines';
import { stationsWithin, stretchOf } from '../stations';
import type { Check } from './breach-list';

export const checkCrossfall: Check = ({ standard }, { stations }, found) => {
  if (standard.maxSuperelevation === undefined) return;
  for (const key of ['leftCrossfall', 'rightCrossfall'] as const) {
    stations.slice(1).forEach((to, index) => {
      const from = stations[index];
      const stretch = { from: from.s, to: to.s };
      const [before, after] = [from[key] ?? 0, to[key] ?? 0];
      found.atMost('maxSuperelevation', stretch, Math.abs(after), standard.maxSuperelevation);
      const gradient = (Math.abs(after - before) * standard.width) / 2 / (to.s - from.s);
      found.atMost('maxRelativeGradient', stretch, gradient, standard.maxRelativeGradient);
    });
  }
};

export const checkBanks: Check = ({ standard }, { elements, stations }, found) => {
  if (standard.maxSuperelevation === undefined) return;
  for (const bend of bendsOf(elements.plan)) {
    const banks = stationsWithin(stations, bend).map(({ leftCrossfall = 0, rightCrossfall = 0 }) =>
      Math.min(-bend.hand * leftCrossfall, bend.hand * rightCrossfall),
    );
    const reached = banks.reduce((most, bank) => Math.max(most, bank), -Infinity);
    if (banks.length > 0) found.atLeast('superelevation', bend, reached, neededBank(standard, bend.radius));
  }
};

export const checkSight: Check = ({ land, standard }, { stations }, found) => {
  const { sightDistance: limit } = standard;
  if (limit === undefined) return;
  const visibility = new Visibility(land.field, standard, stations);
  for (const way of WAYS) {
    for (let eye = 0; eye < stations.length; eye++) {
      if (visibility.sees(eye, way, limit)) continue;
      const value = Math.min(Math.ceil(limit) - 1, Math.floor(visibility.distanceSeen(eye, way, limit)));
      const message = `Towards the ${way > 0 ? 'goal' : 'start'} a driver sees ${value} m ahead, and needs ${Number(limit.toFixed(3))} m to stop.`;
      found.add('sightDistance', stretchOf(stations, eye), limit - value, () => ({ message, value, limit }));
    }
  }
};

export const checkTurnouts: Check = ({ standard }, { stations, turnouts }, found) => {
  if (!turnouts) return;
  const places = [0, ...turnouts.map(({ from, to }) => (from + to) / 2), stations[stations.length - 1].s];
  places.slice(1).forEach((to, index) => {
    found.atMost('turnoutSpacing', { from: places[index], to }, to - places[index], standard.turnoutSpacing);
  });
};
