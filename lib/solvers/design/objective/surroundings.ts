import type Flatbush from 'flatbush';
import { boxTree, searchAround } from '../../../geometry/box-tree';
import { Capsule } from '../../../geometry/capsule';
import type { Point } from '../../../geometry/point';
import { Polygon } from '../../../geometry/polygon';
import { nearestShare } from '../../../geometry/segment';
import { cos, sin } from '../../../geometry/trig';
import { barsRoads, shapesOf, tollOf, zoneIndexOf, type Land, type Zone } from '../../../land';
import { perObject } from '../../../per-object';
import { contourEdges } from '../../../terrain/contours';
import { heightAt } from '../../../terrain/height-field';
import { knownGroundOutline, type Edge } from '../../../terrain/outlines';
import type { StageParameters } from './stage';

/** A zone, the terrain's own water, or the ground with no height. */
export type Feature = Zone | 'water' | 'unknown';

/** How far a place is from a feature, negative inside it, and the unit vector in which that grows. */
export interface Gap {
  feature: Feature;
  distance: number;
  awayX: number;
  awayY: number;
}

const NOTHING: readonly Gap[] = [];

export const surroundingsOf = perObject((land: Land) => new Surroundings(land));

/** Finds the distance to the zones, shores and unknown ground. */
export class Surroundings {
  private readonly edges: { feature: Feature; capsule: Capsule; isOutline: boolean }[];
  private readonly tree: Flatbush;

  constructor(private readonly land: Land) {
    const { field, zones, waterLevel } = land;
    const outline = (feature: Feature, edges: readonly Edge[]): Surroundings['edges'] =>
      edges.map(([start, end]) => ({ feature, capsule: new Capsule(start, end, 0), isOutline: true }));
    this.edges = [
      ...outline('unknown', knownGroundOutline(field)),
      ...outline('water', waterLevel === undefined ? [] : contourEdges(field, waterLevel)),
      ...zones.flatMap((feature) =>
        shapesOf(feature).flatMap((shape) =>
          shape instanceof Polygon
            ? shape.edges.map((capsule) => ({ feature, capsule, isOutline: true }))
            : [{ feature, capsule: shape, isOutline: false }],
        ),
      ),
    ];
    this.tree = boxTree(
      this.edges.map(({ capsule }) => capsule.box),
      8,
    );
  }

  /** The gap from a point to each feature within `reach`. Deeper inside one than that, the distance is `-reach`. */
  gapsAt(point: Point, reach: number): readonly Gap[] {
    const { x, y } = point;
    const inside = this.featuresAt(point);
    const near = searchAround(this.tree, point, reach);
    if (inside.length + near.length === 0) return NOTHING;

    const gaps = inside.map((feature): Gap => ({ feature, distance: -reach, awayX: 0, awayY: 0 }));
    for (const index of near) {
      const { feature, capsule, isOutline } = this.edges[index];
      const { start, end, radius } = capsule;
      const share = nearestShare(start, end, x, y);
      const offsetX = x - start.x - (end.x - start.x) * share;
      const offsetY = y - start.y - (end.y - start.y) * share;
      const sign = isOutline && inside.includes(feature) ? -1 : 1;
      const offset = sign * Math.max(1e-9, Math.sqrt(offsetX * offsetX + offsetY * offsetY));
      const found = { feature, distance: offset - radius, awayX: offsetX / offset, awayY: offsetY / offset };
      const known = gaps.find((gap) => gap.feature === feature);
      if (!known) gaps.push(found);
      else if (sign * found.distance < sign * known.distance || (!isOutline && known.distance === -reach))
        Object.assign(known, found);
    }
    return gaps;
  }

  private featuresAt(point: Point): Feature[] {
    const { field, zones, waterLevel = -Infinity } = this.land;
    const features: Feature[] = zones.length > 0 ? zoneIndexOf(zones).within(point, point, 0) : [];
    const ground = heightAt(field, point.x, point.y);
    if (Number.isNaN(ground)) features.push('unknown');
    if (ground < waterLevel) features.push('water');
    return features;
  }
}

/** The features near one sample, by signed distances, which change smoothly as it moves. */
export interface Nearby {
  /** What no kind of road may come near, and what only a tunnel may. */
  unknown?: Gap;
  avoided: Gap[];
  /** The nearest thing that only a structure may cross. */
  crossed?: Gap;
  /** Above the ground or water. */
  headroom: number;
  /** Of cost zones, for a metre. */
  tolls: { price: number; gap: Gap }[];
}

/** Metres past its clearance within which the model holds a feature. */
export const FEATURE_REACH = 20;

export const NOTHING_NEARBY: Readonly<Nearby> = { avoided: [], headroom: 0, tolls: [] };

export function nearbyAt(
  { input, spacing }: StageParameters,
  point: Point,
  heading: number,
  curvature: number,
): Readonly<Nearby> {
  const surroundings = surroundingsOf(input.land);
  const half = input.standard.width / 2;
  const reach = half + spacing + FEATURE_REACH;
  const gaps = surroundings.gapsAt(point, reach);
  if (gaps.length === 0) return NOTHING_NEARBY;

  // A corner can lie between two samples, so measure again from the place on the sample's stretch nearest to it.
  const fromStretch = (gap: Gap): Gap => {
    const east = cos(heading);
    const north = sin(heading);
    const toward = -Math.max(0, gap.distance) * (gap.awayX * east + gap.awayY * north);
    const slide = Math.max(-spacing / 2, Math.min(spacing / 2, toward));
    const toLeft = (curvature * slide * slide) / 2;
    const slid = { x: point.x + slide * east - toLeft * north, y: point.y + slide * north + toLeft * east };
    const nearer = surroundings.gapsAt(slid, reach).find(({ feature }) => feature === gap.feature);
    if (!nearer || nearer.distance >= gap.distance) return gap;
    return Math.abs(nearer.distance) < 0.1 ? { ...gap, distance: nearer.distance } : nearer;
  };

  const nearby: Nearby = { avoided: [], headroom: 0, tolls: [] };
  for (const gap of gaps) {
    const { feature, distance } = gap;
    if (feature === 'unknown') nearby.unknown = fromStretch(gap);
    else if (feature !== 'water' && feature.rule === 'avoid') nearby.avoided.push(fromStretch(gap));
    else if (feature === 'water' || barsRoads(feature)) {
      if (!nearby.crossed || distance < nearby.crossed.distance) nearby.crossed = gap;
      if (feature !== 'water' && distance < half + spacing)
        nearby.headroom = Math.max(nearby.headroom, feature.headroom ?? 0);
    }
    if (typeof feature === 'object' && tollOf(feature) > 0)
      nearby.tolls.push({ price: tollOf(feature), gap });
  }
  return nearby;
}
