import { memo, type ReactNode, type SVGProps } from 'react';
import { distance, type Point } from '@/lib/geometry/point';
import type { StretchKind, ZoneRule } from '@/lib/land';
import { stretchesOf } from '@/lib/landscape/drape';
import { placeAt, pointsCovering, type RoutePoint } from '@/lib/road';
import { keysOf } from '@/lib/scenario/number-spec';
import { cornersOf, ZONE_RULE_LABELS } from '@/lib/scenario/records/zone';
import { capitalised, formatNumber, useUnits } from '../../../_ui';
import {
  BREACH_COLOURS,
  DASHED_ZONE_RULE,
  OTHER_ROUTE_COLOUR,
  STRETCH_COLOURS,
  ZONE_COLOURS,
} from '../../../_viewport';
import { pixelsOf, roundStep } from '../sheets/charts/scale';
import { BaseMap, contourInterval } from './BaseMap';
import { groundIn, MAP, onMap, viewOf, type PlanView } from './plan-view';
import styles from './report.module.css';
import type { Subject } from './subject';

type Pen = Pick<SVGProps<SVGElement>, 'stroke' | 'strokeWidth' | 'strokeDasharray' | 'strokeOpacity'>;

/** Pixels. */
const STATION_GAP = 70;
const LABEL_ROOM = 40;
/** Places along a line that are tried for its letter. */
const TRIES = 40;

const STRETCH_PENS: Record<StretchKind, Pen> = {
  road: { stroke: STRETCH_COLOURS.road, strokeWidth: 2.6 },
  tunnel: { stroke: STRETCH_COLOURS.tunnel, strokeWidth: 2.6, strokeDasharray: '5 2.5' },
  bridge: { stroke: STRETCH_COLOURS.bridge, strokeWidth: 4.5 },
};
const OPTION_PEN: Pen = { stroke: OTHER_ROUTE_COLOUR, strokeWidth: 1.4 };
const REFERENCE_PEN: Pen = { stroke: '#000000', strokeWidth: 1, strokeDasharray: '1.5 2' };
const BREACH_PEN: Pen = { stroke: BREACH_COLOURS.wash, strokeWidth: 10 };
/** Pixels. */
const LONGEST_BAR = 150;

