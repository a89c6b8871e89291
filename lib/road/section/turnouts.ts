import { costModelOf } from '../../cost';
import { conditionsAlong } from '../conditions';
import type { DesignInput } from '../design-input';
import type { Station, Turnout } from '../road';
import type { Standard } from '../standard';
import { placeOf } from '../stations';
import { addEarthworks, depthAcross, noEarthworks, shapeSide } from './cross-section';
import { priceOfSection } from './section-price';
import { halfOf, SIDES, wideningOf, type Side } from './sides';
import { widen } from './widening';

/** Metres, where a standard spaces its turnouts and does not size them. */
export const USUAL_TURNOUT = { length: 20, width: 3 };
/** Metres along the road for each metre of a turnout's width. */
const TAPER = 3;
/** Dearer than any turnout that may be built. */
const BARRED = 1e15;

function hasTurnouts({ turnoutSpacing, lanes = 1 }: Standard): boolean {
  return turnoutSpacing !== undefined && lanes === 1;
}

/** Widens the stations for the cheapest turnouts that keep their spacing. One that a zone leaves no room for is left out. */
export function placeTurnouts(input: DesignInput, stations: readonly Station[]): Turnout[] | undefined {
  if (!hasTurnouts(input.standard)) return undefined;
  const {
    turnoutSpacing = Infinity,
    turnoutLength = USUAL_TURNOUT.length,
    turnoutWidth = USUAL_TURNOUT.width,
  } = input.standard;
  const [spacing, taper] = [stations[1].s, TAPER * turnoutWidth];
  for (const station of stations) {
    station.leftWidening ??= 0;
    station.rightWidening ??= 0;
  }
  const reach = Math.ceil((turnoutLength / 2 + taper) / spacing);
  const [left, right] = SIDES.map((side) => {
    const prices = pricesOfWidening(input, stations, side, turnoutWidth);
    const fits = (at: number): boolean =>
      at * spacing >= turnoutLength / 2 && (stations.length - 1 - at) * spacing >= turnoutLength / 2;
    return prices.map((_, at) =>
      fits(at)
        ? Math.min(
            BARRED,
            prices.slice(Math.max(0, at - reach), at + reach + 1).reduce((a, b) => a + b),
          )
        : BARRED,
    );
  });
  const prices = left.map((price, at) => Math.min(price, right[at]));
  return cheapestPlaces(prices, Math.max(1, Math.floor(turnoutSpacing / spacing)))
    .filter((at) => prices[at] < BARRED)
    .map((at) => {
      const side = left[at] < right[at] ? -1 : 1;
      const turnout = { from: stations[at].s - turnoutLength / 2, to: stations[at].s + turnoutLength / 2 };
      widen(stations, side, turnout, turnoutWidth, taper);
      return { side: side < 0 ? 'left' : 'right', ...turnout };
    });
}

/** What it would add to a metre at each station. Kinds are not chosen yet, so only those that are forced count. */
function pricesOfWidening(
  input: DesignInput,
  stations: readonly Station[],
  side: Side,
  widening: number,
): number[] {
  const { land, standard } = input;
  const costs = costModelOf(input);
  const key = side < 0 ? 'leftWidening' : 'rightWidening';
  const widened = stations.map((station) => ({
    ...station,
    [key]: Math.max(widening, wideningOf(station, side)),
  }));
  const [before, after] = [stations, widened].map((each) => conditionsAlong(input, each));
  return stations.map((station, at) => {
    const place = placeOf(station);
    const isStrayed = (what: 'avoided' | 'crossed'): boolean =>
      after[at][what] !== undefined && !before[at][what];
    if (
      !after[at].isKnown ||
      isStrayed('avoided') ||
      isStrayed('crossed') ||
      after[at].lowestDeck > before[at].lowestDeck
    )
      return BARRED;

    const added = wideningOf(widened[at], side) - wideningOf(station, side);
    const isBridge = place.depth < -standard.maxFill || before[at].crossed !== undefined;
    const structure =
      place.depth > standard.maxCut || before[at].avoided
        ? costs.tunnel
        : isBridge
          ? costs.bridge
          : undefined;
    if (structure) return added * (costs.paving + structure.at(place) / standard.width);
    const depthAt = depthAcross(land.field, station, side);
    const [narrow, wide] = [station, widened[at]].map((each) => {
      const earthworks = noEarthworks(station.strata);
      const shape = shapeSide(depthAt, standard, halfOf(standard.width, each, side));
      addEarthworks(earthworks, depthAt, standard, shape);
      return priceOfSection(costs, station, { ...earthworks, width: shape.foot + shape.reach });
    });
    // Even where nothing has a price, fewer turnouts are better.
    return Math.max(1e-6, added * costs.paving + wide - narrow);
  });
}

/** By dynamic programming: indexes no more than `most` apart, nor further than that from either end. */
function cheapestPlaces(prices: readonly number[], most: number): number[] {
  const last = prices.length - 1;
  const costs = new Float64Array(prices.length);
  const previous = new Int32Array(prices.length);
  for (let at = 1; at <= last; at++) {
    let best = Math.max(0, at - most);
    for (let from = best + 1; from < at; from++) if (costs[from] < costs[best]) best = from;
    previous[at] = best;
    costs[at] = costs[best] + prices[at];
  }
  const places = [];
  for (let at = previous[last]; at > 0; at = previous[at]) places.push(at);
  return places.reverse();
}
