/** Into how many equal parts the model divides a span that is `cells` long. */
export function partsOf(cells: number): number {
  return cells > 2 ? Math.ceil(cells) | 0 : 2;
}

/** Bounds on a group of spans that leave one node side by side. All are in cells. */
export class Bundle {
  shortest = Infinity;
  longest = 0;
  /** The least distance from the node to a first inner point. */
  shortestPart = Infinity;
  // The mouth: a box, relative to the node, that holds the first inner point of every span.
  west = Infinity;
  south = Infinity;
  east = -Infinity;
  north = -Infinity;

  include(dx: number, dy: number, cells: number): void {
    const share = 1 / partsOf(cells);
    if (cells < this.shortest) this.shortest = cells;
    if (cells > this.longest) this.longest = cells;
    if (cells * share < this.shortestPart) this.shortestPart = cells * share;
    if (dx * share < this.west) this.west = dx * share;
    if (dx * share > this.east) this.east = dx * share;
    if (dy * share < this.south) this.south = dy * share;
    if (dy * share > this.north) this.north = dy * share;
  }
}
