import { CostModel, costModelOf } from '../cost';
import { STRETCH_KINDS, type StretchKind } from '../land';
import { gradeBetween } from './alignment/profile';
import { clashes } from './clearance';
import type { Conditions } from './conditions';
import { sharesTaken, type InTheWay } from './demolition';
import type { DesignInput } from './design-input';
import type { CrossingSite } from './drainage/crossings';
import type { Station, Structure } from './road';
import { allows, demandsAlong } from './legs';
import type { Section } from './section/cross-section';
import { priceOfSection } from './section/section-price';
import { wideningOf } from './section/sides';
import type { BermsNeeded } from './sight/berms';
import { SHORTEST_STRUCTURE, tunnelGradeLimit } from './standard';
import { lowPoints, placeOf, stretchOf } from './stations';

/** What a metre of each kind costs at a station. */
type KindPrices = Record<StretchKind, number>;
/** For each station, with a penalty where a kind would break a rule. */
type Offers = KindPrices[];

/** What is known of each station before its kind is. */
interface Survey {
  conditions: readonly Conditions[];
  sections: readonly Section[];
  berms: readonly BermsNeeded[] | undefined;
  inTheWay: readonly InTheWay[] | undefined;
  sites: readonly CrossingSite[] | undefined;
  /** Of a compacted m³ of earth. */
  value: number;
}

/** In metres of the dearest kind, so that no saving pays for a broken rule. */
const PENALTY = 1e5;
/** Metres. */
const SLACK = 1e-3;

/** Sets each station's `kind` to the cheapest that the rules allow, or else to what breaks them least. */
export function chooseKinds(input: DesignInput, stations: Station[], survey: Survey): void {
  const { standard } = input;
  const costs = costModelOf(input);
  const surcharges = surchargesAlong(costs, stations, survey.inTheWay);
  const surcharge = surcharges.reduce((most, { road, bridge }) => Math.max(most, road, bridge), 0);
  const penalty = PENALTY * (1 + costs.base + costs.typical('tunnel') + costs.typical('bridge') + surcharge);
  const offers = stations.map((_, index) => {
    const offer = offerAt(input, stations, index, survey, penalty);
    for (const kind of STRETCH_KINDS) offer[kind] += surcharges[index][kind];
    return offer;
  });
  // More than a wrong depth weighs, so that a line which misses its structure is told of the depth.
  demandsAlong(input.waypoints, stations)?.forEach(({ structure }, index) => {
    for (const kind of STRETCH_KINDS) if (!allows(structure, kind)) offers[index][kind] += 20 * penalty;
  });
  // Less than any other broken rule weighs, so that a tunnel which cannot avoid a low point is told of just that.
  if (standard.drainedTunnels) for (const index of aroundLowPoints(stations)) offers[index].tunnel += penalty;
  for (const site of survey.sites ?? []) addCrossing(offers, site, stations[1].s, penalty);
  assign(stations, offers, costs.ends, penalty);

  const crowded = clashes(stations, standard).filter((pair) =>
    pair.every((index) => stations[index].kind === 'road'),
  );
  if (crowded.length === 0) return;
  // Where the road passes over itself, the stretch that is further off the ground becomes the structure, if it can.
  const offGround = (index: number): number => Math.abs(stations[index].z - stations[index].ground);
  const cannotBe = (index: number): number =>
    Number(Math.min(offers[index].tunnel, offers[index].bridge) >= penalty);
  const chosen = ([a, b]: [number, number]): number =>
    (cannotBe(b) - cannotBe(a) || offGround(a) - offGround(b)) > 0 ? a : b;
  for (const index of new Set(crowded.map(chosen))) {
    offers[index].road += penalty / 2;
  }
  assign(stations, offers, costs.ends, penalty);
}

export function structuresOf(stations: readonly Station[]): Structure[] {
  const structures: Structure[] = [];
  stations.forEach(({ kind }, index) => {
    if (kind === 'road') return;
    const { from, to } = stretchOf(stations, index);
    if (index > 0 && stations[index - 1].kind === kind) structures[structures.length - 1].to = to;
    else structures.push({ kind, from, to });
  });
  return structures;
}

/** Enough stations that two tunnels which end on either side do not nearly touch. */
function aroundLowPoints(stations: readonly Station[]): Set<number> {
  const reach = Math.ceil(SHORTEST_STRUCTURE / 2 / stations[1].s);
  const around = lowPoints(stations).flatMap((low) =>
    Array.from({ length: 2 * reach + 1 }, (_, step) => low - reach + step),
  );
  return new Set(around.filter((index) => index >= 0 && index < stations.length));
}

/** What people and buildings add at each station. */
function surchargesAlong(
  costs: CostModel,
  stations: readonly Station[],
  inTheWay: readonly InTheWay[] | undefined,
): KindPrices[] {
  const preference = costs.preference();
  const perShare = costs.buildings / (stations[1].s - stations[0].s);
  const [road, bridge] = (['road', 'bridge'] as const).map((kind) => inTheWay && sharesTaken(inTheWay, kind));
  return stations.map(({ x, y }, at) => {
    const open = preference?.at(x, y) ?? 0;
    return {
      road: open + perShare * (road?.[at] ?? 0),
      bridge: open + perShare * (bridge?.[at] ?? 0),
      tunnel: preference?.remote ?? 0,
    };
  });
}

