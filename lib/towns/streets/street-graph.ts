import { toCentimetre, type Point } from '../../geometry/point';
import { SpatialHash } from '../model/spatial-hash';

export interface Junction extends Point {
  edges: Edge[];
}

/** A town may join roads and highways, and build along them. A barrier it can only keep clear of. */
export type EdgeKind = 'main' | 'lane' | 'road' | 'highway' | 'barrier';

export interface Edge {
  a: Junction;
  b: Junction;
  kind: EdgeKind;
  width: number;
}

export function otherEnd({ a, b }: Edge, junction: Junction): Junction {
  return junction === a ? b : a;
}

export function isRoad({ kind }: Edge): boolean {
  return kind === 'road' || kind === 'highway';
}

export function junctionAt(point: Point): Junction {
  return { ...toCentimetre(point), edges: [] };
}

/** Edges that meet only at their ends. Barriers are filed with them, but are joined to nothing. */
export class StreetGraph {
  /** All but the barriers. */
  readonly edges: Edge[] = [];
  private readonly index = new SpatialHash<Edge>();

  link(a: Junction, b: Junction, kind: EdgeKind, width: number): void {
    const edge = { a, b, kind, width };
    this.index.add(edge, [a, b], width / 2);
    if (kind === 'barrier') return;
    this.edges.push(edge);
    a.edges.push(edge);
    b.edges.push(edge);
  }

  bar(a: Point, b: Point, width: number): void {
    this.link(junctionAt(a), junctionAt(b), 'barrier', width);
  }

  /** Makes two edges of one, which meet at a new junction on it. */
  split(edge: Edge, junction: Junction): void {
    const { b } = edge;
    b.edges.splice(b.edges.indexOf(edge), 1);
    edge.b = junction;
    junction.edges.push(edge);
    this.link(junction, b, edge.kind, edge.width);
  }

  /** Every edge whose side comes within `margin` of the box round the points, and some more. */
  near(points: readonly Point[], margin: number): Edge[] {
    return this.index.near(points, margin);
  }
}
