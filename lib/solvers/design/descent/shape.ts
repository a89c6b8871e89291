import type { Line } from './line';
import { Rows } from './sparse';

/** A number that the descent may change, with the samples and bounds that depend on it. Ends are exclusive. */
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
  /** It counts as a price, and not as the penalty for a broken rule. */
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

/** The same shape without the variables that are held. They keep their values. */
export function holding<State>(shape: Shape<State>, held: readonly boolean[] | undefined): Shape<State> {
  if (!held) return shape;
  const all = (free: Float64Array): Float64Array => {
    let next = 0;
    return Float64Array.from(shape.variables, ({ value }, index) => (held[index] ? value : free[next++]));
  };
  return {
    variables: shape.variables.filter((_, index) => !held[index]),
    lay: (free) => shape.lay(all(free)),
    stateAt: (free) => shape.stateAt(all(free)),
  };
}

/** The step of the forward differences. */
const NUDGE = 1e-4;

/**
 * The Jacobian of a shape. Its coordinates are each sample's x, y and z, then the bounds, then the variables themselves.
 * Variables are known by their place in `order`.
 */
export class Jacobian {
  /** Those that reach far come after all they touch, which keeps the model's matrix narrow. */
  readonly order: number[];
  /** For each variable, the change of the coordinates with it. */
  readonly rows: Rows;
  readonly firstBound: number;
  readonly firstVariable: number;
  readonly coordinates: number;
  /** For each marked sample, its variable, which is the objective's to define. These follow the shape's own in number. */
  readonly ofMark = new Map<number, number>();
  /** For each link, a further such variable: what passes along the road at its sample. */
  readonly ofLink: number[];

  constructor(
    shape: Shape<unknown>,
    values: Float64Array,
    layout: Layout,
    marks: readonly number[] = [],
    links: readonly number[] = [],
    spent?: Jacobian,
  ) {
    const { variables } = shape;
    const { line, bounds } = layout;
    const ends = [
      ...variables.map(({ samples }) => samples[1]),
      ...[...marks, ...links].map((sample) => sample + 1),
    ];
    this.order = [...ends.keys()].sort((a, b) => ends[a] - ends[b]);
    const placeOf = new Int32Array(ends.length);
    this.order.forEach((variable, place) => (placeOf[variable] = place));
    marks.forEach((sample, index) => this.ofMark.set(sample, placeOf[variables.length + index]));
    this.ofLink = links.map((_, index) => placeOf[variables.length + marks.length + index]);
    this.firstBound = 3 * line.count;
    this.firstVariable = this.firstBound + bounds.length;
    this.coordinates = this.firstVariable + ends.length;

    const nudgedBy = new Array<Layout>(variables.length);
    for (const group of independentGroups(variables)) {
      const nudged = values.slice();
      for (const variable of group) nudged[variable] += NUDGE;
      const moved = shape.lay(nudged);
      for (const variable of group) nudgedBy[variable] = moved;
    }
    this.rows = spent?.rows ?? new Rows();
    this.rows.clear();
    for (const variable of this.order) {
      this.rows.add(this.firstVariable + this.rows.open(Math.max(0, ends[variable] - 1)), 1);
      if (variable < variables.length) this.addChanges(variables[variable], layout, nudgedBy[variable]);
    }
  }

  private addChanges({ samples, bounds }: Variable, from: Layout, to: Layout): void {
    for (let sample = samples[0]; sample < samples[1]; sample++) {
      this.addChange(3 * sample, to.line.x[sample] - from.line.x[sample]);
      this.addChange(3 * sample + 1, to.line.y[sample] - from.line.y[sample]);
      this.addChange(3 * sample + 2, to.line.z[sample] - from.line.z[sample]);
    }
    for (let bound = bounds ? bounds[0] : 0; bounds && bound < bounds[1]; bound++)
      this.addChange(this.firstBound + bound, to.bounds[bound].value - from.bounds[bound].value);
  }

  private addChange(coordinate: number, change: number): void {
    if (change !== 0) this.rows.add(coordinate, change / NUDGE);
  }
}

/** Groups of variables that share no sample or bound, so that one layout measures them all. */
function independentGroups(variables: readonly Variable[]): number[][] {
  const groups: { members: number[]; endSample: number; endBound: number }[] = [];
  for (const index of [...variables.keys()].sort(
    (a, b) => variables[a].samples[0] - variables[b].samples[0],
  )) {
    const { samples, bounds } = variables[index];
    let group = groups.find(
      ({ endSample, endBound }) => endSample <= samples[0] && (!bounds || endBound <= bounds[0]),
    );
    if (!group) groups.push((group = { members: [], endSample: 0, endBound: 0 }));
    group.members.push(index);
    group.endSample = samples[1];
    if (bounds) group.endBound = bounds[1];
  }
  return groups.map(({ members }) => members);
}
