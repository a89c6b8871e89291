import { elementAt, poseAlong, type PlanElement } from '../../../geometry/plan-element';
import { elementsOfCurve, lengthOfCurve, tangentAfter, type Curve, type PlanPoint } from '../../../road';
import { Line } from '../descent/line';

/** From the middle of one curve to the middle of the next. Samples keep to their piece, so a change stays local. */
export interface Piece {
  before: PlanElement[];
  tangent: PlanElement;
  after: PlanElement[];
  /** Lengths of the half curves. */
  lead: number;
  tail: number;
  length: number;
}

export function piecesOf(points: readonly PlanPoint[], curves: readonly Curve[]): Piece[] {
  const elements = curves.map((curve) => elementsOfCurve(points, curve, 0));
  return Array.from({ length: curves.length + 1 }, (_, index): Piece => {
    const [before, after] = [index > 0 ? curves[index - 1] : undefined, curves.at(index)];
    const tangent = tangentAfter(points, before, after, 0);
    const [lead, tail] = [before, after].map((curve) => (curve ? lengthOfCurve(curve) / 2 : 0));
    const length = Math.max(0.01, lead + tangent.length + tail);
    return { before: elements[index - 1] ?? [], tangent, after: elements[index] ?? [], lead, tail, length };
  });
}

export function sampled(pieces: readonly Piece[], counts: readonly number[]): Line {
  const line = new Line(counts.reduce((sum, count) => sum + count, 1));
  let sample = 0;
  pieces.forEach(({ before, tangent, after, lead, tail, length }, index) => {
    const count = counts[index];
    for (let step = 0; step < count + (index === pieces.length - 1 ? 1 : 0); step++) {
      const along = (length * step) / count;
      const intoNext = along - (length - tail);
      let element = tangent;
      let station = along - lead;
      if (along < lead && before.length > 0) element = elementAt(before, (station = lead + along));
      else if (intoNext > 0 && after.length > 0) element = elementAt(after, (station = intoNext));
      const { x, y } = poseAlong(element, station - element.s);
      line.set(sample++, x, y, 0);
    }
  });
  return line;
}

export function stationsOf(pieces: readonly Piece[], counts: readonly number[]): number[] {
  const stations = [0];
  pieces.forEach(({ length }, index) => {
    for (let step = 0; step < counts[index]; step++)
      stations.push(stations[stations.length - 1] + length / counts[index]);
  });
  return stations;
}
