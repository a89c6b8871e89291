import { memo, type ReactNode, type SVGProps } from 'react';
import type { Point } from '@/lib/geometry/point';
import type { StretchKind, ZoneRule } from '@/lib/land';
import { stretchesOf } from '@/lib/landscape/drape';
import { pointsCovering } from '@/lib/road';
import { keysOf } from '@/lib/scenario/number-spec';
import { SITE_KIND_LABELS, SITE_KINDS } from '@/lib/scenario/records/site';
import { cornersOf, ZONE_RULE_LABELS } from '@/lib/scenario/records/zone';
import { covers } from '@/lib/terrain/height-field';
import { capitalised, formatNumber, useUnits } from '../../../_ui';
import {
  BREACH_COLOURS,
  DASHED_ZONE_RULE,
  OTHER_ROUTE_COLOUR,
  STREAM_COLOUR,
  STRETCH_COLOURS,
  ZONE_COLOURS,
} from '../../../_viewport';
import { pixelsOf } from '../sheets/charts/scale';
import { BaseMap, contourInterval } from './BaseMap';
import { OptionLetters, StationMarks } from './MapMarks';
import { BUILDING_COLOUR, builtUpOn, PlaceMarks, placesOn, STREET_COLOUR, SYMBOLS } from './MapPlaces';
import { PAPERS, usePaper } from './paper';
import { groundIn, isOnMap, MAP, onMap, viewOf, type PlanView } from './plan-view';
import styles from './report.module.css';
import type { Subject } from './subject';

type Pen = Pick<SVGProps<SVGElement>, 'stroke' | 'strokeWidth' | 'strokeDasharray' | 'strokeOpacity'>;

const STRETCH_PENS: Record<StretchKind, Pen> = {
  road: { stroke: STRETCH_COLOURS.road, strokeWidth: 2.6 },
  tunnel: { stroke: STRETCH_COLOURS.tunnel, strokeWidth: 2.6, strokeDasharray: '5 2.5' },
  bridge: { stroke: STRETCH_COLOURS.bridge, strokeWidth: 4.5 },
};
const CASING_PEN: Pen = { stroke: '#ffffff', strokeWidth: 5.5 };
const OPTION_PEN: Pen = { stroke: OTHER_ROUTE_COLOUR, strokeWidth: 1.4 };
const REFERENCE_PEN: Pen = { stroke: '#000000', strokeWidth: 1, strokeDasharray: '1.5 2' };
const EXISTING_PEN: Pen = { stroke: '#000000', strokeWidth: 1.8 };
/** For networks on a route's map, and routes on a network's. */
const OTHER_KIND_PEN: Pen = { stroke: '#a87b00', strokeWidth: 1.8 };
const STREET_PEN: Pen = { stroke: STREET_COLOUR, strokeWidth: 0.6 };
const STREAM_PENS = [0.5, 0.9, 1.4].map((strokeWidth): Pen => ({ stroke: STREAM_COLOUR, strokeWidth }));
const BREACH_PEN: Pen = { stroke: BREACH_COLOURS.wash, strokeWidth: 10 };
const CORRIDOR_OPACITY = 0.3;
/** Pixels. */
const LONGEST_BAR = 150;