/** The chosen line among the other options, with its legend. */
export const PlanMap = memo(function PlanMap({ subject }: { subject: Subject }): ReactNode {
  const units = useUnits();
  const { land, chosen, options, scenario } = subject;
  const everyPoint = options.flatMap(({ points }) => points);
  const view = viewOf(everyPoint, land.field);
  const ground = groundIn(view, land.field);
  const others = options.filter((option) => option !== chosen);
  const stretches = stretchesOf(chosen.points);
  const breaches = chosen.road?.breaches ?? [];
  const references = scenario.references ?? [];
  const legend: [label: string, pen: Pen, isShown: boolean][] = [
    ...keysOf(STRETCH_PENS).map((kind): [string, Pen, boolean] => [
      capitalised(kind),
      STRETCH_PENS[kind],
      stretches.some((stretch) => stretch.kind === kind),
    ]),
    ['Broken rule', BREACH_PEN, breaches.length > 0],
    ['Other option', OPTION_PEN, others.length > 0],
    ['Reference line', REFERENCE_PEN, references.length > 0],
    ...keysOf(ZONE_COLOURS).map((rule): [string, Pen, boolean] => [
      `${ZONE_RULE_LABELS[rule]} zone`,
      { stroke: ZONE_COLOURS[rule], strokeWidth: 10, strokeOpacity: 0.4, strokeDasharray: dashesOf(rule) },
      land.zones.some((zone) => zone.rule === rule),
    ]),
  ];

  return (
    <figure className={styles.map}>
      <svg {...MAP} role="img" aria-label={`Plan of ${chosen.name}`} fill="none" strokeLinejoin="round">
        <BaseMap view={view} ground={ground} waterLevel={land.waterLevel} />
        {land.zones.map((zone, index) => {
          const isArea = zone.geometry.type === 'Polygon';
          return (
            <path
              key={index}
              d={cornersOf(zone)
                .map((ring) => `M${pixelsOf(view.x, view.y, ring)}${isArea ? 'Z' : ''}`)
                .join('')}
              fill={isArea ? ZONE_COLOURS[zone.rule] : 'none'}
              fillOpacity={0.22}
              fillRule="evenodd"
              stroke={ZONE_COLOURS[zone.rule]}
              strokeOpacity={0.6}
              strokeDasharray={dashesOf(zone.rule)}
              strokeWidth={Math.max(1, isArea ? 0 : (zone.width ?? 0) * view.x.pixelsPerUnit)}
            />
          );
        })}
        {references.map(({ id, coordinates }) => (
          <polyline key={id} points={pixelsOf(view.x, view.y, coordinates)} {...REFERENCE_PEN} />
        ))}
        {others.map(({ letter, points }) => (
          <polyline key={letter} points={onMap(view, points)} {...OPTION_PEN} />
        ))}
        {breaches.map((breach, index) => (
          <polyline
            key={index}
            points={onMap(view, pointsCovering(chosen.points, breach))}
            strokeLinecap="round"
            {...BREACH_PEN}
          />
        ))}
        <polyline points={onMap(view, chosen.points)} stroke="#ffffff" strokeWidth={5.5} />
        {stretches.map(({ kind, points }) => (
          <polyline key={points[0].s} points={onMap(view, points)} {...STRETCH_PENS[kind]} />
        ))}
        <StationMarks view={view} points={chosen.points} />
        <OptionLetters view={view} subject={subject} />
        <ScaleBar view={view} />
      </svg>
      <figcaption>
        {legend
          .filter(([, , isShown]) => isShown)
          .map(([label, pen]) => (
            <span key={label}>
              <svg width={20} height={10} aria-hidden>
                <path d="M0 5H20" {...pen} />
              </svg>
              {label}
            </span>
          ))}
        <span>Contours every {units.amount(contourInterval(ground, units), 'm')}</span>
        <span>1 : {formatNumber(view.ratio)} on A4</span>
      </figcaption>
    </figure>
  );
});

/** With the arrow of grid north. */
function ScaleBar({ view: { x } }: { view: PlanView }): ReactNode {
  const { metres, text } = useUnits().scaleBar(LONGEST_BAR / x.pixelsPerUnit);
  const pixels = metres * x.pixelsPerUnit;
  return (
    <g className={styles.marks} transform={`translate(${MAP.width - pixels - 62} ${MAP.height - 44})`}>
      <rect width={pixels + 54} height={36} fill="#ffffff" fillOpacity={0.85} stroke="none" />
      <path d={`M10 22v5h${pixels}v-5M${10 + pixels / 2} 27v-3`} />
      <text x={10 + pixels / 2} y={17}>
        {text}
      </text>
      <path d={`M${pixels + 36} 15l5 16l-5 -4l-5 4Z`} fill="currentColor" />
      <text x={pixels + 36} y={11}>
        N
      </text>
    </g>
  );
}

function dashesOf(rule: ZoneRule): string | undefined {
  return rule === DASHED_ZONE_RULE ? '5 3' : undefined;
}

function pixelOf({ x, y }: PlanView, point: Point): Point {
  return { x: x.toPixel(point.x), y: y.toPixel(point.y) };
}

/** Both ends, and a tick at each round station. Where bends crowd them, some go without a label. */
function StationMarks({ view, points }: { view: PlanView; points: readonly RoutePoint[] }): ReactNode {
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
function OptionLetters({ view, subject }: { view: PlanView; subject: Subject }): ReactNode {
  const { options, chosen } = subject;
  if (options.length < 2) return null;
  const samples = options.map(({ points, figures }) =>
    Array.from({ length: TRIES }, (_, index) => placeAt(points, (figures.length * (index + 0.5)) / TRIES)),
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
