import { InputError } from '../input-error';
import { MAX_ROAD_LENGTH, type DesignInput } from './design-input';
import { spiralLengthOf } from './standard';
import type { Alignment } from './alignment';
import { checkRoad } from './check';
import { measureSection } from './cross-section';
import { buildingsInTheWay } from './demolition';
import { layPlan, type Plan } from './plan';
import { layProfile } from './profile';
import { takeOff } from './quantities';
import { COST_ITEMS } from '../cost';
import type { Road } from './road';
import { surveySites } from './site';
import { setOut } from './stations';
import { chooseKinds, structuresOf } from './structures';
import { preferenceAlong, surchargesAlong } from './surcharges';

/** Builds a line on the land as cheaply as the rules allow, prices it and checks it. */
export function buildRoad(input: DesignInput, alignment: Alignment): Road {
  const { land, standard } = input;
  if (alignment.plan.length < 2 || alignment.profile.length < 2) {
    throw new InputError('An alignment needs at least two points in plan, and two in profile.');
  }
  const plan = layPlan(alignment.plan, spiralLengthOf(standard));
  if (!isBuildable(plan)) {
    throw new InputError(
      `The line is ${Math.round(plan.length)} m long, and must be from 1 m to ${MAX_ROAD_LENGTH / 1000} km.`,
    );
  }
  const profile = layProfile(alignment.profile, plan.length);
  const stations = setOut(input, plan, profile);
  const sites = surveySites(input, stations);
  const sections = stations.map((station) => measureSection(land.field, standard, station));
  const inTheWay = buildingsInTheWay(input, stations, sections);
  chooseKinds(input, stations, sites, sections, surchargesAlong(input, stations, inTheWay));
  stations.forEach((station, index) => {
    const { cut, fill, wall } = sections[index];
    if (station.kind === 'road') Object.assign(station, { cut, fill, wall });
  });

  const quantities = takeOff(input, plan.elements, stations, sites, sections, inTheWay);
  const preference = preferenceAlong(input, stations);
  const elements = { plan: plan.elements, profile: profile.elements };
  const built = { elements, stations, structures: structuresOf(stations) };
  return {
    alignment: { plan: plan.points, profile: profile.points },
    cost: COST_ITEMS.reduce((sum, item) => sum + quantities.costs[item], quantities.costs.buildings ?? 0),
    ...(preference !== undefined && { preference }),
    length: plan.length,
    ...built,
    quantities,
    breaches: checkRoad(input, built),
  };
}

export function isBuildable({ length }: Plan): boolean {
  return length >= 1 && length <= MAX_ROAD_LENGTH;
}
