import { headingOf } from '../../geometry/angle';
import { between, distance, toCentimetre, type Point } from '../../geometry/point';
import type { Land } from '../../land';
import { SpatialHash } from '../model/spatial-hash';
import type { Edge, StreetGraph } from '../streets/street-graph';
import { canBuildOn } from '../model/town-ground';
import type { Building } from '../model/town-plan';
import type { Block, Kerb } from './blocks';
import { cornersOf, depthBefore, pointIn, type Rectangle } from './rectangle';

export interface Lot {
  /** The first side is on the street. */
  corners: Point[];
  street: Edge;
  building: Building;
  remoteness: number;
}

/** What is wanted on the next lot, in metres. */
export interface LotSpec extends Omit<Building, 'x' | 'y' | 'facing'> {
  /** Of open ground: before the building, on its two sides together, and behind it. */
  setback: number;
  sideYards: number;
  backYard: number;
  remoteness: number;
}

/** Metres between a street and its lots. */
const PAVEMENT = 1.2;
/** Metres that a lot is moved along its street where it does not fit. */
const NUDGE = 1.5;
const MOST_BULGE = 3;
const LEAST = { width: 5.5, depth: 6.5 };

/** Cuts blocks into lots, each square to its street and clear of every street and every other lot. */
export class LotCutter {
  private readonly taken = new SpatialHash<Point[]>();

  constructor(
    private readonly graph: StreetGraph,
    private readonly land: Land,
  ) {}

  /** `specAt` is asked again after each lot. Where it gives nothing, the kerb stays open. */
  cut(block: Block, specAt: (kerb: Kerb, lotsSoFar: number) => LotSpec | undefined): Lot[] {
    const lots: Lot[] = [];
    for (const frontage of frontagesOf(block)) {
      const length = frontage.reduce((sum, { from, to }) => sum + distance(from, to), 0);
      let spec: LotSpec | undefined;
      for (let along = 0; along + LEAST.width < length;) {
        spec ??= specAt(placeOn(frontage, along).kerb, lots.length);
        const lot =
          spec &&
          (this.lotAt(frontage, along, length, spec) ?? this.lotAt(frontage, along, length, narrowed(spec)));
        along += lot ? distance(lot.corners[0], lot.corners[1]) + 0.02 : spec ? NUDGE : 10 * NUDGE;
        if (!lot) continue;
        lots.push(lot);
        this.taken.add(lot.corners, lot.corners, 0);
        spec = undefined;
      }
    }
    return lots;
  }

  private lotAt(frontage: Block, along: number, length: number, spec: LotSpec): Lot | undefined {
    const width = spec.width + spec.sideYards;
    if (along + width > length) return undefined;
    const [start, middle, end] = [0, 0.5, 1].map((share) => placeOn(frontage, along + share * width));
    const chord = distance(start.point, end.point);
    const inward = { x: (start.point.y - end.point.y) / chord, y: (end.point.x - start.point.x) / chord };
    const onStreet = { front: between(start.point, end.point, 0.5), inward, width, depth: 0 };
    const street = middle.kerb.edge;
    // On a bend, the street leaves the chord: towards the lot, or away from it.
    const bulge =
      (middle.point.x - onStreet.front.x) * inward.x + (middle.point.y - onStreet.front.y) * inward.y;
    if (Math.abs(bulge) > MOST_BULGE) return undefined;
    const front = pointIn(onStreet, street.width / 2 + PAVEMENT + Math.max(0, bulge));
    const plot = { ...onStreet, front, depth: spec.setback + spec.depth + spec.backYard };
    const room = this.roomFor(plot, spec);
    if (room < Math.max(LEAST.depth, 0.7 * spec.depth)) return undefined;
    const building = buildingOn({ ...plot, depth: room }, spec);
    if (!canBuildOn(this.land, building)) return undefined;
    return { corners: cornersOf({ ...plot, depth: room }), street, building, remoteness: spec.remoteness };
  }

  /** The depth that is free. A back yard takes no more than its half of the block. */
  private roomFor(plot: Rectangle, { setback, depth }: LotSpec): number {
    let toStreet = Infinity;
    for (const { a, b, width } of this.graph.near(cornersOf({ ...plot, depth: 2 * plot.depth }), PAVEMENT))
      toStreet = Math.min(toStreet, depthBefore(plot, [a, b], width / 2 + PAVEMENT / 2));
    let room = Math.min(plot.depth, toStreet, Math.max(toStreet / 2, setback + depth));
    if (room < LEAST.depth) return room;
    for (const corners of this.taken.near(cornersOf(plot), 0))
      room = Math.min(room, depthBefore(plot, corners, 0));
    return room;
  }
}

/** For the gap that is left at the end of a row. */
function narrowed(spec: LotSpec): LotSpec {
  return { ...spec, width: Math.max(LEAST.width, 0.72 * spec.width), sideYards: 0.6 * spec.sideYards };
}

function buildingOn(plot: Rectangle, spec: LotSpec): Building {
  // Walls stand up to a decimetre inside the lot, so that rounding cannot make two buildings overlap.
  const inside = (metres: number): number => Math.floor(10 * metres - 1) / 10;
  const depth = Math.min(spec.depth, plot.depth);
  const setback = Math.min(spec.setback, plot.depth - depth);
  return {
    ...toCentimetre(pointIn(plot, setback + depth / 2)),
    facing: Math.round(1000 * headingOf(plot.inward, { x: 0, y: 0 })) / 1000 || 0,
    width: inside(spec.width),
    depth: inside(depth),
    floors: spec.floors,
    use: spec.use,
    architecture: spec.architecture,
  };
}

/** A block's kerbs, parted at its corners. Main streets come first, and so get the corner lots. */
function frontagesOf(block: Block): Block[] {
  const frontages: Block[] = [];
  block.forEach((kerb, index) => {
    const before = block[index - 1];
    const isStraightOn =
      before &&
      distance(before.from, kerb.to) >
        0.96 * (distance(before.from, before.to) + distance(kerb.from, kerb.to));
    if (isStraightOn) frontages[frontages.length - 1].push(kerb);
    else frontages.push([kerb]);
  });
  const rank = (frontage: Block): number =>
    frontage.reduce((sum, { edge }) => sum + distance(edge.a, edge.b) * (edge.kind === 'lane' ? 1 : 3), 0);
  return frontages.sort((a, b) => rank(b) - rank(a));
}

function placeOn(frontage: Block, along: number): { kerb: Kerb; point: Point } {
  for (let index = 0; ; index++) {
    const kerb = frontage[index];
    const length = distance(kerb.from, kerb.to);
    if (along <= length || index === frontage.length - 1)
      return { kerb, point: between(kerb.from, kerb.to, along / length) };
    along -= length;
  }
}
