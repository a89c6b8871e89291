import {
  costModelOf,
  ItemList,
  likelyValue,
  takeOff,
  type Quantities,
  type Stretch,
  type Works,
} from '../cost';
import { toDegrees } from '../geometry/angle';
import type { PlanElement } from '../geometry/plan-element';
import { InputError } from '../input-error';
import { perObject } from '../per-object';
import type { Alignment } from './alignment/alignment';
import { layPlan, type Plan } from './alignment/plan';
import { layProfile } from './alignment/profile';
import { checkRoad } from './check/check-road';
import { conditionsAlong } from './conditions';
import { buildingsInTheWay, countTaken } from './demolition';
import { MAX_ROAD_LENGTH, type DesignInput } from './design-input';
import { crossingsAt, crossingSites } from './drainage/crossings';
import type { Road, Station } from './road';
import { measureSection, type Section } from './section/cross-section';
import { bermOf, wideningOf } from './section/sides';
import { setCrossfalls } from './section/superelevation';
import { placeTurnouts } from './section/turnouts';
import { placeWalls } from './section/walls';
import { widenCurves } from './section/widening';
import { bermsNeeded } from './sight/berms';
import { spiralLengthOf } from './standard';
import { placeOf, setOut, stretchOf } from './stations';
import { chooseKinds, structuresOf } from './structures';
import { weigh } from './weigh';
import { groundItems, setSurpluses } from './works/ground-items';
import { withHaul } from './works/haul';
import { structureItems, withPiers } from './works/structure-items';
import { newPartOf, setReuse, upgradeItems } from './works/upgrade';

const NO_BERMS = { leftBerm: 0, rightBerm: 0 };
const NO_WALLS = { leftWallAt: 0, rightWallAt: 0 };

const unweighted = perObject((input: DesignInput): DesignInput => ({ ...input, weights: undefined }));

/** Builds a line on the land as cheaply as the rules allow, prices it and checks it. */
export function buildRoad(input: DesignInput, alignment: Alignment): Road {
  if (!input.weights) return buildWorks(input, alignment);
  // Weights move a line, but never change what is built on it. So a line keeps its price once it is locked.
  const road = buildWorks(unweighted(input), alignment);
  return { ...road, weight: weigh(road, input.weights) };
}

