import type Flatbush from 'flatbush';
import { boxTree } from '../../../geometry/box-tree';
import { Capsule } from '../../../geometry/capsule';
import type { Point } from '../../../geometry/point';
import { Polygon } from '../../../geometry/polygon';
import { nearestShare } from '../../../geometry/segment';
import { perObject } from '../../../per-object';
import { heightAt } from '../../../terrain/height-field';
import { contourEdges, knownGroundOutline, type Edge } from '../../../terrain/outlines';
import { shapesOf, zoneIndexOf, type Land, type Zone } from '../../../land';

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

/** Measures the distance to all that a road has to mind on the land. */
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
    const near = this.tree.search(x - reach, y - reach, x + reach, y + reach);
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
