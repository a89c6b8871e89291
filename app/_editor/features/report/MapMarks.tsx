import type { ReactNode } from 'react';
import { distance, type Point } from '@/lib/geometry/point';
import { placeAt, type RoutePoint } from '@/lib/road';
import { useUnits } from '../../../_ui';
import { OTHER_ROUTE_COLOUR, STRETCH_COLOURS } from '../../../_viewport';
import { roundStep } from '../sheets/charts/scale';
import { pixelOf, type PlanView } from './plan-view';
import styles from './report.module.css';
import type { Subject } from './subject';

/** Pixels. */
const STATION_GAP = 70;
const LABEL_ROOM = 40;
/** Places along an option that are tried for its letter. */
const TRIES = 40;

/** Both ends, and a tick at each round station. Where bends crowd them, some go without a label. */
export function StationMarks({ view, points }: { view: PlanView; points: readonly RoutePoint[] }): ReactNode {
  const units = useUnits();
  const length = points[points.length - 1].s;
  const step = roundStep(STATION_GAP / view.x.pixelsPerUnit, units.lengthSize);
  const between = Array.from({ length: Math.ceil(length / step) - 1 }, (_, index) => (index + 1) * step);
  const labelled: Point[] = [];
  const marks: ReactNode[] = [];
  for (const s of [0, length, ...between]) {
    const [behind, at, ahead] = [Math.max(0, s - 1), s, Math.min(length, s + 1)].map((each) =>
      pixelOf(view, placeAt(points, each)),
    );
    const run = distance(behind, ahead);
    const left = { x: (ahead.y - behind.y) / run, y: (behind.x - ahead.x) / run };
    const label = { x: at.x + 26 * left.x, y: at.y + 16 * left.y };
    const isEnd = s === 0 || s === length;
    const hasRoom = labelled.every((other) => distance(other, label) > LABEL_ROOM);
    if (hasRoom) labelled.push(label);
    marks.push(
      <g key={s} className={styles.marks} fontWeight={isEnd ? 700 : 400}>
        {isEnd ? (
          <circle cx={at.x} cy={at.y} r={4} fill="#ffffff" strokeWidth={1.6} />
        ) : (
          <path d={`M${at.x} ${at.y}l${8 * left.x} ${8 * left.y}`} />
        )}
        {hasRoom && (
          <text {...label} dy="0.35em">
            {units.station(s)}
          </text>
        )}
      </g>,
    );
  }
  return marks;
}

/** Each option's letter stands where its line is furthest from the others. */
export function OptionLetters({ view, subject }: { view: PlanView; subject: Subject }): ReactNode {
  const { options, chosen } = subject;
  if (options.length < 2) return null;
  const samples = options.map(({ lines, figures }) =>
    lines.flatMap(({ points }) => {
      const length = points[points.length - 1].s;
      const count = Math.ceil((TRIES * length) / figures.length);
      return Array.from({ length: count }, (_, index) => placeAt(points, (length * (index + 0.5)) / count));
    }),
  );
  const taken: Point[] = [];
  const letters: ReactNode[] = [];
  for (const [index, option] of options.entries()) {
    const rivals = [...samples.toSpliced(index, 1).flat(), ...taken];
    const places = samples[index]
      .slice(2, -2)
      .filter((place) =>
        taken.every((other) => distance(place, other) * view.x.pixelsPerUnit > LABEL_ROOM / 2),
      );
    const rooms = places.map((place) =>
      rivals.reduce((least, rival) => Math.min(least, distance(place, rival)), Infinity),
    );
    const place = places.at(rooms.indexOf(Math.max(...rooms))) ?? samples[index][0];
    taken.push(place);
    const { x, y } = pixelOf(view, place);
    letters.push(
      <g key={option.letter} className={styles.letter} transform={`translate(${x} ${y})`}>
        <circle r={8} fill={option === chosen ? STRETCH_COLOURS.road : OTHER_ROUTE_COLOUR} />
        <text dy="0.35em">{option.letter}</text>
      </g>,
    );
  }
  return letters;
}
