import type { Line } from './line';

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

/** The Jacobian of a shape's samples and bounds. Variables are known by their place in `order`. */
export class Jacobian {
  /** Those that reach far come after all they touch, which keeps the model's matrix narrow. */
  readonly order: number[];
  /** For each sample, runs of four: a variable, and the change of x, y and z with it. */
  readonly ofSample: number[][];
  /** For each bound, runs of two: a variable, and the change with it. */
  readonly ofBound: number[][];
  /** For each marked sample, its variable, which is the objective's to define. These follow the shape's own in number. */
  readonly ofMark = new Map<number, number>();
  /** For each link, a further such variable: what passes along the road at its sample. */
  readonly ofLink: number[];

  constructor(
    shape: Shape<unknown>,
    values: Float64Array,
    { line, bounds }: Layout,
    marks: readonly number[] = [],
    links: readonly number[] = [],
  ) {
    const { variables } = shape;
    const ends = [
      ...variables.map(({ samples }) => samples[1]),
      ...[...marks, ...links].map((sample) => sample + 1),
    ];
    this.order = [...ends.keys()].sort((a, b) => ends[a] - ends[b]);
    const placeOf = new Int32Array(ends.length);
    this.order.forEach((variable, place) => (placeOf[variable] = place));
    marks.forEach((sample, index) => this.ofMark.set(sample, placeOf[variables.length + index]));
    this.ofLink = links.map((_, index) => placeOf[variables.length + marks.length + index]);
    this.ofSample = Array.from({ length: line.count }, () => []);
    this.ofBound = bounds.map(() => []);

    for (const group of independentGroups(variables)) {
      const nudged = values.slice();
      for (const variable of group) nudged[variable] += NUDGE;
      const moved = shape.lay(nudged);
      for (const variable of group) {
        const { samples, bounds: [firstBound, endBound] = [0, 0] } = variables[variable];
        for (let sample = samples[0]; sample < samples[1]; sample++) {
          const dx = moved.line.x[sample] - line.x[sample];
          const dy = moved.line.y[sample] - line.y[sample];
          const dz = moved.line.z[sample] - line.z[sample];
          if (dx !== 0 || dy !== 0 || dz !== 0)
            this.ofSample[sample].push(placeOf[variable], dx / NUDGE, dy / NUDGE, dz / NUDGE);
        }
        for (let bound = firstBound; bound < endBound; bound++) {
          const change = moved.bounds[bound].value - bounds[bound].value;
          if (change !== 0) this.ofBound[bound].push(placeOf[variable], change / NUDGE);
        }
      }
    }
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
