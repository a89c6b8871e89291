// Brings the roads between two places onto one set of rates, so that an appraisal sets like against like.
import { optionOf, type Option } from '../appraisal';
import { COST_TERMS, type Prices } from '../cost';
import { distance } from '../geometry/point';
import type { Land } from '../land';
import type { Road } from '../road';
import type { Options } from '../scenario/appraisal-report';
import { bookOf, estimateFor } from '../scenario/book-prices';
import { isSameValue } from '../scenario/keep-unchanged';
import type { DesignSettings } from '../scenario/records/design-settings';
import { isExisting, type DesignRouteContent } from '../scenario/records/route';
import type { RouteRoads } from '../scenario/route-roads';
import type { ScenarioContent } from '../scenario/scenario';
import { previewRoad, type SolverJobs } from './solve';

/** A route's own road, one of its alternatives, or an option that its study found. */
export interface Candidate<Route extends DesignRouteContent = DesignRouteContent> {
  name: string;
  route: Route;
  road: Road;
  isExisting: boolean;
}

export type Compared<Route extends DesignRouteContent = DesignRouteContent> = Option &
  Candidate<Route> & {
    /** The road and its settings at the common rates. It is the same road where its route has those. */
    priced: { road: Road; design: DesignSettings };
  };

export interface Comparison<Route extends DesignRouteContent = DesignRouteContent> extends Options<
  Compared<Route>
> {
  /** The names of the routes that join other places. */
  elsewhere: string[];
}

/** Two roads join the same places where their ends are this near: metres, or this share of the way between them. */
const SAME_END = { metres: 250, share: 0.1 };

export function candidatesOf<Route extends DesignRouteContent>(
  route: Route,
  { own, others }: RouteRoads,
): Candidate<Route>[] {
  return [own ?? [], others]
    .flat()
    .map(({ name, road }) => ({ name, route, road, isExisting: road === own?.road && isExisting(route) }));
}

/** Those that join the same places as `like`, at the rates of the first new road among them. */
export async function compareRoads<Route extends DesignRouteContent>(
  jobs: SolverJobs,
  land: Land,
  scenario: Pick<ScenarioContent, 'priceBooks' | 'terrainError'>,
  candidates: readonly Candidate<Route>[],
  like: Road,
): Promise<Comparison<Route>> {
  const rivals = candidates.filter(({ road }) => joinsSamePlaces(road, like));
  const { name: ratesOf, design: model } = (rivals.find(({ isExisting }) => !isExisting) ?? rivals[0]).route;
  const options = withoutKept(rivals).map(async (candidate): Promise<Compared<Route>> => {
    const { name, route, road: own, isExisting } = candidate;
    const design = {
      ...route.design,
      prices: model.prices,
      priceBook: model.priceBook,
      currency: model.currency,
    };
    const isRepriced = !isSameValue(ratesIn(route.design.prices), ratesIn(model.prices));
    const road = isRepriced
      ? await previewRoad(jobs, land, { ...route, design, existing: isExisting }, own.alignment)
      : own;
    const estimate = estimateFor(scenario, land.field, design, [road]);
    if (!estimate) throw new Error('A road always has an estimate.');
    return {
      ...candidate,
      ...optionOf({ name, isExisting, estimate }, road, design.standard),
      priced: { road, design },
    };
  });
  const elsewhere = candidates.filter((each) => !rivals.includes(each)).map(({ route }) => route.name);
  return {
    options: await Promise.all(options),
    elsewhere: [...new Set(elsewhere)],
    ratesOf,
    currency: model.currency,
    basis: bookOf(scenario, model),
  };
}

/** An option that has been kept as a route is there once, as that route. */
function withoutKept<Each extends Candidate>(candidates: readonly Each[]): Each[] {
  return candidates.filter(
    (each) =>
      !candidates.some(
        ({ route }) =>
          route !== each.route &&
          route.name === each.name &&
          each.route.name !== each.name &&
          isSameValue(route.design.alignment, each.road.alignment),
      ),
  );
}

export function joinsSamePlaces(road: Road, other: Road): boolean {
  const [[a, b], [c, d]] = [road, other].map(({ stations }) => [stations[0], stations[stations.length - 1]]);
  const gap = Math.min(Math.max(distance(a, c), distance(b, d)), Math.max(distance(a, d), distance(b, c)));
  return gap <= Math.max(SAME_END.metres, SAME_END.share * distance(c, d));
}

/** Without the weights, which price no works. */
export function ratesIn(prices: Prices): object {
  const weights = COST_TERMS.filter(({ isWeight }) => isWeight).map(({ key }) => [key, undefined] as const);
  return { ...prices, ...Object.fromEntries(weights), peopleWeight: undefined };
}
