import { useId, type ReactNode } from 'react';
import { clamp } from '@/lib/geometry/clamp';
import { stretchesOf } from '@/lib/landscape/drape';
import { nearestTo, type Breach, type LongSectionPoint, type Structure } from '@/lib/road';
import { capitalised, useUnits } from '../../../../_ui';
import styles from './charts.module.css';
import { pixelsOf, type Scale } from './scale';
import { StrataBands } from './Strata';

/** Pixels. */
const PIER_SPACING = 9;
const NARROWEST_BREACH = 4;
const LABEL_WIDTH = 96;

interface ProfileDrawingProps {
  x: Scale;
  y: Scale;
  points: readonly LongSectionPoint[];
  /** Each whole, as the tables have it, though only a part may be in sight. */
  structures: readonly Structure[];
  /** Absent for a trace, which has neither rules to break nor earthworks. */
  breaches?: readonly Breach[];
}

/** The ground and the road on it, with what is dug, built and broken. */
export function ProfileDrawing({ x, y, points, structures, breaches }: ProfileDrawingProps): ReactNode {
  const units = useUnits();
  const stretches = stretchesOf(points);
  const ground = groundOf(points);
  const inSight = structures.filter(({ from, to }) => to > x.low && from < x.high);
  let labelledTo = -Infinity;
  const labels: ReactNode[] = [];
  for (const { kind, from, to } of inSight) {
    const middle = x.toPixel((Math.max(x.low, from) + Math.min(x.high, to)) / 2);
    const centre = clamp(middle, x.lowPixel + LABEL_WIDTH / 2, x.highPixel - LABEL_WIDTH / 2);
    if (centre - LABEL_WIDTH < labelledTo) continue;
    labelledTo = centre;
    labels.push(
      <text key={from} className={styles.note} x={centre} y={15} textAnchor="middle">
        {capitalised(kind)} {units.structure(to - from)}
      </text>,
    );
  }

  return (
    <>
      <polygon
        className={styles.earth}
        points={pixelsOf(x, y, [[x.low, y.low], ...ground, [x.high, y.low]])}
      />
      <StrataBands x={x} y={y} ground={points.map(({ s, ground: z, strata }) => ({ at: s, z, strata }))} />
      {breaches && <Breaches x={x} height={y.lowPixel} breaches={breaches} />}
      {stretches.map(({ kind, points: line }) =>
        kind === 'bridge' ? (
          <path key={line[0].s} className={styles.piers} d={piersOf(x, y, line, structures)} />
        ) : (
          kind === 'road' &&
          breaches && (
            <Earthworks key={line[0].s} x={x} y={y} ground={groundOf(line)} built={levelsOf(line)} />
          )
        ),
      )}
      <polyline className={styles.ground} points={pixelsOf(x, y, ground)} />
      {stretches.map(({ kind, points: line }) => (
        <polyline key={line[0].s} className={styles[kind]} points={pixelsOf(x, y, levelsOf(line))} />
      ))}
      {inSight.map(({ kind, from, to }) => (
        <path key={from} className={styles[kind]} d={`M${x.toPixel(from)} 3H${x.toPixel(to)}`} />
      ))}
      {labels}
    </>
  );
}

function groundOf(points: readonly LongSectionPoint[]): [number, number][] {
  return points.map(({ s, ground }) => [s, ground]);
}

function levelsOf(points: readonly LongSectionPoint[]): [number, number][] {
  return points.map(({ s, z }) => [s, z]);
}

/** Where piers have no price, these are only a sign for a bridge. */
function piersOf(
  x: Scale,
  y: Scale,
  deck: readonly LongSectionPoint[],
  structures: readonly Structure[],
): string {
  const pier = ({ s, z, ground }: LongSectionPoint): string =>
    `M${x.toPixel(s)} ${y.toPixel(z)}V${y.toPixel(ground)}`;
  const [first, end] = [deck[0].s, deck[deck.length - 1].s];
  const priced = structures.find(({ from, to, piers }) => piers && from < end && to > first)?.piers;
  if (priced)
    return priced.flatMap(({ s }) => (s > first && s < end ? pier(nearestTo(deck, s)) : [])).join('');
  let path = '';
  let last = deck[0].s;
  for (const point of deck) {
    if ((point.s - last) * x.pixelsPerUnit < PIER_SPACING) continue;
    last = point.s;
    path += pier(point);
  }
  return path;
}

type Line = readonly (readonly [number, number])[];

interface EarthworksProps {
  x: Scale;
  y: Scale;
  /** Both run from left to right, between the same two sides. */
  ground: Line;
  built: Line;
}

/** Shades what lies between two lines. Cut is hatched and fill is plain, so that hue is not all that differs. */
export function Earthworks({ x, y, ground, built }: EarthworksProps): ReactNode {
  const id = useId();
  const between = pixelsOf(x, y, [...built, ...ground.toReversed()]);
  const [left, right] = [built[0][0], built[built.length - 1][0]];
  const reaching = (level: number): string => pixelsOf(x, y, [[left, level], ...built, [right, level]]);
  return (
    <>
      <pattern
        id={`${id}hatch`}
        width={4}
        height={4}
        patternUnits="userSpaceOnUse"
        patternTransform="rotate(45)"
      >
        <rect className={styles.cut} width={4} height={4} />
        <rect className={styles.hatch} width={1.2} height={4} />
      </pattern>
      <clipPath id={`${id}above`}>
        <polygon points={reaching(y.high)} />
      </clipPath>
      <clipPath id={`${id}below`}>
        <polygon points={reaching(y.low)} />
      </clipPath>
      <polygon points={between} fill={`url(#${id}hatch)`} clipPath={`url(#${id}above)`} />
      <polygon points={between} className={styles.fill} clipPath={`url(#${id}below)`} />
    </>
  );
}

export function Breaches({
  x,
  height,
  breaches,
}: {
  x: Scale;
  height: number;
  breaches: readonly Breach[];
}): ReactNode {
  return breaches.map(({ from, to }, index) => {
    const width = Math.max(NARROWEST_BREACH, (to - from) * x.pixelsPerUnit);
    const left = x.toPixel((from + to) / 2) - width / 2;
    return <rect key={index} className={styles.breach} x={left} y={-1} width={width} height={height + 1} />;
  });
}
