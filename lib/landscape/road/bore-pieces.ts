import type { Point3 } from '../../geometry/point';
import { gapToSegment } from '../../geometry/segment';
import { perObject } from '../../per-object';
import { beside, boreOf, PORTAL_LENGTH, type Bore, type ShapedGround } from '../../road';
import { stretchesOf } from '../drape';
import { framed } from './road-mesh';
import { advanced, type Frame } from './sweep';
import { exposedRuns } from './tunnel';

/** A straight piece of a tunnel, within which no ground may be drawn. */
export interface BorePiece extends Bore {
  from: Point3;
  to: Point3;
}

type Axis = Point3 & { wider: number; sunk: number };

/** Metres by which a piece may stray from a curve. The shell is thick enough to hide that. */
const STRAY = 0.2;

/** Of every tunnel, wherever the ground may cross it. */
export const borePieces = perObject(({ field, lines }: ShapedGround): BorePiece[] =>
  lines
    .filter(({ points }) => points.some(({ kind }) => kind === 'tunnel'))
    .flatMap((line) =>
      stretchesOf(framed(field, line).points)
        .filter(({ kind }) => kind === 'tunnel')
        .flatMap(({ points }) => withPortals(exposedRuns(points)))
        .flatMap((run) => chordsOf(run.map(axisAt)))
        .map((chord) => pieceOf(chord, boreOf(line.width))),
    ),
);

/** The `most` that are nearest to the eye, of those within `reach`. */
export function piecesNear(
  pieces: readonly BorePiece[],
  eye: Point3,
  reach: number,
  most: number,
): BorePiece[] {
  const gapTo = ({ from, to }: BorePiece): number => Math.hypot(gapToSegment(from, to, eye), eye.z - from.z);
  return pieces
    .filter((piece) => gapTo(piece) < reach)
    .sort((a, b) => gapTo(a) - gapTo(b))
    .slice(0, most);
}

/** Widening and berms move a bore's middle aside and widen it, and a bank sinks its floor to the lower edge. */
function axisAt(frame: Frame): Axis {
  const { left, right, mitre, halfWidth } = frame;
  const sunk = Math.max(0, -left.edgeRise, -right.edgeRise);
  const wider = (left.edge + right.edge) / 2 - halfWidth;
  return { ...beside(frame, mitre, (left.edge - right.edge) / 2, -sunk), wider, sunk };
}

function pieceOf({ from, to }: { from: Axis; to: Axis }, { halfWidth, wall, rise }: Bore): BorePiece {
  return {
    from,
    to,
    halfWidth: halfWidth + (from.wider + to.wider) / 2,
    wall: wall + (from.sunk + to.sunk) / 2,
    rise,
  };
}

/** The first run begins at one portal, and the last ends at the other. */
function withPortals(runs: Frame[][]): Frame[][] {
  const [first, last] = [runs[0], runs[runs.length - 1]];
  first.unshift(advanced(first[0], -PORTAL_LENGTH));
  last.push(advanced(last[last.length - 1], PORTAL_LENGTH));
  return runs;
}

/** As few as keep close to the points. */
function chordsOf(points: readonly Axis[]): { from: Axis; to: Axis }[] {
  const chords = [];
  for (let start = 0, end = 1; end < points.length; end++) {
    const beyond = points.at(end + 1);
    const isClose = (point: Point3): boolean =>
      beyond !== undefined && gapToSegment(points[start], beyond, point) <= STRAY;
    if (points.slice(start + 1, end + 1).every(isClose)) continue;
    chords.push({ from: points[start], to: points[end] });
    start = end;
  }
  return chords;
}
