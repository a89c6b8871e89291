import type Flatbush from 'flatbush';
import { boxTree } from '../geometry/box-tree';
import { Capsule } from '../geometry/capsule';
import { distance, type Point } from '../geometry/point';
import { Polygon } from '../geometry/polygon';
import { boxAround, coveredFraction, type Interval } from '../geometry/segment';
import { perObject } from '../per-object';
import type { Position, StretchKind, Zone, ZoneRule } from './land';

/** What is built in the open. A tunnel passes beneath every zone. */
export type OpenKind = Exclude<StretchKind, 'tunnel'>;

const BARRED_BY: Record<ZoneRule, readonly OpenKind[]> = {
  avoid: ['road', 'bridge'],
  water: ['road'],
  cost: [],
};

/** A polygon, or one piece of a line. */
interface ZoneShape {
  zone: Zone;
  shape: Polygon | Capsule;
}

/** The index of a list of zones, built once for as long as the list lives. */
export const zoneIndexOf = perObject((zones: readonly Zone[]) => new ZoneIndex(zones));

/** Answers exactly what the zones do to a straight stretch, along its whole length. */
export class ZoneIndex {
  private readonly parts: ZoneShape[];
  private readonly tree?: Flatbush;

  constructor(zones: readonly Zone[]) {
    this.parts = zones.flatMap((zone) => shapesOf(zone).map((shape) => ({ zone, shape })));
    if (this.parts.length === 0) return;
    this.tree = boxTree(
      this.parts.map(({ shape }) => shape.box),
      8,
    );
  }

  get isEmpty(): boolean {
    return this.parts.length === 0;
  }

  /** Capsules that hold every zone's boundary. Away from them, nothing changes from point to point. */
  outlines(): Capsule[] {
    return this.parts.flatMap(({ shape }) => (shape instanceof Polygon ? shape.edges : [shape]));
  }

  /** What the cost zones charge for the stretch, or Infinity where a zone bars it. */
  toll(a: Point, b: Point, kind: OpenKind): number {
    const price = this.meanPrice(a, b, kind);
    return price === 0 || price === Infinity ? price : price * distance(a, b);
  }

  /** What the cost zones charge for a metre at the point, or Infinity where a zone bars it. */
  priceAt(point: Point, kind: OpenKind): number {
    return this.meanPrice(point, point, kind);
  }

  /** A zone that bars the stretch. Give the same point twice to ask about a point. */
  barrier(a: Point, b: Point, kind: OpenKind): Zone | undefined {
    return this.near(a, b)
      .map((index) => this.parts[index])
      .find((part) => bars(part, a, b, kind))?.zone;
  }

  /** The zones that come within `margin` of the stretch, each once. */
  within(a: Point, b: Point, margin: number): Zone[] {
    const zones: Zone[] = [];
    for (const index of this.near(a, b, margin)) {
      const { zone, shape } = this.parts[index];
      if (!zones.includes(zone) && shape.comesWithin(a, b, margin)) zones.push(zone);
    }
    return zones;
  }

  /** For each zone that the stretch enters, the share of its length that is inside. */
  sharesOf(a: Point, b: Point): [Zone, number][] {
    const inside = new Map<Zone, Interval[]>();
    for (const index of this.near(a, b)) {
      const { zone, shape } = this.parts[index];
      inside.set(zone, [...(inside.get(zone) ?? []), ...overlaps(shape, a, b)]);
    }
    return Array.from(inside, ([zone, intervals]) => [zone, coveredFraction(intervals)]);
  }

  private meanPrice(a: Point, b: Point, kind: OpenKind): number {
    // The pieces of a line overlap at its bends, and a zone charges for each metre once.
    const charges: { zone: Zone; inside: Interval[] }[] = [];
    for (const index of this.near(a, b)) {
      const part = this.parts[index];
      const { zone, shape } = part;
      if (zone.rule !== 'cost') {
        if (bars(part, a, b, kind)) return Infinity;
        continue;
      }
      const inside = overlaps(shape, a, b);
      if (inside.length === 0) continue;
      const charge = charges.find((other) => other.zone === zone);
      if (charge) charge.inside.push(...inside);
      else charges.push({ zone, inside });
    }
    return charges.reduce((sum, { zone, inside }) => sum + (zone.price ?? 0) * coveredFraction(inside), 0);
  }

  /** The indexes of the parts whose boxes meet the stretch's. */
  private near(a: Point, b: Point, margin = 0): number[] {
    const { west, south, east, north } = boxAround([a, b], margin);
    return this.tree?.search(west, south, east, north) ?? [];
  }
}

function bars({ zone, shape }: ZoneShape, a: Point, b: Point, kind: OpenKind): boolean {
  if (!BARRED_BY[zone.rule].includes(kind)) return false;
  return shape instanceof Polygon ? shape.touches(a, b) : shape.overlap(a, b) !== null;
}

function overlaps(shape: Polygon | Capsule, a: Point, b: Point): Interval[] {
  if (shape instanceof Polygon) return shape.overlaps(a, b);
  const overlap = shape.overlap(a, b);
  return overlap ? [overlap] : [];
}

export function shapesOf({ geometry, width = 0 }: Zone): (Polygon | Capsule)[] {
  if (geometry.type === 'Polygon') {
    const rings = geometry.coordinates.map((ring) => ring.map(toPoint));
    return rings.some((ring) => ring.length > 0) ? [new Polygon(rings)] : [];
  }
  const points = geometry.coordinates.map(toPoint);
  if (points.length === 1) return [new Capsule(points[0], points[0], width / 2)];
  return points.slice(1).map((end, index) => new Capsule(points[index], end, width / 2));
}

function toPoint([x, y]: Position): Point {
  return { x, y };
}