/** The chosen option among the others, the towns and the sites, with its legend. */
export const PlanMap = memo(function PlanMap({ subject }: { subject: Subject }): ReactNode {
  const units = useUnits();
  const paper = usePaper();
  const { land, chosen, options, scenario } = subject;
  const corridor = subject.corridor?.routeId === chosen.id ? subject.corridor.bands : [];
  const lines = options.flatMap((option) => option.lines);
  const sites =
    chosen.network?.sites.map(({ site }) => site).filter(({ x, y }) => covers(land.field, x, y)) ?? [];
  const view = viewOf(
    [...lines.flatMap(({ points }) => points), ...sites],
    land.field,
    units.id,
    PAPERS[paper].zoom,
  );
  const ground = groundIn(view, land.field);
  const rivals = lines.filter((line) => !chosen.lines.includes(line));
  const others = subject.others.filter(({ points }) => points.some((point) => isOnMap(view, point)));
  const stretches = chosen.lines.flatMap(({ points }) => stretchesOf(points));
  const breaches = chosen.lines.flatMap(
    ({ points, road }) => road?.breaches.map((breach) => pointsCovering(points, breach)) ?? [],
  );
  const references = scenario.references ?? [];
  const { streets, buildings } = builtUpOn(view, subject);
  const streams = subject.streams.map((ofClass) =>
    ofClass.filter((line) => line.some((point) => isOnMap(view, point))),
  );
  const places = placesOn(view, subject);
  const draw = (some: readonly (readonly Point[])[], pen: Pen): ReactNode =>
    some.map((points, index) => <polyline key={index} points={onMap(view, points)} {...pen} />);
  const legend: [label: string, pen: Pen, isShown: boolean][] = [
    ...keysOf(STRETCH_PENS).map((kind): [string, Pen, boolean] => [
      capitalised(kind),
      STRETCH_PENS[kind],
      stretches.some((stretch) => stretch.kind === kind),
    ]),
    [chosen.isExisting ? 'Below the standard' : 'Broken rule', BREACH_PEN, breaches.length > 0],
    ['Other option', OPTION_PEN, rivals.length > 0],
    [chosen.network ? 'Route' : 'Network', OTHER_KIND_PEN, others.length > 0],
    ['Existing road', EXISTING_PEN, references.some(({ existing }) => existing)],
    ['Reference line', REFERENCE_PEN, references.some(({ existing }) => !existing)],
    ...corridor.map(({ margin, colour }): [string, Pen, boolean] => [
      `Within ${units.settingText(margin, '%')} of the best`,
      { stroke: colour, strokeWidth: 10, strokeOpacity: 0.6 },
      true,
    ]),
    ['Stream', STREAM_PENS[1], streams.flat().length > 0],
    ['Street', STREET_PEN, streets !== ''],
    ['Buildings', { stroke: BUILDING_COLOUR, strokeWidth: 4, strokeDasharray: '5 2.5' }, buildings !== ''],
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
        {corridor.map(({ colour, geometry }) => (
          <path
            key={colour}
            d={geometry.coordinates.map((ring) => `M${pixelsOf(view.x, view.y, ring)}Z`).join('')}
            fill={colour}
            fillOpacity={CORRIDOR_OPACITY}
          />
        ))}
        {streams.map((ofClass, rank) => (
          <g key={rank}>{draw(ofClass, STREAM_PENS[rank])}</g>
        ))}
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
        <path d={streets} {...STREET_PEN} />
        {/* The edge keeps a house in sight at a small scale. */}
        <path d={buildings} fill={BUILDING_COLOUR} stroke={BUILDING_COLOUR} strokeWidth={0.3} />
        {references.map(({ id, coordinates, existing }) => (
          <polyline
            key={id}
            points={pixelsOf(view.x, view.y, coordinates)}
            {...(existing ? EXISTING_PEN : REFERENCE_PEN)}
          />
        ))}
        {draw(
          others.map(({ points }) => points),
          OTHER_KIND_PEN,
        )}
        {rivals
          .flatMap(({ points }) => stretchesOf(points))
          .map(({ kind, points }, index) => (
            <polyline
              key={index}
              points={onMap(view, points)}
              {...OPTION_PEN}
              strokeDasharray={STRETCH_PENS[kind].strokeDasharray}
            />
          ))}
        <g strokeLinecap="round">{draw(breaches, BREACH_PEN)}</g>
        {draw(
          chosen.lines.map(({ points }) => points),
          CASING_PEN,
        )}
        {stretches.map(({ kind, points }, index) => (
          <polyline key={index} points={onMap(view, points)} {...STRETCH_PENS[kind]} />
        ))}
        <PlaceMarks view={view} places={places} />
        {!chosen.network && <StationMarks view={view} points={chosen.lines[0].points} />}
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
        {SITE_KINDS.filter((kind) => places.some((place) => place.kind === kind)).map((kind) => (
          <span key={kind}>
            <svg width={14} height={14} viewBox="-7 -7 14 14" className={styles.marks} aria-hidden>
              <path d={SYMBOLS[kind]} fill="#ffffff" strokeWidth={1.3} />
            </svg>
            {SITE_KIND_LABELS[kind]}
          </span>
        ))}
        <span>Contours every {units.amount(contourInterval(ground, units), 'm')}</span>
        <span>
          {units.id === 'us' ? `1" = ${formatNumber(view.ratio / 12)}'` : `1 : ${formatNumber(view.ratio)}`}{' '}
          on {paper}
        </span>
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