function offerAt(
  input: DesignInput,
  stations: readonly Station[],
  index: number,
  { conditions, sections, berms, value }: Survey,
  penalty: number,
): KindPrices {
  const { standard } = input;
  const costs = costModelOf(input);
  const station = stations[index];
  const place = placeOf(station);
  const { depth } = place;
  const { avoided, crossed, lowestDeck, toll } = conditions[index];
  const { leftBerm = 0, rightBerm = 0 } = berms?.[index].tunnel ?? {};
  const wider = (berm: number): number =>
    1 + (wideningOf(station, -1) + wideningOf(station, 1) + berm - (station.reused ?? 0)) / standard.width;
  const steepest = Math.max(
    Math.abs(gradeBetween(stations[Math.max(0, index - 1)], station)),
    Math.abs(gradeBetween(station, stations.at(index + 1) ?? station)),
  );
  const past = (excess: number): number => (excess > SLACK ? penalty * (1 + excess) : 0);
  // The line can be raised or lowered to mend a depth, but no level takes it out of a zone.
  const barred = (isBarred: unknown): number => (isBarred ? 30 * penalty : 0);
  return {
    road:
      priceOfSection(costs, station, sections[index], value) +
      toll +
      past(depth - standard.maxCut) +
      past(-depth - standard.maxFill) +
      barred(avoided ?? crossed),
    tunnel:
      (costs.tunnel.at(place) + costs.groundOf(station.strata).ofTunnel(depth, value)) *
        wider(leftBerm + rightBerm) +
      past(standard.minCover - depth) +
      past(steepest - tunnelGradeLimit(standard)) +
      // A line on the surface that strays into a zone is told of the zone, and not of a tunnel's cover.
      2 * barred(depth < standard.minCover / 2 - SLACK),
    bridge: costs.bridge.at(place) * wider(0) + toll + past(lowestDeck - station.z) + barred(avoided),
  };
}

/** A ford or a culvert is saved only by a bridge over the whole flood, so its price is spread over that. */
function addCrossing(offers: Offers, site: CrossingSite, spacing: number, penalty: number): void {
  const { place, needs, station, onGround, shortfall } = site;
  const reach = Math.round(needs.width / 2 / spacing);
  const over = offers.slice(Math.max(0, station - reach), station + reach + 1);
  const lacking = shortfall > 0 ? penalty * (1 + Math.min(30, shortfall)) : 0;
  for (const offer of over) offer.road += ((onGround?.cost ?? 0) / spacing + lacking) / over.length;
  const tooLow = place.bed + needs.deck - place.z;
  if (tooLow > SLACK) offers[station].bridge += penalty * (1 + tooLow) + (onGround ? lacking : 0);
}

function assign(stations: Station[], offers: Offers, ends: KindPrices, penalty: number): void {
  const spacing = stations[1].s - stations[0].s;
  const kinds = cheapestKinds(offers, ends, spacing);
  joinNeighbours(kinds, offers, spacing, penalty);
  stations.forEach((station, index) => (station.kind = kinds[index]));
}

/** Dynamic programming over the stations, in which a structure opens with its least length all at once. */
function cheapestKinds(offers: Offers, ends: KindPrices, spacing: number): StretchKind[] {
  const count = offers.length;
  const endingIn = (): Record<StretchKind, { cost: number; from: number; after: StretchKind }> => ({
    road: { cost: Infinity, from: 0, after: 'road' },
    tunnel: { cost: Infinity, from: 0, after: 'road' },
    bridge: { cost: Infinity, from: 0, after: 'road' },
  });
  const best = Array.from({ length: count + 1 }, endingIn);
  best[0].road.cost = 0;
  for (let from = 0; from < count; from++) {
    for (const kind of STRETCH_KINDS) {
      const opening = kind === 'road' ? from + 1 : leastEnd(from, count, spacing);
      let openingCost = opening > count ? Infinity : ends[kind] / spacing;
      for (let index = from; index < Math.min(opening, count); index++) openingCost += offers[index][kind];
      for (const after of STRETCH_KINDS) {
        const to = after === kind ? from + 1 : opening;
        const cost = best[from][after].cost + (after === kind ? offers[from][kind] : openingCost);
        if (to <= count && cost < best[to][kind].cost) best[to][kind] = { cost, from, after };
      }
    }
  }

  const kinds = new Array<StretchKind>(count);
  let kind: StretchKind = STRETCH_KINDS.reduce((a, b) => (best[count][b].cost < best[count][a].cost ? b : a));
  for (let to = count; to > 0;) {
    const { from, after }: { from: number; after: StretchKind } = best[to][kind];
    kinds.fill(kind, from, to);
    [to, kind] = [from, after];
  }
  return kinds;
}

/** One past the last station of the shortest structure that begins at `from`. An end counts for half. */
function leastEnd(from: number, count: number, spacing: number): number {
  const needed = SHORTEST_STRUCTURE / spacing + (from === 0 ? 0.5 : 0);
  const end = from + Math.ceil(needed - 1e-9);
  return end === count ? from + Math.ceil(needed + 0.5 - 1e-9) : end;
}

/** Joins two structures of a kind that nearly touch, where the rules allow that kind between them. */
function joinNeighbours(kinds: StretchKind[], offers: Offers, spacing: number, penalty: number): void {
  let last = -1;
  kinds.forEach((kind, index) => {
    if (kind === 'road') return;
    const isNear = last >= 0 && kinds[last] === kind && (index - last - 1) * spacing < SHORTEST_STRUCTURE;
    if (isNear && offers.slice(last + 1, index).every((offer) => offer[kind] < penalty))
      kinds.fill(kind, last, index);
    last = index;
  });
}
