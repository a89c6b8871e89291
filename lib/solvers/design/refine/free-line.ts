import { costModelOf } from '../../../cost';
import { between3, type Point3 } from '../../../geometry/point';
import { cos, sin } from '../../../geometry/trig';
import type { Job } from '../../../jobs/job';
import type { DesignInput } from '../../../road';
import { descend, type DescentResult } from '../descent/descend';
import { interpolate, Line, LineGeometry } from '../descent/line';
import { Accumulator } from '../descent/accumulator';
import type { Shape, Variable } from '../descent/shape';
import { meanGradeMarks } from '../objective/mean-grade';
import { freeLineObjective, freePrices } from '../objective/objectives';
import { SamplePrice } from '../objective/sample-price';
import { stageOf, type StageParameters } from '../objective/stage';

/** The share by which a segment may differ from the spacing before the line is sampled again. */
const UNEVEN = 0.3;
/** Segments to each side of such a one that share the change. */
const RESPACED = 4;

/** Lets every sample move aside and up or down, to the cheapest line nearby that keeps the rules. */
export function relax(stage: StageParameters, line: Line, steps: number): Job<void, DescentResult<Line>> {
  return descend(line, {
    around: (state) => ({
      shape: freeShape(evened(state, stage.spacing)),
      objectiveNear: (near) => freeLineObjective(stage, near),
    }),
    marksOn: (near) => meanGradeMarks(stage, near),
    steps,
    stage,
  });
}

/** A line along a lattice path, with its corners taken off. */
export function lineAlong(path: readonly Point3[], spacing: number, blur: number): Line {
  const { s, total } = new LineGeometry(Line.through(path));
  let corner = 0;
  let line = Line.through(
    evenStations(total, spacing).map((station) => {
      while (corner < path.length - 2 && s[corner + 1] < station) corner++;
      const share = (station - s[corner]) / (s[corner + 1] - s[corner]);
      return between3(path[corner], path[corner + 1], share);
    }),
  );
  for (let passes = Math.ceil(2 * (blur / spacing) ** 2); passes > 0; passes--) line = smoothed(line);
  return line;
}

/** About what a metre of a road on this line costs. The dearest tenth, its structures, is left out. */
export function meanPriceAlong(input: DesignInput, line: Line): number {
  const floor = Math.max(1, costModelOf(input).base);
  const stage = stageOf(input, floor, { margin: 1, stiffness: 1 });
  const geometry = new LineGeometry(line);
  const prices = freePrices(stage, geometry, new SamplePrice(stage, geometry, new Accumulator())).sort();
  const cheaper = prices.subarray(0, Math.ceil(0.9 * prices.length));
  return Math.max(floor, cheaper.reduce((sum, price) => sum + price) / cheaper.length);
}

function freeShape(line: Line): Shape<Line> {
  const geometry = new LineGeometry(line);
  const headings = geometry.s.map((_, sample) => geometry.headingAt(sample));
  const [sines, cosines] = [headings.map(sin), headings.map(cos)];
  const variables: Variable[] = [];
  for (let sample = 1; sample < line.count - 1; sample++) {
    variables.push({ value: 0, samples: [sample, sample + 1] }, { value: 0, samples: [sample, sample + 1] });
  }
  const stateAt = (values: Float64Array): Line => {
    const moved = new Line(line.count);
    for (let sample = 0; sample < line.count; sample++) {
      const isEnd = sample === 0 || sample === line.count - 1;
      const aside = isEnd ? 0 : values[2 * sample - 2];
      const up = isEnd ? 0 : values[2 * sample - 1];
      const { x, y, z } = line.at(sample);
      moved.set(sample, x - aside * sines[sample], y + aside * cosines[sample], z + up);
    }
    return moved;
  };
  return { variables, stateAt, lay: (values) => ({ line: stateAt(values), bounds: [] }) };
}

/** Spaces the samples anew round each segment that has grown or shrunk too much. The others stay, and so keep their rules. */
function evened(line: Line, spacing: number): Line {
  const { s, total, length } = new LineGeometry(line);
  const wanted = evenStations(total, spacing)[1];
  const isUneven = (segment: number): boolean => Math.abs(length[segment] / wanted - 1) > UNEVEN;
  if (!length.some((_, segment) => isUneven(segment))) return line;
  const stations = [0];
  for (let from = 0, to: number; from < length.length; from = to) {
    to = from + 1;
    for (let near = from; near < Math.min(length.length, to + RESPACED); near++)
      if (isUneven(near)) to = Math.min(length.length, near + 1 + RESPACED);
    const steps = Math.max(1, Math.round((s[to] - s[from]) / wanted));
    for (let step = 1; step <= steps; step++) stations.push(s[from] + ((s[to] - s[from]) * step) / steps);
  }
  const even = new Line(stations.length);
  for (const axis of ['x', 'y', 'z'] as const) even[axis].set(interpolate(s, line[axis], stations));
  return even;
}

function evenStations(length: number, spacing: number): number[] {
  const steps = Math.max(4, Math.round(length / spacing));
  return Array.from({ length: steps + 1 }, (_, step) => (length * step) / steps);
}

function smoothed(line: Line): Line {
  const smooth = new Line(line.count);
  for (const axis of ['x', 'y', 'z'] as const) {
    const values = line[axis];
    smooth[axis].set(values);
    for (let sample = 1; sample < line.count - 1; sample++) {
      smooth[axis][sample] = (values[sample - 1] + 2 * values[sample] + values[sample + 1]) / 4;
    }
  }
  return smooth;
}
