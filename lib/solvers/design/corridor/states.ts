import { grown } from '../../../queue/grow';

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
  /** Metres in plan from the first label. */
  along = new Float64Array(1024);
  node = new Int32Array(1024);
  parent = new Int32Array(1024);
  /** Moves from the first label, and the last ancestor at a multiple of `STRIDE` of them. */
  steps = new Int32Array(1024);
  landmark = new Int32Array(1024);
  /** The next label with the same leg, node and band. */
  sibling = new Int32Array(1024);
  leg = new Uint8Array(1024);
  direction = new Uint8Array(1024);
  /** What is built where the move arrives. */
  kind = new Uint8Array(1024);
  isClosed = new Uint8Array(1024);

  add(leg: number, node: number, direction: number, sibling: number): number {
    if (this.count === this.cost.length) this.grow();
    const label = this.count++;
    this.leg[label] = leg;
    this.node[label] = node;
    this.direction[label] = direction;
    this.sibling[label] = sibling;
    return label;
  }

  private grow(): void {
    const length = 2 * this.count;
    for (const key of ['cost', 'left', 'level', 'slope', 'along'] as const)
      this[key] = grown(this[key], length);
    for (const key of ['node', 'parent', 'steps', 'landmark', 'sibling'] as const)
      this[key] = grown(this[key], length);
    for (const key of ['leg', 'direction', 'kind', 'isClosed'] as const) this[key] = grown(this[key], length);
  }
}

const GROWTH = 1.45;
/** Metres. The outermost bands take all that is further from the ground. */
const DEEPEST = 600;

/** Sorts depths into bands that widen away from the ground. A search keeps one road level in each. */
export class DepthBands {
  readonly count: number;
  private readonly middle: number;
  private readonly stepsPerMetre: number;
  private readonly bandOfStep: Uint8Array;

  constructor(narrowest: number) {
    this.stepsPerMetre = 4 / narrowest;
    this.bandOfStep = new Uint8Array(Math.ceil(DEEPEST * this.stepsPerMetre) + 1);
    let band = 0;
    for (let step = 0, edge = narrowest / 2; step < this.bandOfStep.length; step++) {
      if (step / this.stepsPerMetre >= edge) {
        edge = Math.max(edge + narrowest, edge * GROWTH);
        band++;
      }
      this.bandOfStep[step] = band;
    }
    this.middle = band;
    this.count = 2 * band + 1;
  }

  of(depth: number): number {
    const away = this.bandOfStep[(Math.min(DEEPEST, Math.abs(depth)) * this.stepsPerMetre) | 0];
    return depth > 0 ? this.middle + away : this.middle - away;
  }
}
