import { toDegrees } from '../geometry/angle';
import type { PlanElement } from '../geometry/plan-element';
import { demolitionPrice } from './people';
import type { DesignInput } from './design-input';
import { bridgePrice } from './standard';
import type { Section } from './cross-section';
import { countTaken, type InTheWay } from './demolition';
import type { Quantities } from '../cost';
import type { Station } from './road';
import type { Site } from './site';
import { stretchOf } from './stations';

export function takeOff(
  { standard, prices }: DesignInput,
  plan: readonly PlanElement[],
  stations: readonly Station[],
  sites: readonly Site[],
  sections: readonly Section[],
  inTheWay: readonly InTheWay[] | undefined,
): Quantities {
  const totals = { cut: 0, fill: 0, wall: 0, tunnel: 0, bridge: 0, land: 0 };
  let bridgeCost = 0;
  let tolls = 0;
  stations.forEach((station, index) => {
    const { from, to } = stretchOf(stations, index);
    const share = to - from;
    totals.cut += station.cut * share;
    totals.fill += station.fill * share;
    totals.wall += station.wall * share;
    if (station.kind !== 'road') totals[station.kind] += share;
    if (station.kind === 'tunnel') return;
    if (station.kind === 'bridge')
      bridgeCost += bridgePrice(standard, prices, station.z - station.ground) * share;
    totals.land += (station.kind === 'road' ? sections[index].width : standard.width) * share;
    tolls += sites[index].toll * share;
  });

  const length = stations[stations.length - 1].s;
  const pavement = standard.width * length;
  const turning = toDegrees(
    plan.reduce(
      (sum, element) => sum + (Math.abs(element.startCurvature + element.endCurvature) * element.length) / 2,
      0,
    ),
  );
  const costs = {
    pavement: prices.pavement * pavement,
    length: prices.length * length,
    turning: prices.turning * turning,
    cut: prices.cut * totals.cut,
    fill: prices.fill * totals.fill,
    wall: prices.wall * totals.wall,
    tunnel: prices.tunnel * totals.tunnel,
    bridge: bridgeCost,
    zones: tolls,
  };
  const quantities = { ...totals, pavement, turning, costs };
  if (!inTheWay) return quantities;
  const buildings = countTaken(stations, inTheWay);
  return { ...quantities, buildings, costs: { ...costs, buildings: buildings * demolitionPrice(prices) } };
}