function buildWorks(input: DesignInput, alignment: Alignment): Road {
  const { land, standard } = input;
  if (alignment.plan.length < 2 || alignment.profile.length < 2) {
    throw new InputError('An alignment needs at least two points in plan, and two in profile.');
  }
  const plan = layPlan(alignment.plan, spiralLengthOf(standard));
  if (!hasAllowedLength(plan)) {
    throw new InputError(
      `The line is ${Math.round(plan.length)} m long, and must be from 1 m to ${MAX_ROAD_LENGTH / 1000} km.`,
    );
  }
  const profile = layProfile(alignment.profile, plan.length);
  const stations = setOut(input, plan, profile);
  setCrossfalls(standard, plan.elements, stations);
  widenCurves(standard, plan.elements, stations);
  const turnouts = placeTurnouts(input, stations);
  const conditions = conditionsAlong(input, stations);
  const berms = bermsNeeded(land.field, standard, stations);
  // Until the kinds are chosen, each station is as it would be on the ground.
  berms?.forEach(({ road }, index) => Object.assign(stations[index], road));
  const model = costModelOf(input);
  const value = likelyValue(
    model.haul,
    stations.some(({ ground, z }) => ground - z > standard.maxCut),
  );
  placeWalls(input, stations, value, (index, side) => berms?.[index].furthest[side] ?? 0);
  setReuse(input, stations);
  const sections = stations.map((station) =>
    newPartOf(measureSection(land.field, standard, station), station, standard.width),
  );
  const inTheWay = buildingsInTheWay(input, stations, sections);
  const sites = crossingSites(input, stations);
  chooseKinds(input, stations, { conditions, sections, berms, inTheWay, sites, value });
  stations.forEach((station, index) => {
    const { cut, fill, wall } = sections[index];
    if (station.kind === 'road') Object.assign(station, { cut, fill, wall });
    else if (berms) Object.assign(station, station.kind === 'tunnel' ? berms[index].tunnel : NO_BERMS);
    if (station.kind !== 'road' && station.leftWallAt !== undefined) Object.assign(station, NO_WALLS);
  });
  if (model.hasGround) setSurpluses(input, stations, sections);
  const structures = withPiers(input, stations, structuresOf(stations));
  const water = sites && crossingsAt(sites, stations);
  const items = new ItemList()
    .addAll(model.hasGround ? groundItems(input, stations, sections) : [])
    .addAll(land.existing ? upgradeItems(input, stations) : [])
    .addAll(water?.items ?? [])
    .addAll(structureItems(input, stations, structures))
    .all();

  const stretches = stations.map((station, index): Stretch => {
    const { kind, cut, fill, wall } = station;
    const { from, to } = stretchOf(stations, index);
    const toll = kind === 'tunnel' ? 0 : conditions[index].toll;
    const widening = wideningOf(station, -1) + wideningOf(station, 1) - (station.reused ?? 0);
    const berm = bermOf(station, -1) + bermOf(station, 1);
    // This runs for every station of every mend, and a spread is slow.
    return Object.assign(placeOf(station), {
      kind,
      cut,
      fill,
      wall,
      toll,
      widening,
      berms: berm,
      length: to - from,
    });
  });
  const works = {
    stretches,
    length: stations[stations.length - 1].s,
    width: standard.width,
    turning: degreesTurned(plan),
    buildings: inTheWay && countTaken(stations, inTheWay),
    items,
  };
  const { amounts, costs, total } = takeOff(works, model);
  const preference = preferenceAlong(input, stretches);
  const elements = { plan: plan.elements, profile: profile.elements };
  const built = {
    elements,
    stations,
    structures,
    ...(turnouts && { turnouts }),
    ...(water && { crossings: water.crossings }),
  };
  const road = {
    alignment: { plan: plan.points, profile: profile.points },
    cost: total,
    ...(preference !== undefined && { preference }),
    length: plan.length,
    ...built,
    quantities: { ...amounts, land: landTaken(works, sections), costs } as Quantities,
    ...(items.length > 0 && { items }),
    breaches: checkRoad(input, built),
  };
  return model.haul ? withHaul([road], model.haul)[0] : road;
}

/** A line's stations, with nothing built on them. Undefined where it is too long or too short for a road. */
export function stationsOf(input: DesignInput, alignment: Alignment): Station[] | undefined {
  const plan = layPlan(alignment.plan, spiralLengthOf(input.standard));
  return hasAllowedLength(plan) ? setOut(input, plan, layProfile(alignment.profile, plan.length)) : undefined;
}

export function hasAllowedLength({ length }: Plan): boolean {
  return length >= 1 && length <= MAX_ROAD_LENGTH;
}

function degreesTurned({ elements }: Plan): number {
  const turnOf = ({ startCurvature, endCurvature, length }: PlanElement): number =>
    (Math.abs(startCurvature + endCurvature) * length) / 2;
  return toDegrees(elements.reduce((sum, element) => sum + turnOf(element), 0));
}

function landTaken({ stretches, width }: Works, sections: readonly Section[]): number {
  return stretches.reduce(
    (sum, { kind, length, widening }, index) =>
      sum + { road: sections[index].width, bridge: width + widening, tunnel: 0 }[kind] * length,
    0,
  );
}

/** Undefined where the road does not heed people. */
function preferenceAlong(input: DesignInput, stretches: readonly Stretch[]): number | undefined {
  const preference = costModelOf(input).preference();
  if (!preference) return undefined;
  return stretches.reduce(
    (sum, { x, y, kind, length }) =>
      sum + length * (kind === 'tunnel' ? preference.remote : preference.at(x, y)),
    0,
  );
}
