// Picks, from the many roads of a study, the few that a planner would call different options.
import { worksCost } from '../cost';
import { gapsFrom } from '../geometry/line-gaps';
import { distance } from '../geometry/point';
import { perObject } from '../per-object';
import type { Road, Standard, Structure } from '../road';
import { stepsAlong } from './journey';
import { journeysOn, trafficCosts, USUAL_TRAFFIC } from './whole-life';

export interface Distinct {
  /** What it is: "Pass", "Base tunnel". No two have the same. */
  name: string;
  road: Road;
}

interface Weighed {
  road: Road;
  works: number;
  /** The time, fuel and carbon of the usual mix of traffic. */
  running: number;
}

/** Metres. A shorter tunnel or bridge is a detail of a road, and not its idea. */
const TELLING = { tunnel: 250, bridge: 250 };
/** Metres above both its ends, from which a road is a pass. */
const SUMMIT = 50;
/** Of the distance between the ends: a tunnel this long is a base tunnel. */
const BASE = 0.6;
/** Of that distance too: two roads that lie this far apart, on average, are in different corridors. */
const APART = 0.1;
/** The share by which a dearer road of one kind must be cheaper to drive, to be an option of its own. */
const GAIN = 0.12;
/** Another corridor is worth showing although it is this much worse on both counts. */
const NEARLY = 1.2;
/** The share by which two roads may differ on each count, and still be one. */
const TWIN = 0.06;
const MOST_OPTIONS = 8;

/** From the cheapest works up. It does not depend on the traffic, so the options stay while that is tried out. */
export function distinctOptions(
  roads: readonly Road[],
  { designSpeed }: Pick<Standard, 'designSpeed'>,
): Distinct[] {
  const all = roads
    .map((road) => weighed(road, designSpeed))
    .sort((a, b) => a.works - b.works || a.running - b.running);
  const isBeaten = (each: Weighed, margin: number): boolean =>
    all.some((other) => margin * other.works < each.works && margin * other.running <= each.running);
  const kept: Weighed[] = [];
  for (const each of all.filter((one) => !isBeaten(one, 1))) {
    const last = kept.at(-1);
    if (!last || kindOf(last.road) !== kindOf(each.road) || each.running < (1 - GAIN) * last.running)
      kept.push(each);
  }
  // Those that add least to their neighbours go first. The cheapest and the quickest always stay.
  while (kept.length > MOST_OPTIONS) {
    const gains = kept.slice(1, -1).map(({ running }, before) => kept[before].running / running);
    kept.splice(1 + gains.indexOf(Math.min(...gains)), 1);
  }
  for (const each of all.filter((one) => !isBeaten(one, NEARLY)))
    if (kept.length < MOST_OPTIONS && kept.every(({ road }) => areApart(road, each.road))) kept.push(each);

  const options = kept.sort((a, b) => a.works - b.works).map(({ road }) => ({ name: kindOf(road), road }));
  return options.map((option) => {
    const namesakes = options.filter(({ name }) => name === option.name);
    return namesakes.length > 1
      ? { ...option, name: `${option.name} ${namesakes.indexOf(option) + 1}` }
      : option;
  });
}

/** The option that is a route's own road over again, but for a search's noise. */
export function twinOf(
  own: Road,
  options: readonly Distinct[],
  { designSpeed }: Pick<Standard, 'designSpeed'>,
): Distinct | undefined {
  // Most routes have no study, and weighing a road means driving it.
  if (options.length === 0) return undefined;
  const mine = weighed(own, designSpeed);
  return options.find(({ road }) => {
    const { works, running } = weighed(road, designSpeed);
    const isClose = [works / mine.works, running / mine.running].every((ratio) => Math.abs(ratio - 1) < TWIN);
    return isClose && kindOf(road) === kindOf(own) && !areApart(road, own);
  });
}

function weighed(road: Road, designSpeed: number): Weighed {
  return { road, works: worksCost(road), running: runningCost(road)(designSpeed) };
}

export function kindOf(road: Road): string {
  const { stations } = road;
  const tunnel = longestOf(road, 'tunnel');
  const ends = Math.max(stations[0].z, stations[stations.length - 1].z);
  const isOverSummit = stations.some(({ ground }) => ground > ends + SUMMIT);
  if (tunnel >= TELLING.tunnel)
    return !isOverSummit ? 'Tunnel' : tunnel >= BASE * spanOf(road) ? 'Base tunnel' : 'Summit tunnel';
  if (isOverSummit) return 'Pass';
  return longestOf(road, 'bridge') >= TELLING.bridge ? 'Viaduct' : 'Surface road';
}

export function longestOf({ structures }: Road, kind: Structure['kind']): number {
  return Math.max(0, ...structures.map((each) => (each.kind === kind ? each.to - each.from : 0)));
}

const runningCost = perObject(({ stations }: Road) => {
  const bySpeed = new Map<number, number>();
  return (designSpeed: number): number => {
    if (!bySpeed.has(designSpeed)) {
      const costs = trafficCosts(journeysOn(stepsAlong(stations, designSpeed)), {
        ...USUAL_TRAFFIC,
        traffic: 1,
      });
      bySpeed.set(designSpeed, costs.time + costs.fuel + costs.carbon);
    }
    return bySpeed.get(designSpeed) ?? 0;
  };
});

function spanOf({ stations }: Road): number {
  return distance(stations[0], stations[stations.length - 1]);
}

function areApart(road: Road, other: Road): boolean {
  const thinned = ({ stations }: Road): Road['stations'] =>
    stations.filter((_, index) => index % 16 === 0 || index === stations.length - 1);
  return road !== other && gapsFrom(thinned(road))(thinned(other)).mean > APART * spanOf(road);
}
