import type Flatbush from 'flatbush';
import { boxTree, searchAround } from '../geometry/box-tree';
import type { Point } from '../geometry/point';
import { boxAround, crossingShare } from '../geometry/segment';
import { perObject } from '../per-object';
import { NO_NEXT, type StreamNetwork } from '../terrain/water/stream-network';

/** The design storm, and what a crossing must keep. */
export interface Drainage {
  /** The storm's heaviest hour, mm. */
  rainfall: number;
  /** The share of the rain that runs off. */
  runoff: number;
  /** Hectares. What is smaller is left to the ditches. */
  leastCatchment: number;
  /** Metres over a culvert. */
  cover: number;
  /** Metres from the flood to the road over a culvert, and to the underside of a bridge. */
  freeboard: number;
}

/** A line of water that someone has drawn or imported. */
export interface MappedStream {
  /** Its place among the scenario's zones. */
  zone: number;
  width: number;
  /** Of a bridge over it, m. */
  headroom: number;
  /** It is too wide for a culvert, and stays a zone. */
  isRiver: boolean;
}

/** The watercourses that a design crosses: the terrain's, and the mapped ones in their stead. */
export interface Streams extends StreamNetwork {
  /** By node. */
  mapped: ReadonlyMap<number, MappedStream>;
}

/** Where a straight stretch crosses the piece of stream that leaves a node. */
export interface StreamHit {
  node: number;
  /** Of the way along the stretch. */
  share: number;
}

export const streamIndexOf = perObject((network: StreamNetwork) => new StreamIndex(network));

const NO_HITS: readonly StreamHit[] = [];

export class StreamIndex {
  /** Those that have a next. */
  private readonly nodes: number[] = [];
  private readonly tree?: Flatbush;

  constructor(private readonly network: StreamNetwork) {
    network.next.forEach((next, node) => next !== NO_NEXT && this.nodes.push(node));
    if (this.nodes.length === 0) return;
    this.tree = boxTree(this.nodes.map((node) => boxAround(this.pieceAt(node), 0)));
  }

  pieceAt(node: number): [from: Point, to: Point] {
    const { x, y, next } = this.network;
    return [
      { x: x[node], y: y[node] },
      { x: x[next[node]], y: y[next[node]] },
    ];
  }

  near(point: Point, reach: number): number[] {
    return this.tree ? searchAround(this.tree, point, reach).map((index) => this.nodes[index]) : [];
  }

  /** In order from `a`. A stream just at `b` belongs to the next stretch, and one just at a node counts once. */
  crossedBy(a: Point, b: Point): readonly StreamHit[] {
    const { min, max } = Math;
    const near = this.tree?.search(min(a.x, b.x), min(a.y, b.y), max(a.x, b.x), max(a.y, b.y));
    if (!near?.length) return NO_HITS;
    const hits: StreamHit[] = [];
    for (const index of near) {
      const node = this.nodes[index];
      const share = crossingShare(a, b, ...this.pieceAt(node));
      if (share !== undefined && share < 1) hits.push({ node, share });
    }
    const { catchment } = this.network;
    return hits
      .sort((one, other) => one.share - other.share || catchment[other.node] - catchment[one.node])
      .filter(({ share }, index) => index === 0 || share - hits[index - 1].share > 1e-9);
  }
}
