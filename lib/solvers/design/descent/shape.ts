import type { Line } from './line';

/** A number that the descent may change, with the samples and bounds that can feel it. Ends are exclusive. */
export interface Variable {
  value: number;
  samples: [from: number, to: number];
  bounds?: [from: number, to: number];
  /** For what a change does not show in the samples: this many metres of road moved by a metre for each unit. */
  inertia?: number;
}

/** A quantity that costs `weight` for each unit by which it leaves its range. */
export interface Bound {
  value: number;
  low: number;
  high: number;
  weight: number;
  /** A real price, or a wish, and not the fine for a broken rule. */
  isPrice?: boolean;
}

export interface Layout {
  line: Line;
  /** The same ones in the same order, whatever the values. */
  bounds: Bound[];
}

/** One way to describe the roads near a given one by a list of numbers. */
export interface Shape<State> {
  variables: Variable[];
  lay(values: Float64Array): Layout;
  stateAt(values: Float64Array): State;
}
