import { grown } from '../queue/grow';

/** Into how many equal parts the model divides a span that is `cells` long. */
export function partsOf(cells: number): number {
  return cells > 2 ? Math.ceil(cells) | 0 : 2;
}

// A record holds least values only, so the greatest are stored negated.
const SHORTEST = 0;
const LONGEST = 1;
const SHORTEST_PART = 2;
const WEST = 3;
const EAST = 4;
const SOUTH = 5;
const NORTH = 6;
const RECORD = 8;

/**
 * Bounds, in cells, on groups of spans that leave one node side by side. A bundle's mouth is a box,
 * relative to the node, that holds the first inner point of each of its spans.
 */
export class Bundles {
  count = 0;
  private records = new Float64Array(16 * RECORD);

  add(): number {
    if (this.count * RECORD === this.records.length)
      this.records = grown(this.records, 2 * this.records.length);
    this.records.fill(Infinity, this.count * RECORD, (this.count + 1) * RECORD);
    return this.count++;
  }

  include(bundle: number, dx: number, dy: number): void {
    const { records } = this;
    const at = bundle * RECORD;
    const cells = Math.sqrt(dx * dx + dy * dy);
    const share = 1 / partsOf(cells);
    records[at + SHORTEST] = Math.min(records[at + SHORTEST], cells);
    records[at + LONGEST] = Math.min(records[at + LONGEST], -cells);
    records[at + SHORTEST_PART] = Math.min(records[at + SHORTEST_PART], cells * share);
    records[at + WEST] = Math.min(records[at + WEST], dx * share);
    records[at + EAST] = Math.min(records[at + EAST], -dx * share);
    records[at + SOUTH] = Math.min(records[at + SOUTH], dy * share);
    records[at + NORTH] = Math.min(records[at + NORTH], -dy * share);
  }

  shortest(bundle: number): number {
    return this.records[bundle * RECORD + SHORTEST];
  }

  longest(bundle: number): number {
    return -this.records[bundle * RECORD + LONGEST];
  }

  /** The least distance from the node to a first inner point. */
  shortestPart(bundle: number): number {
    return this.records[bundle * RECORD + SHORTEST_PART];
  }

  mouthWest(bundle: number): number {
    return this.records[bundle * RECORD + WEST];
  }

  mouthEast(bundle: number): number {
    return -this.records[bundle * RECORD + EAST];
  }

  mouthSouth(bundle: number): number {
    return this.records[bundle * RECORD + SOUTH];
  }

  mouthNorth(bundle: number): number {
    return -this.records[bundle * RECORD + NORTH];
  }
}
