import type { BillItem } from '../../cost';
import { between3, distance, type Point } from '../../geometry/point';
import { atan2 } from '../../geometry/trig';
import { streamIndexOf, type Streams } from '../../land';
import { heightAt, type HeightField } from '../../terrain/height-field';
import type { DesignInput } from '../design-input';
import type { RoutePoint, Station } from '../road';
import type { Crossing, StreamCrossing } from './crossing';
import { crossingDesignsOf, DECK_DEPTH, type CrossingDesigns, type StreamNeeds } from './designs';
import { channelOf } from './runoff';

/** A crossing before the kinds of the stations are chosen. */
export interface CrossingSite {
  place: StreamCrossing;
  needs: StreamNeeds;
  /** The index of the nearest station. */
  station: number;
  /** The cheapest ford or culvert, or else the one that lacks least. Absent for a river. */
  onGround?: ReturnType<CrossingDesigns['build']>;
  /** Metres by which the road is too low or too high for it. */
  shortfall: number;
}

/** Metres that are only rounding. */
const SLACK = 1e-3;

/** In order of station. `sine` is of the angle between the line and the stream. */
export function streamsCrossed(
  field: HeightField,
  streams: Streams,
  points: readonly RoutePoint[],
): { place: StreamCrossing; node: number; sine: number; nearest: number }[] {
  const index = streamIndexOf(streams);
  return points.slice(1).flatMap((to, before) => {
    const from = points[before];
    return index.crossedBy(from, to).map(({ node, share }) => {
      const point = between3(from, to, share);
      const [up, down] = index.pieceAt(node);
      const bed = heightAt(field, point.x, point.y);
      const zone = streams.mapped.get(node)?.zone;
      const place = {
        s: from.s + share * (to.s - from.s),
        ...point,
        bed: Number.isNaN(bed) ? point.z : bed,
        heading: atan2(down.y - up.y, down.x - up.x),
        catchment: streams.catchment[node],
        isPartial: streams.isPartial[node] === 1,
        ...(zone !== undefined && { zone }),
      };
      return {
        place,
        node,
        sine: Math.abs(sineBetween(from, to, up, down)),
        nearest: before + Math.round(share),
      };
    });
  });
}

/** Positive where cd crosses ab to its left. */
export function sineBetween(a: Point, b: Point, c: Point, d: Point): number {
  return ((b.x - a.x) * (d.y - c.y) - (b.y - a.y) * (d.x - c.x)) / (distance(a, b) * distance(c, d));
}

/** Undefined where the land has no design storm. */
export function crossingSites(input: DesignInput, stations: readonly Station[]): CrossingSite[] | undefined {
  const designs = crossingDesignsOf(input);
  if (!designs) return undefined;
  const length = stations[stations.length - 1].s;
  return streamsCrossed(input.land.field, designs.streams, stations).map(({ place, node, sine, nearest }) => {
    const needs = designs.needsAt(node);
    const height = place.z - place.bed;
    const best = designs
      .optionsUnder(needs, height, sine)
      .map((option) => {
        const mayDrop =
          option.size !== undefined &&
          (option.mayDrop || designs.isNearEnd(option, Math.min(place.s, length - place.s)));
        const shortfall = Math.max(mayDrop ? 0 : option.least - height, height - option.most, 0);
        return {
          option,
          shortfall: shortfall > SLACK ? shortfall : 0,
          onGround: designs.build(needs, option, { height, sine, mayDrop }),
        };
      })
      // A road that suits no ford is told of a culvert's cover.
      .filter(({ option, shortfall }) => option.size !== undefined || shortfall === 0)
      .sort((a, b) => a.shortfall - b.shortfall || a.onGround.cost - b.onGround.cost)
      .at(0);
    return {
      place,
      needs,
      station: nearest,
      onGround: best?.onGround,
      shortfall: best?.shortfall ?? Infinity,
    };
  });
}

/** What each site has become, now that the stations have their kinds. */
export function crossingsAt(
  sites: readonly CrossingSite[],
  stations: readonly Station[],
): { crossings: Crossing[]; items: BillItem[] } {
  const all: BillItem[] = [];
  const crossings = sites.map(({ place, needs: { flood }, station, onGround }): Crossing => {
    const { kind } = stations[station];
    const common = { ...place, flow: flood.flow, slope: 100 * flood.slope };
    if (kind === 'tunnel') return { ...common, kind, cost: 0 };
    if (kind === 'bridge' || !onGround) {
      const freeboard = place.z - DECK_DEPTH - place.bed - channelOf(flood).depth;
      return { ...common, kind: 'bridge', freeboard, cost: 0 };
    }
    const { items, ...built } = onGround;
    all.push(...items);
    return { ...common, ...built };
  });
  return { crossings, items: all };
}
