import { grown } from '../../queue/grow';

/** Label 0 is never used, so that a new table of zeros holds none. */
export const NO_LABEL = 0;

/** The cheapest ways found into a search's states, as columns. A closed label never changes again. */
export class Labels {
  count = 1;
  cost = new Float64Array(1024);
  /** The estimate of the cost that is left. */
  left = new Float64Array(1024);
  /** The exact road level. */
  level = new Float64Array(1024);
  /** Of the move that arrives, rise over run. */
  slope = new Float64Array(1024);
  node = new Int32Array(1024);
  parent = new Int32Array(1024);
  /** Moves from the first label, and the last ancestor at a multiple of `STRIDE` of them. */
  steps = new Int32Array(1024);
  landmark = new Int32Array(1024);
  /** The next label with the same leg, node and band. */
  sibling = new Int32Array(1024);
  leg = new Uint8Array(1024);
  heading = new Uint8Array(1024);
  isClosed = new Uint8Array(1024);

  add(leg: number, node: number, heading: number, sibling: number): number {
    if (this.count === this.cost.length) this.grow();
    const label = this.count++;
    this.leg[label] = leg;
    this.node[label] = node;
    this.heading[label] = heading;
    this.sibling[label] = sibling;
    return label;
  }

  private grow(): void {
    const length = 2 * this.count;
    for (const key of ['cost', 'left', 'level', 'slope'] as const) this[key] = grown(this[key], length);
    for (const key of ['node', 'parent', 'steps', 'landmark', 'sibling'] as const)
      this[key] = grown(this[key], length);
    for (const key of ['leg', 'heading', 'isClosed'] as const) this[key] = grown(this[key], length);
  }
}
